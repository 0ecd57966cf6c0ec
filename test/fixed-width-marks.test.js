// A numeric column stores the number that the input meant, however that spells it.
import { attribute, compileMapping, element, group } from '@transloom/mapping-core';
import { csvReader } from '@transloom/reader-csv';
import { jsonReader } from '@transloom/reader-json';
import { runStagesSync } from '@transloom/stream-core';
import { fixedWidthWriter } from '@transloom/writer-fixedwidth';
import { describe, expect, test } from 'vitest';
import { column, flat } from '../packages/reader-fixedwidth/test/layouts.js';

const dictionary = flat([column('id', 1, 6), column('amount', 7, 8, { type: 'number', decimals: 2 })]);
const writer = fixedWidthWriter.stage({ dictionary });
const german = { decimalMark: ',', groupingMark: '.' };

const mapped = (leaf, options) => [
  compileMapping({
    root: group('Out', [
      group('Row', { context: 'CSV/Row', ...options }, [leaf('amount', './amount'), element('id', './id')]),
    ]),
  }).processor(),
];

describe.each([
  ['without a mapping', []],
  ['from an element', mapped(element)],
  ['from an attribute', mapped(attribute)],
  ['after a sort', mapped(element, { sort: ['amount'] })],
])('%s', (_, processors) => {
  const write = (amount, marks) => {
    const reader = csvReader.stage({ delimiter: ';', ...marks });
    return String(runStagesSync({ reader, processors, writer }, [`id;amount\n1.200;${amount}\n`]).bytes);
  };

  test.each([
    ['1.200', german, '00120000'],
    ['1.200,5', german, '00120050'],
    ['10,50', { decimalMark: ',' }, '00001050'],
    ['1,200.5', { groupingMark: ',' }, '00120050'],
    ['1.200', {}, '00000120'],
  ])('%s with %j', (amount, marks, stored) => {
    expect(write(amount, marks)).toBe(`1.200 ${stored}\n`);
  });

  test('a number that could be read in two ways is refused', () => {
    expect(() => write('1.200', { decimalMark: ',' })).toThrow('has a point, but the decimal mark is a comma');
  });
});

test("JSON's own numbers keep their point", () => {
  const stages = { reader: jsonReader.stage(german), writer };
  const { bytes } = runStagesSync(stages, ['[{"id":"a","amount":1.200},{"id":"b","amount":"1.200"}]']);
  expect(String(bytes)).toBe('a     00000120\nb     00120000\n');
});
