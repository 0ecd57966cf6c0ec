import { loadDictionary } from '@transloom/dictionary-io';
import { expect, it } from 'vitest';
import { dictionaryEntries } from '../src/index.js';

it('keeps the request and the response of a 278 in one entry', async () => {
  const set = (purposes) => ({ standard: 'x12', id: '278', version: '005010X217', purposes, children: [] });
  const [entry, other] = await dictionaryEntries({ format: 'edi', transactionSets: [set(['13']), set(['11'])] }, 'x');
  const { transactionSets } = await loadDictionary(entry.files[0].bytes);
  expect([transactionSets.map(({ purposes }) => purposes), other]).toEqual([[['13'], ['11']], undefined]);
});

it('keeps layouts whose versions give the same entry name', async () => {
  const set = (version) => ({ standard: 'x12', id: '850', version, children: [] });
  const [entry] = await dictionaryEntries({ format: 'edi', transactionSets: [set('004010'), set('004010*')] }, 'x');
  const { transactionSets } = await loadDictionary(entry.files[0].bytes);
  expect(transactionSets.map(({ version }) => version)).toEqual(['004010', '004010*']);
});
