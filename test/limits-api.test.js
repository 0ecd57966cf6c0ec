// The limits on templates, dictionaries and entities, as a program sets them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFileResolver, loadDictionary, saveDictionary } from '@transloom/dictionary-io';
import { checkDictionary } from '@transloom/dictionary-model';
import { standardFunctions } from '@transloom/functions-std';
import { formatTemplate, loadTemplate, packTemplate, parseTemplate } from '@transloom/gxp-loader';
import { checkMapping, evaluateExpression, expressionMapping } from '@transloom/mapping-core';
import { readXml } from '@transloom/reader-xml';
import { defaultLimits } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { CASES, inFolder, loops, order, template, upper } from './support/limit-cases.js';

const USES = {
  run: async (folder, limits) => {
    const loaded = await loadTemplate(join(folder, 't.gxp'), { limits });
    return loaded.transform(readFileSync(join(folder, 'in.xml')));
  },
  convert: async (folder, limits) => readXml(readFileSync(join(folder, 'in.xml')), { limits }),
  dictionary: (folder, limits) =>
    loadDictionary(join(folder, '0.xml'), {
      limits,
      resolver: createFileResolver([folder]),
      onWarning: () => undefined,
    }),
};
const SMALL = { dictionarySize: 5000, dictionaryItems: 20_000 };

test.each(CASES)('$name: the option sets $limit', async ({ limit, files, args: [command] }) => {
  const size = SMALL[limit] ?? 20;
  await inFolder(files(size), async (folder) => {
    await expect(USES[command](folder, { [limit]: size / 2 })).rejects.toThrow(`limit "${limit}" of ${size / 2}.`);
    await expect(USES[command](folder, { [limit]: size })).resolves.toBeDefined();
  });
});

test('an expression takes the limits of its call', async () => {
  const [expression, functions, limits] = [upper(150, "'x'"), standardFunctions, { expressionDepth: 150 }];
  expect(checkMapping(expressionMapping(expression), { functions })).toMatchObject([{ code: 'BAD_EXPRESSION' }]);
  expect(checkMapping(expressionMapping(expression), { functions, limits })).toEqual([]);
  expect(await evaluateExpression(expression, { functions, limits })).toBe('X');
});

test('padding is bound by valueLength', async () => {
  const valueLength = defaultLimits.valueLength + 1;
  const pad = (limits) => evaluateExpression(`@LPAD('x', ${valueLength})`, { functions: standardFunctions, limits });
  await expect(pad()).rejects.toThrow(`limit "valueLength" of ${defaultLimits.valueLength}`);
  expect((await pad({ valueLength })).length).toBe(valueLength);
});

test('the limits of a load hold for its runs, unless a run changes them', async () => {
  const loaded = await loadTemplate(Buffer.from(template('a/b/c')), { limits: { depth: 2 } });
  const input = '<a><b><c>x</c></b></a>';
  await expect(loaded.transform(input, { limits: { faults: 1 } })).rejects.toThrow('limit "depth" of 2');
  expect(String(await loaded.transform(input, { limits: { depth: 3 } }))).toContain('<v>x</v>');
});

test('a template is parsed, saved and packed under raised limits', async () => {
  const text = template('a', { groups: 2000 });
  expect(() => parseTemplate(text)).toThrow('limit "mappingDepth" of 200');
  const saved = formatTemplate(parseTemplate(text, { limits: { mappingDepth: 2000 } }));
  expect(saved.match(/@ENDPARENT/g)).toHaveLength(2000);

  const limits = { dictionaryDepth: 120 };
  const files = { 'd.xml': loops(120), 't.gxp': template("'x'", { format: 'X12', dictionary: 'd.xml' }) };
  const archive = await inFolder(files, (folder) => packTemplate(join(folder, 't.gxp'), { limits }));
  await expect(loadTemplate(archive)).rejects.toThrow('limit "dictionaryDepth" of 100');
  expect(String(await (await loadTemplate(archive, { limits })).transform(order(120)))).toContain('<v>x</v>');
});

test.each(['slice', 'reverse'])('a long chain of references is one mistake, in any order (%s)', async (arrange) => {
  const segments = Array.from({ length: 300 }, (_, at) => ({
    kind: 'segment',
    id: 'N1',
    key: `${at}`,
    ref: at > 0 ? `${at - 1}` : undefined,
  }));
  const dictionary = { format: 'edi', transactionSets: [], definitions: { segments: segments[arrange]() } };
  expect(checkDictionary(dictionary).map(({ reason }) => reason)).toEqual([
    expect.stringContaining('"dictionaryDepth"'),
  ]);
  const limits = { dictionaryDepth: 150 };
  expect(checkDictionary(dictionary, { limits })).toEqual([]);
  expect((await loadDictionary(Buffer.from(saveDictionary(dictionary)), { limits })).definitions.segments).toHaveLength(
    300,
  );
});
