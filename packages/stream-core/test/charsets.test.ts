import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodeText, encodingOfTable, getCharset, TextInput } from '../src/index.js';
import { recogniseForeignFile, sniffEbcdic } from '../src/internal.js';

const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const latin1 = (text) => Buffer.from(text, 'latin1');
const iconv = (from, to, input) => spawnSync('iconv', ['-c', '-f', from, '-t', to], { input }).stdout;
const hasGnuIconv = iconv('IBM1149', 'UTF-8', hex('c1'))?.toString() === 'A';

function readInPieces(bytes, size, options = {}) {
  const read = { text: '', warnings: [] };
  const warn = ({ code, location }) => read.warnings.push(`${code} ${location.line}:${location.column}`);
  const input = new TextInput({ ...options, warn }, (text) => (read.text += text));
  for (let at = 0; at < bytes.length; at += size) input.write(bytes.subarray(at, at + size));
  input.end();
  return read;
}

// Where GNU iconv differs from IBM's tables, which ICU has. Its own 1143, 1146 and 1149 side with IBM.
const IBM_DIFFERS = {
  278: { 0x71: '\\', 0xe0: 'É' },
  285: { 0xa1: '¯' },
  870: { 0xb0: '˙' },
  871: { 0x4a: 'Þ', 0xc0: 'þ' },
  875: { 0x6a: '|', 0x74: '\xa0', 0xdd: '\u0387' },
  1026: { 0x9d: '¸', 0xbc: '¯' },
  // As z/OS Unix has it.
  1047: { 0x15: '\n', 0x25: '\x85' },
};
const PAGES = [37, 273, 277, 278, 280, 284, 285, 297, 500, 870, 871, 875, 1025, 1026, 1047];

describe.runIf(hasGnuIconv)('against GNU iconv', () => {
  it.each([...PAGES, ...Array.from({ length: 10 }, (_, index) => 1140 + index)])('page %i has each byte', (number) => {
    const name = `IBM${String(number).padStart(3, '0')}`;
    // An AB after each byte shows which of them iconv drops.
    const spaced = Buffer.from(Array.from({ length: 256 }, (_, byte) => [byte, 0xc1, 0xc2]).flat());
    const theirs = iconv(name, 'UTF-8', spaced).toString().split('AB', 256);
    const expected = theirs.map((character) => character || '\uFFFD');
    expect([...getCharset(name).table.characters]).toEqual(Object.assign(expected, IBM_DIFFERS[number]));
  });

  it('reads and writes the kana and kanji of ISO 2022 Japanese', () => {
    const codes = Array.from({ length: 84 * 94 }, (_, at) => [0xa1 + Math.floor(at / 94), 0xa1 + (at % 94)]);
    const isDefined = ([row, cell]) => row === 0xa1 || (row === 0xa4 && cell < 0xf4) || (row >= 0xb0 && row < 0xcf);
    const text = `a${iconv('EUC-JP', 'UTF-8', Buffer.from(codes.filter(isDefined).flat())).toString()}\nb`;
    const bytes = iconv('UTF-8', 'ISO-2022-JP', text);
    expect(text.length).toBeGreaterThan(3000);
    expect(getCharset('iso-2022-jp').encode(text)).toEqual(bytes);
    expect(readInPieces(bytes, 7, { encoding: 'ISO-2022-JP' }).text).toBe(text);
  });
});

describe('EBCDIC text', () => {
  it('reads both line ends, and writes NL alone and LF after CR', () => {
    expect(decodeText(hex('c1 15 c2 25 c3 0d25'), { encoding: 'cp037' })).toBe('A\nB\nC\r\n');
    expect(getCharset('cp037').encode('A\nB\r\n')).toEqual(hex('c1 15 c2 0d25'));
    expect(getCharset('cp037').encode('\x85')).toBeUndefined();
  });

  it.each([1, 3, 500])('is detected, with a warning at the first character that depends on the page', (size) => {
    expect(readInPieces(hex('c9 84 6b d5 15 f1 6b c1'), size)).toEqual({ text: 'Id,N\n1,A', warnings: [] });
    expect(readInPieces(hex('c9 84 6b d5 15 f1 6b 5b 5b'), size).warnings).toEqual(['GUESSED_ENCODING 2:3']);
  });

  it('is not seen in other text, and ASCII is not taken for it', () => {
    for (const bytes of [Buffer.from('Имя'), latin1('Äpfel;Öl'), hex('c8ecff3bc3eef0eee4'), hex('c8eee2e0ed')])
      expect(sniffEbcdic(bytes)).toBeUndefined();
    expect(() => decodeText(Buffer.from('a,b\n'), { encoding: 'cp500' })).toThrow('the input is ASCII');
    expect(() => decodeText(hex('c1 dc'), { encoding: 'cp875' })).toThrow('1:2');
  });
});

describe('ISO 2022 Japanese', () => {
  const bytes = latin1('a,\x1b$BF|K\\\x1b(J\\1\x1b(I1\x1b$(D0!\x1b(B~');

  it.each([1, 2, 3, 99])('is read in pieces of %i', (size) => {
    expect(readInPieces(bytes, size, { encoding: 'iso-2022-jp' }).text).toBe('a,日本¥1ｱ丂~');
    expect(readInPieces(bytes, size).warnings).toEqual(['GUESSED_ENCODING 1:4']);
  });

  it.each(['\x1b$BF', '\x1b$BF\n|', '\x1b$Z', 'a\xe9', '\x1b$'])('refuses %j', (raw) => {
    expect(() => decodeText(latin1(raw), { encoding: 'iso-2022-jp' })).toThrow('not valid ISO-2022-JP');
  });
});

describe("a table of one's own", () => {
  it('changes bytes of a page, and prefers them when it writes', () => {
    const charset = getCharset('cp037:4A=005B, 5A=005D');
    expect(decodeText(hex('4a c1 5a ba'), { encoding: charset })).toBe('[A][');
    expect(charset.encode('[A]')).toEqual(hex('4a c1 5a'));
    expect(decodeText(hex('41 80 e9'), { encoding: 'latin1:80=20AC' })).toBe('A€é');
  });

  it('comes from a file of pairs or a charmap', () => {
    expect(encodingOfTable('# Ours\nbase cp500\n0x4A\t0x005B # bracket\n0x4B\n')).toBe('cp500:4A=005B');
    expect(encodingOfTable('<mb_cur_max> 1\nCHARMAP\n<U0041> \\xC1 |0\n<UFF21> \\xC1 |1\n<U0042> /xc2 B')).toBe(
      'table:C1=0041,c2=0042',
    );
    expect(() => decodeText(hex('c1 c3'), { encoding: 'table:C1=0041' })).toThrow('1:2');
  });

  it('refuses what it cannot follow', () => {
    expect(() => encodingOfTable('0x41 0x0041\n0x8140 0x3000')).toThrow('Line 2');
    expect(() => getCharset('cp037:4A=[')).toThrow('such as 4A=005B');
    expect(() => getCharset('shift_jis:5C=00A5')).toThrow('one byte for each character');
  });
});

const zipOf = (name) => latin1(`PK\x03\x04${'\0'.repeat(26)}${name}`);

it.each([
  [gzipSync('a,b'), 'gzip -dc'],
  [zipOf('orders.csv'), 'a zip archive'],
  [zipOf('xl/workbook.xml'), 'an Excel workbook. Save'],
  [zipOf('[Content_Types].xml'), 'an Excel workbook or'],
  [hex('d0cf11e0a1b11ae1'), 'Excel workbook'],
  [latin1("STX=ANA:1+5000000000000:ALDER'"), 'TRADACOMS'],
  [latin1('51102ALDER    LARCH    0000100002260114'), 'VDA'],
  [latin1('01,ALDER,LARCH,260114,1020,1,,,2/\r\n02,LARCH,ALDER,1,260114,,USD,2/'), 'BAI2'],
])('says what a file is that has no reader: %#', (bytes, said) => {
  const { reason, isText } = recogniseForeignFile(bytes);
  expect(reason).toContain(said);
  if (!isText) expect(() => readInPieces(bytes, 1, { encoding: 'latin1' })).toThrow(said);
});
