import { applyOverlay, resolveTransactionSet, withSharedDefinitions } from '@transloom/dictionary-model';
import { expect, it } from 'vitest';
import { loadDictionary, saveDictionary } from '../src/index.js';

const plain = (dictionary) =>
  JSON.stringify(dictionary.transactionSets.map((set) => resolveTransactionSet(dictionary, set)));

it.each(['997@4010', '276@005010X212', 'APERAK@D01B', 'ORU_R01@2.3'])('saves and loads all of %s', async (type) => {
  const dictionary = await loadDictionary(`standard:${type}`);
  const again = await loadDictionary(Buffer.from(saveDictionary(withSharedDefinitions(dictionary))));
  expect(JSON.parse(plain(again))).toEqual(JSON.parse(plain(dictionary)));
});

it('shares the SWIFT layouts of builtin', async () => {
  expect((await loadDictionary('standard:MT940')).messages).toEqual((await loadDictionary('builtin:MT940')).messages);
});

it.each(['', '/'])('changes every layout that the path "%s" of an overlay names', async (path) => {
  const overlay = { format: 'overlay', changes: [{ path, set: { name: 'Ours' } }] };
  const { transactionSets } = applyOverlay(await loadDictionary('standard:850'), overlay);
  expect(transactionSets.map(({ name }) => name)).toEqual(['Ours', 'Ours']);
});
