import { readFixedWidth } from '@transloom/reader-fixedwidth';
import { runStagesSync } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { column, flat, layout, orders, record, storedNumbers } from '../../reader-fixedwidth/test/layouts.js';
import { fixedWidthWriter, writeFixedWidth } from '../src/index.js';

const node = (name, values) => ({ name, children: Object.entries(values).map(([name, text]) => ({ name, text })) });
const root = (...children) => ({ name: 'Out', children });
const pair = flat([column('a', 1, 2), column('b', 4, 3)]);

function write(tree, dictionary, options = {}) {
  const whole = writeFixedWidth(tree, { dictionary, ...options, onWarning() {} });
  const writer = fixedWidthWriter.stage({ dictionary, ...options });
  expect(runStagesSync({ writer }, [treeToEvents(tree)], { onWarning() {} }).bytes).toEqual(whole);
  return whole;
}

describe('records', () => {
  it('writes back what was read', () => {
    const text = 'Head\nO1  \nL2  \nN3  \nT6  \n';
    expect(String(write(readFixedWidth(text, { dictionary: orders }), orders, { validate: true }))).toBe(text);
  });

  it('takes a tree without loops, with bare types, or without its header', () => {
    expect(
      String(write(root(node('HEADER', { Title: 'x' }), node('O', { v: '1' }), node('Record_L', {})), orders)),
    ).toBe('x   \nO1  \nL   \n');
    expect(String(write(root(node('O', {})), orders, { recordId: false }))).toBe('    \n    \n');
  });

  it.each([
    [{}, 'x  -1 \n'],
    [{ align: 'right', padding: '0' }, '0x0-01\n'],
    [{ recordDelimiter: 'crlf', trimRecords: true }, 'x  -1\r\n'],
    [{ recordLength: 8 }, 'x  -1   '],
    [{ blockSize: 3, blockFiller: '9' }, 'x  -1 \n999999\n999999\n'],
  ])('obeys %j', (options, text) => {
    expect(String(write(root(node('Row', { b: '-1', a: 'x   ' })), pair, options))).toBe(text);
  });

  it('writes EBCDIC', () => {
    expect(write(root(node('Row', { a: '[', b: 'é' })), pair, { encoding: 'cp500' }).toString('hex')).toBe(
      '4a404051404015',
    );
  });

  it('cuts and replaces only when asked to, and never within a character', () => {
    const tree = root(node('Row', { a: 'aé', b: '€😀xy' }));
    expect(String(write(tree, pair, { truncate: true }))).toBe('aé €😀x\n');
    expect(String(write(tree, pair, { truncate: true, widths: 'bytes' }))).toBe('a  €\n');
    expect(write(tree, pair, { truncate: true, encoding: 'latin1', replacement: '?' }).toString('latin1')).toBe(
      'aé ??x\n',
    );
  });

  it('lets a column repeat the ID, or leave it to the writer', () => {
    const dictionary = layout([record('20', [column('kind', 1, 2), column('n', 3, 2, { default: 'd' })])]);
    expect(String(write(root(node('20', { kind: '20' }), node('20', { n: 'x' })), dictionary))).toBe('20d \n20x \n');
    expect(() => write(root(node('20', { kind: '30' })), dictionary)).toThrow(/has put "20"/);
  });

  it('stores an ID as the numeric column at its place does', () => {
    const dictionary = layout([record('01', [column('kind', 1, 2, { type: 'number' })])]);
    expect(String(write(root(node('01', { kind: '1' }), node('01', {})), dictionary))).toBe('01\n01\n');
  });

  it('reports faults when validating', () => {
    expect(() => write(root(node('O', {})), orders, { validate: true })).toThrow(/3 faults[^]*needs a value in v/);
  });

  it.each([
    [node('Row', { a: 'xyz' }), {}, /"xyz" is longer than the 2 characters.*record 1, field a/],
    [node('Row', { c: '1' }), {}, /has no column "c"/],
    [node('Record_7', { a: '1' }), {}, /has no record or loop "Record_7"/],
    [node('Row', { b: 'a\nb' }), {}, /would split its record/],
    [node('Row', { b: 'a~' }), { recordDelimiter: '~' }, /would split its record/],
    [node('Row', { a: '€' }), { ebcdic: true }, /cp037 has no "€"/],
    [
      {
        name: 'Row',
        children: [
          { name: 'a', text: '1' },
          { name: 'a', text: '2' },
        ],
      },
      {},
      /two values for one column/,
    ],
    [{ name: '#text', kind: 'text', text: 'x' }, {}, /outside any record/],
  ])('refuses %j', (child, options, message) => {
    expect(() => write(root(child), pair, options)).toThrow(message);
  });
});

describe('numbers', () => {
  const store = (value, length, form, options = {}) =>
    write(root(node('Row', { n: value })), flat([column('n', 1, length, form)]), {
      recordDelimiter: 'none',
      ...options,
    });

  it.each(storedNumbers)('writes %j as %s', (form, hex, value) => {
    expect(store(value, hex.length / 2, form, { ebcdic: true }).toString('hex')).toBe(hex);
  });

  it.each([
    ['-1.2', '0012}'],
    ['+1.210', '0012A'],
    ['1.5e1', '0150{'],
  ])('overpunches %s as %s', (value, text) => {
    expect(String(store(value, 5, { type: 'overpunched', decimals: 2 }))).toBe(text);
  });

  it.each([
    ['1,5', { type: 'zoned' }, /Expected a number such as/],
    ['1.25', { type: 'zoned', decimals: 1 }, /at most 1 decimals/],
    ['100', { type: 'zoned' }, /fits the length 2/],
    ['-10', { type: 'number' }, /fits the length 2/],
    ['100', { type: 'packed', digits: 2 }, /fits 2 digits/],
    ['32768', { type: 'binary' }, /fits the length 2/],
    ['-1', { type: 'packed', signed: false }, /without a minus/],
    ['', { type: 'binary' }, /Default/],
  ])('refuses %j for %j, even with truncate', (value, form, message) => {
    expect(() => store(value, 2, form, { truncate: true })).toThrow(message);
  });
});

it('reads back what it wrote, in every encoding and framing', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aZ0 ä[!'), maxLength: 4 }).map((each) => each.trimEnd());
  const amount = fc.integer({ min: -9999999, max: 9999999 }).map((cents) => (cents / 100).toFixed(2));
  const rows = fc.array(fc.record({ t: text, n: amount }), { maxLength: 4 });
  const type = fc.constantFrom('number', 'zoned', 'overpunched', 'packed', 'binary');
  const encoding = fc.constantFrom('utf-8', 'windows-1252', 'cp037', 'cp273', 'cp500', 'cp1047', 'cp1140');
  const recordDelimiter = fc.constantFrom(undefined, 'none', 'lf', 'crlf', '~~');
  const property = fc.property(rows, type, fc.record({ encoding, recordDelimiter }), (data, type, options) => {
    const dictionary = flat([column('t', 1, 8, { align: 'left' }), column('n', 9, 8, { type, decimals: 2 })]);
    const bytes = writeFixedWidth(root(...data.map((row) => node('Row', row))), { dictionary, ...options });
    const back = readFixedWidth(bytes, { dictionary, ...options }).children;
    expect(back.map(({ children: [t, n] }) => ({ t: t.text, n: n.text }))).toEqual(data);
  });
  fc.assert(property, { seed: 9, numRuns: 400 });
});

it('finds a COMP-5 record ID in the byte order of its file', () => {
  const kind = (type) => record(type, [column('k', 1, 2, { type: 'binary' })], { typeLength: 2 });
  const options = { dictionary: layout([kind('1'), kind('256')]), byteOrder: 'little' };
  const bytes = writeFixedWidth(root(node('1', {})), options);
  expect([...bytes]).toEqual([1, 0]);
  expect(readFixedWidth(bytes, options).children.map(({ name }) => name)).toEqual(['Record_1']);
});

it.each([
  ['001.50', '150'],
  ['0001.5', '150'],
  ['-1.505', '-150.5'],
  ['000015', '1500'],
  ['0000.0', '0'],
])('moves the written point of %s by two implied zeros', (stored, value) => {
  const dictionary = flat([column('a', 1, 6, { type: 'number', scale: 2, point: true })]);
  const valueIn = (text) => readFixedWidth(text, { dictionary }).children[0].children[0].text;
  expect([valueIn(stored), valueIn(writeFixedWidth([{ a: value }], { dictionary }))]).toEqual([value, value]);
});

it('chooses a view by a packed number of an earlier record', () => {
  const view = { name: 'V', start: 2, length: 2, field: 'Record_H/k', values: ['7'], columns: [column('b', 2, 2)] };
  const dictionary = layout([
    record('H', [column('k', 2, 2, { type: 'packed' })]),
    record('D', [column('a', 2, 2)], { views: [view] }),
  ]);
  expect(write(root(node('H', { k: '7' }), node('D', { b: 'xy' })), dictionary).toString('latin1')).toBe('H\0\x7cDxy');
});
