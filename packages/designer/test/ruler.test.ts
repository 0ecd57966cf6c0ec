import { expect, it } from 'vitest';
import { addCut, moveCut, recordsOf, removeCut } from '../app/dictionary/cutting.js';
import { sampleRecords } from '../src/jobs/sample-records.js';

const record = {
  kind: 'record',
  type: 'ST',
  typeStart: 1,
  columns: [
    { name: 'Sku', start: 3, length: 6 },
    { name: 'Count', start: 11, length: 4, type: 'number' },
  ],
};
const spell = ({ columns }) =>
  columns.map(({ name, start, length }) => `${name} ${start}-${start + length - 1}`).join(', ');

it('cuts, joins and moves', () => {
  expect(spell(addCut(record, 5))).toBe('Sku 3-5, Column 6-8, Count 11-14');
  expect(spell(addCut(addCut(record, 19), 9))).toBe('Sku 3-8, Column2 9-9, Count 11-14, Column 15-19');
  expect(spell(addCut({ ...record, columns: [] }, 8))).toBe('Column 3-8');
  expect(removeCut(addCut(record, 12), 12)).toEqual(record);
  expect(spell(removeCut(record, 14))).toBe('Sku 3-8');
  expect(spell(moveCut(record, 8, 30))).toBe('Sku 3-10, Count 11-14');
  expect(spell(moveCut(moveCut(record, 8, 10), 10, 30))).toBe('Sku 3-13, Count 14-14');
  expect(spell(moveCut(record, 8, 0))).toBe('Sku 3-3, Count 11-14');
});

it('shows a record type its own lines', () => {
  const lines = ['STORE LIST', 'STWICK', 'XXOTHER', 'STOIL'];
  expect([recordsOf(record, lines, 1), recordsOf({ columns: [] }, lines, 1)]).toEqual([
    ['STWICK', 'STOIL'],
    ['STORE LIST'],
  ]);
});

it.each([
  [{}, Buffer.from('\uFEFFZoë 1\r\nAl\t 2\n'), ['Zoë 1', 'Al· 2']],
  [{ widths: 'bytes' }, Buffer.from('Zoë 1\n'), ['Zo·· 1']],
  [{ recordLength: 3 }, Buffer.from('abcdef\nghi'), ['abc', 'def', 'ghi']],
  [{ recordLength: 3 }, Buffer.from('a\nbcd\n'), ['a', 'bcd']],
  [{ recordDelimiter: 'rdw' }, Buffer.from('\0\x06\0\0ab\0\x05\0\0c'), ['ab', 'c']],
  [{ recordDelimiter: '~' }, Buffer.from('ab~cd~'), ['ab', 'cd']],
  [{ encoding: 'cp037' }, Buffer.from('e2e315e6c925', 'hex'), ['ST', 'WI']],
])('shows one character for each unit of width: %j', (settings, bytes, expected) => {
  expect(sampleRecords(bytes, { format: 'fixedwidth', root: 'FIXED_WIDTH', children: [], ...settings })).toEqual(
    expected,
  );
});
