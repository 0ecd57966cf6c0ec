import { join } from 'node:path';
import { Ebix } from '@transloom/ebix-archive';
import { loadTemplate, packTemplate } from '@transloom/gxp-loader';
import { describe, expect, test } from 'vitest';
import { folderWith, gxp, rowsOf } from './helpers.js';

const headless = '<Input format="CSV"><Parameter name="header" value="false"/></Input>';
const files = '<Inputs><StructureFile>shape.csv</StructureFile></Inputs>';
const pathOf = (shape, parts) => join(folderWith({ 't.gxp': gxp(parts), 'shape.csv': shape }), 't.gxp');
const run = async (source, input) => String(await (await loadTemplate(source)).transform(input));

describe('a CSV structure file of one row', () => {
  test('names the columns of input without a header, also from an archive', async () => {
    const path = pathOf('sku,price\n', { input: headless, files, rules: rowsOf('./price') });
    expect(await run(path, 'A,1.50\nB,2\n')).toBe('{"v":"1.50"}\n{"v":"2"}\n');
    expect(await run(await packTemplate(path), 'A,3\n')).toBe('{"v":"3"}\n');
  });

  test('rules out a wrong path', async () => {
    const path = pathOf('sku,price\n', { input: headless, files, rules: rowsOf('./prise') });
    await expect(loadTemplate(path)).rejects.toThrow(/Did you mean "price"/);
  });

  test("leaves the names to the input's own header", async () => {
    expect(await run(pathOf('sku,price\n', { files, rules: rowsOf('./price') }), 'price,sku\n4,A\n')).toBe(
      '{"v":"4"}\n',
    );
  });

  test('gives the output its columns', async () => {
    const parts = {
      output: '<Output format="CSV"/>',
      files: files.replaceAll('Inputs', 'Output'),
      rules: rowsOf('./a'),
    };
    expect(await run(pathOf('u,v,w\n', parts), 'a\n1\n')).toBe('u,v,w\n,1,\n');
  });
});

test.each(['A,x\nB,y\n', 'A,1.50\n', '"A'])('the CSV sample %j has no effect, and is not packed', async (sample) => {
  const path = pathOf(sample, { input: headless, files, rules: rowsOf('./Column2') });
  expect(await run(path, 'C,7\n')).toBe('{"v":"7"}\n');
  const { entries } = await Ebix.fromBytes(await packTemplate(path));
  expect(entries[0].files.map((file) => file.path)).toEqual(['t.gxp']);
});
