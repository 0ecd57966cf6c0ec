import { outline } from '@transloom/stream-core/testing';
import { describe, expect, test } from 'vitest';
import { detectEdiStandard, readEdi } from '../src/index.js';
import { all, bodyOf, codesOf, GS, ISA, latin1, read, readOnce, shapeOf, x12 } from './documents.js';

const ORDER = x12('N1*ST*LISA ISAAC**', 'SV1*HC::25*4', 'EB*1**30^35');
const BODY = [
  'N1(N101=ST, N102=LISA ISAAC)',
  'SV1(SV101(SV101_01=HC, SV101_03=25), SV102=4)',
  'EB(EB01=1, EB03=30, EB03=35)',
];
const wrap = (text: string, width: number, end: string) => text.replace(new RegExp(`.{${width}}`, 'g'), `$&${end}`);

test('envelopes nest, and elements are named by position', () => {
  const outcome = read(ORDER);
  expect(shapeOf(outcome)).toBe('X12(Interchange(ISA Group(GS Transaction(ST N1 SV1 EB SE) GE) IEA))');
  expect(bodyOf(outcome)).toEqual(BODY);
  expect(outcome.warnings).toEqual([]);
  expect(all(outcome.tree, /^ISA(06|11|16)$/).map(outline)).toEqual(['ISA06=MILL           ', 'ISA11=^', 'ISA16=:']);
});

test.each([
  ['a line for each segment', ORDER.replaceAll('~', '~\r\n')],
  ['indentation', ORDER.replaceAll('~', '~\n\t  ')],
  ['LF as the terminator', ORDER.replaceAll('~', '\n  ')],
  ['CRLF as the terminator, and none at the end', ORDER.replaceAll('~', '\r\n').trimEnd()],
  ['lines wrapped at 7', wrap(ORDER, 7, '\r\n')],
  ['a wrap just before the first terminator', wrap(ORDER, 105, '\n')],
  ['a byte-order mark, blank lines and Ctrl-Z', `\uFEFF\n\n${ORDER}\n\x1a`],
  ['empty segments and NUL padding', `${ORDER.replace('~SV1', '~~SV1')}\0\0`],
  ['control characters as delimiters', ORDER.replaceAll('~', '\x1c').replaceAll('*', '\x1d').replaceAll(':', '\x1f')],
  ['UTF-8 delimiters', ORDER.replaceAll('~', '…').replaceAll('*', '¦')],
  ['UTF-16', Buffer.from(`\uFEFF${ORDER}`, 'utf16le')],
  ['byte 85 as the terminator', latin1(ORDER.replaceAll('~', '\x85'))],
])('%s', (_, input) => {
  const outcome = read(input);
  expect(bodyOf(outcome)).toEqual(BODY);
  expect(outcome.warnings).toEqual([]);
});

test('each interchange has its own delimiters, kept as attributes', () => {
  const second = x12('N1*ST*A+B').replaceAll('*', '\x1d').replaceAll('~', '!').replace('+', '*');
  const outcome = read(`${x12('N1*ST*A!B')}\n\uFEFF${second}`);
  expect(bodyOf(outcome)).toEqual(['N1(N101=ST, N102=A!B)', 'N1(N101=ST, N102=A*B)']);
  expect(outcome.tree.children.map(({ attributes }) => attributes)).toEqual([
    undefined,
    [
      { name: 'segmentDelimiter', value: '!' },
      { name: 'elementDelimiter', value: '\\x1d' },
    ],
  ]);
});

test.each([
  ['^*00401', []],
  ['U*00401', []],
  ['U*00501', ['EDI_IRREGULAR_ISA']],
  ['-*00501', ['EDI_IRREGULAR_ISA']],
])('%s names no repetition separator', (header, warnings) => {
  const outcome = readOnce(x12('N3*DUMP^RUN-A').replace('^*00501', header));
  expect(bodyOf(outcome)).toEqual(['N3(N301=DUMP^RUN-A)']);
  expect(codesOf(outcome)).toEqual(warnings);
});

test('an unpadded ISA is read by its separators', () => {
  const outcome = read(ORDER.replace(/ {2,}/g, ''));
  expect(bodyOf(outcome)).toEqual(BODY);
  expect(codesOf(outcome)).toEqual(['EDI_IRREGULAR_ISA']);
});

test('separators at the end mean nothing, and an empty repetition keeps its place', () => {
  expect(bodyOf(read(x12('REF*A::*::**^B^')))).toEqual(['REF(REF01=A, REF04=, REF04=B)']);
});

test('there is no escape character unless one is set', () => {
  const input = x12('ZZZ*C:\\x\\*1');
  expect(bodyOf(readOnce(input))).toEqual(['ZZZ(ZZZ01(ZZZ01_01=C, ZZZ01_02=\\x\\), ZZZ02=1)']);
  expect(bodyOf(read(x12('MSG*\\x\\*1\\~\\\\'), { escapeCharacter: '\\' }))).toEqual(['MSG(MSG01=\\x*1~\\)']);
});

test('a suffix is passed over', () => {
  expect(bodyOf(read(ORDER.replaceAll('~', '~$'), { segmentSuffix: '$' }))).toEqual(BODY);
});

describe('payloads', () => {
  test('are counted in bytes, and may hold anything', () => {
    const outcome = read(x12('BIN*7*é~*:\r\n', 'BDS*ASC*3*SE*', 'BIN*0*', 'BIG*1'));
    expect(bodyOf(outcome)).toEqual([
      'BIN(BIN01=7, BIN02=é~*:\r\n)',
      'BDS(BDS01=ASC, BDS02=3, BDS03=SE*)',
      'BIN(BIN01=0)',
      'BIG(BIG01=1)',
    ]);
  });

  test('that are not text come as base64', () => {
    expect(bodyOf(read(latin1(x12('BIN*3*\xff\x00\x01'))))).toEqual(['BIN(BIN01=3, BIN02@encoding=base64=/wAB)']);
  });
});

test('text that is not UTF-8 is read as Windows-1252 with a warning, or as the option says', () => {
  const input = latin1(x12('N1*ST*Caf\xe9 \x80'));
  expect(bodyOf(read(input))).toEqual(['N1(N101=ST, N102=Café €)']);
  expect(codesOf(readOnce(input))).toEqual(['EDI_GUESSED_ENCODING']);
  expect(bodyOf(read(input, { encoding: 'windows-1251' }))).toEqual(['N1(N101=ST, N102=Cafй Ђ)']);
  expect(readOnce(input, { encoding: 'utf-8' }).error?.code).toBe('EDI_BAD_ENCODING');
});

test('a TA1 stands in its interchange', () => {
  const outcome = read(`${ISA}~TA1*000000001*260105*0930*A*000~IEA*0*000000007~`);
  expect([shapeOf(outcome), outcome.warnings]).toEqual(['X12(Interchange(ISA TA1 IEA))', []]);
});

test('transactions without envelopes keep the usual paths', () => {
  const outcome = read('ST*850*0001~N1*ST*A~SE*3*0001~\nST*850*0002~SE*2*0002~');
  expect(shapeOf(outcome)).toBe('X12(Interchange(Group(Transaction(ST N1 SE) Transaction(ST SE))))');
  expect(codesOf(outcome)).toEqual(['EDI_MISSING_HEADER', 'EDI_MISSING_HEADER']);
});

test.each([
  ['SE*5', 'SE*6', 'EDI_WRONG_COUNT'],
  ['GE*1*3', 'GE*1*4', 'EDI_WRONG_CONTROL_NUMBER'],
  ['IEA*1*000000007~', 'IEA*1*000000007\n', 'EDI_NO_FINAL_DELIMITER'],
])('%s as %j is a warning, given once', (from, to, code) => {
  const changed = ORDER.replace(from, to);
  expect(codesOf(readOnce((to.endsWith('\n') ? ORDER : changed) + changed))).toEqual([code]);
});

test('input that stops anywhere before its last trailer is an error', () => {
  for (let length = 0; length < ORDER.length - 1; length++) {
    expect(readOnce(ORDER.slice(0, length)).error?.location.line, `length ${length}`).toBe(1);
  }
});

test.each([
  ['EDI_BAD_TAG', x12('N1*ST*A', 'b c*1'), 5],
  ['EDI_BAD_PAYLOAD', x12('BIN*2*abc'), 4],
  ['EDI_MISSING_TRAILER', ORDER.replace('SE*5*0001~', ''), 7],
  ['EDI_OUTSIDE_ENVELOPE', `${ISA}~${GS}~SE*1*1~`, 3],
  ['EDI_NOT_EDI', `${ORDER}Kind regards`, 10],
  ['EDI_BAD_HEADER', ORDER.replace('*:~', '*~~'), 1],
])('%s has its line', (code, input, line) => {
  expect(read(input.replace(/~(?!~)/g, '~\r\n')).error).toMatchObject({ code, location: { line, column: 1 } });
});

test('nodes say where they are and whether they repeat', () => {
  const nodes = all(readEdi(ORDER.replace('~N1', '~\n  N1')), /^(ST|N1|SV101|EB03)$/);
  expect(nodes.map(({ repeats }) => repeats)).toEqual([false, true, false, true, true]);
  expect(nodes[1]).toMatchObject({ line: 2, column: 3 });
});

test.each([
  [ORDER, 'x12'],
  ["\uFEFF UNA:+.? '\nUNB+UNOC", 'edifact'],
  ['\x0bMSH|^~\\&|', 'hl7'],
  ['ISA,Name,Amount\n', undefined],
  ['UNAVAILABLE;1', undefined],
])('detection of %j', (head, standard) => {
  expect(detectEdiStandard(head)).toBe(standard);
});
