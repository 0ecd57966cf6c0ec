import { outline, readAtEverySplit } from '@transloom/stream-core/testing';
import { describe, expect, it } from 'vitest';
import { fixedWidthReader, fixedWidthStructure, readFixedWidth } from '../src/index.js';
import { column, flat, layout, loop, orders, record, storedNumbers } from './layouts.js';

const read = (input, dictionary, options = {}, run = {}) =>
  readAtEverySplit(fixedWidthReader.stage({ dictionary, ...options }), input, run);
const values = ({ tree, error }) =>
  error?.message ?? tree.children.map((row) => row.children.map(({ text }) => text).join('|'));
const pair = [column('a', 1, 2), column('b', 3, 3)];

describe('loops', () => {
  it('nests records', () => {
    const { tree, warnings } = read('Head\nO1\nL2\nN3\nN4\nL5\nT6\nO7\nL8\nT9\n', orders);
    expect(outline(tree).replaceAll(/Record_|Loop_|v=/g, '')).toBe(
      'FIXED_WIDTH(RecordHeader(Title=Head), Order(O(1), Line(L(2), N(3), N(4)), Line(L(5)), T(6)), Order(O(7), Line(L(8)), T(9)))',
    );
    expect(warnings).toEqual([]);
  });

  it('lists every fault when validating, and otherwise warns and keeps each record', () => {
    const input = 'Head\nO\nL1\nL2\nL3\nT4\nL5\nO6\n';
    const faults = read(input, orders, { validate: true }).error.problems;
    expect(faults.map(({ code, location }) => `${code} ${location.line}`)).toEqual([
      'FIXED_VALUE_MISSING 2',
      'FIXED_TOO_MANY 5',
      'FIXED_OUT_OF_ORDER 7',
      'FIXED_TOO_FEW 8',
      'FIXED_TOO_FEW 8',
    ]);
    const { tree, warnings } = read(input, orders);
    expect([outline(tree).match(/Record_/g).length, warnings.length]).toEqual([7, 4]);
  });

  it('repeats the record of a loop that stands once', () => {
    const dictionary = layout([loop('L', [record('1', [])], { max: 1 })]);
    expect(outline(read('1\n1\n', dictionary).tree)).toBe('FIXED_WIDTH(Loop_L(Record_1(), Record_1()))');
  });

  it('takes CDF records in any order, and the longer of two IDs', () => {
    const { tree, warnings } = read('71\n7\n71\n', layout([record('7', []), record('71', [])], { root: 'CDF' }));
    expect([outline(tree), warnings]).toEqual(['CDF(Record_71(), Record_7(), Record_71())', []]);
  });

  it('gives the structure', () => {
    const [header, order] = fixedWidthStructure(orders).children;
    expect([header.repeats, order.repeats]).toEqual([false, true]);
    expect(order.children.map(({ name }) => name)).toEqual(['Record_O', 'Loop_Line', 'Record_T']);
  });
});

describe('record ends', () => {
  it.each([
    ['\uFEFFabcde\r\n\r\nfg\rhi jk\n\x1a', {}],
    ['abcde\r\nfg\r\nhi jk', { recordDelimiter: '\r' }],
    ['abcde~~fg~~\nhi jk~~\r\n', { recordDelimiter: '~~' }],
    ['abcdefg   hi jk\r\n', { recordLength: 5 }],
    ['abcde  \nfg\nhi jk\n', { recordLength: 5 }],
    ['abcdefg   hi jk\n', { recordDelimiter: 'none' }],
    ['\uFEFFabcde\nfg\nhi jk\n\x1a', { widths: 'bytes' }],
    [Buffer.from('\uFEFFabcde\nfg\nhi jk', 'utf16le'), {}],
    [Buffer.from('818283848515868725888940919200', 'hex'), { ebcdic: true }],
  ])('reads %j with %j', (input, options) => {
    expect(values(read(input, flat(pair), options))).toEqual(['ab|cde', 'fg|', 'hi|jk']);
  });

  it('gives each type its own length, with an ID that is a binary number', () => {
    const id = column('id', 1, 2, { type: 'binary' });
    const dictionary = layout([record('10', [id]), record('1', [id, column('t', 3, 3)], { typeLength: 2 })]);
    expect(values(read(Buffer.from('\0\n\0\x01abc\0\n'), dictionary))).toEqual(['10', '1|abc', '10']);
  });

  it('warns once of text that no column reads', () => {
    expect(read('abcdeX\nabcdeY\n', flat(pair)).warnings).toMatchObject([
      { code: 'FIXED_TEXT_UNREAD', location: { column: 6 } },
    ]);
  });
});

describe('columns', () => {
  it('warns where split accents may have moved the columns', () => {
    const codes = (line) => read(line.normalize('NFD'), flat(pair)).warnings.map(({ code }) => code);
    expect([codes('aéb  \n'), codes('ébcd\n')]).toEqual([['FIXED_LAYOUT_SUSPECT'], []]);
  });

  it('counts characters or bytes', () => {
    expect(values(read('é😀abc\n', flat(pair)))).toEqual(['é😀|abc']);
    expect(values(read('é😀abc😀😀xyz😀😀xyz', flat(pair), { recordLength: 5 }))).toEqual([
      'é😀|abc',
      '😀😀|xyz',
      '😀😀|xyz',
    ]);
    expect(values(read('é€\n', flat(pair), { widths: 'bytes' }))).toEqual(['é|€']);
    expect(read('éabc\n', flat(pair)).warnings[0].reason).toContain('"widths"');
  });

  it('removes padding, but never a zero', () => {
    const columns = [
      column('a ', 1, 3),
      column('b', 4, 3, { align: 'left' }),
      column('c', 7, 3, { align: 'right', padding: '*' }),
      column('a', 10, 3, { align: 'right', padding: '0' }),
    ];
    expect(outline(read(' x  y **z007', flat(columns)).tree)).toBe('FIXED_WIDTH(Record_NA(a=x, b= y, c=z, a_2=007))');
    expect(values(read('a', flat(pair), { trim: false }))).toEqual(['a |   ']);
  });

  it.each(storedNumbers)('reads %j from %s', (form, hex, value) => {
    const dictionary = flat([column('n', 1, hex.length / 2, form)]);
    const { tree } = read(Buffer.from(hex, 'hex'), dictionary, { encoding: 'cp037' });
    expect(tree.children[0].children).toEqual([{ name: 'n', text: value, type: 'number', repeats: false }]);
  });

  it('reads overpunched signs in ASCII, and by their bytes in a page that moves the braces', () => {
    const dictionary = flat([column('n', 1, 3, { type: 'overpunched', decimals: 1 })]);
    expect(values(read('12{\n12I\n12}\n12R\n12q\n123\n00}', dictionary))).toEqual([
      '12.0',
      '12.9',
      '-12.0',
      '-12.9',
      '-12.1',
      '12.3',
      '0.0',
    ]);
    expect(values(read(Buffer.from('f1f2d0', 'hex'), dictionary, { encoding: 'cp273' }))).toEqual(['-12.0']);
  });

  it('keeps a bad number as text when asked to', () => {
    const outcome = read('AB \n12 \n', flat([column('n', 1, 3, { type: 'zoned' })]), { badNumbers: 'text' });
    expect([values(outcome), outcome.warnings.length]).toEqual([['AB', '12'], 1]);
  });
});

describe('bad input', () => {
  const number = (form) => flat([column('a', 1, 1), column('n', 2, 3, form)]);

  it.each([
    ['Head\nO1\nX2\n', orders, {}, 'FIXED_UNKNOWN_RECORD', 3, 1],
    ['', orders, {}, 'FIXED_HEADER_MISSING', 1, 1],
    ['a123\na1x3\n', number({ type: 'number' }), {}, 'FIXED_BAD_NUMBER', 2, 2],
    ['a123\na12', number({ type: 'number' }), {}, 'FIXED_BAD_NUMBER', 2, 2],
    ['a12J', number({ type: 'zoned', signed: false }), {}, 'FIXED_BAD_NUMBER', 1, 2],
    ['a\x01\x1a\x2c', number({ type: 'packed' }), {}, 'FIXED_BAD_NUMBER', 1, 2],
    ['a\x01\x11\x21', number({ type: 'packed' }), {}, 'FIXED_BAD_NUMBER', 1, 2],
    ['abcdeabcdeabc', flat(pair), { recordLength: 5 }, 'FIXED_RECORD_LENGTH', 3, 1],
    ['abcde\nabcdef\n', flat(pair), { recordLength: 5 }, 'FIXED_RECORD_LENGTH', 2, 6],
    ['aébc\n', flat(pair), { widths: 'bytes' }, 'FIXED_BAD_TEXT', 1, 1],
    [Buffer.from('c1c2c3', 'hex'), flat(pair), {}, 'FIXED_BAD_TEXT', 1, 1],
  ])('%j', (input, dictionary, options, code, line, column) => {
    expect(read(input, dictionary, options).error).toMatchObject({ code, location: { line, column } });
  });

  it('obeys the limit on a record', () => {
    expect(read('abcdefgh', flat(pair), {}, { limits: { recordLength: 6 } }).error.message).toContain('"recordLength"');
  });

  it('refuses a missing or impossible layout', () => {
    expect(() => readFixedWidth('', {})).toThrow(/Give a dictionary/);
    expect(() => readFixedWidth('', { dictionary: flat(pair), recordLength: 4 })).toThrow(/columns end at 5/);
  });
});
