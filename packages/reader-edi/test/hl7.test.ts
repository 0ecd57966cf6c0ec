import { once } from 'node:events';
import { outline } from '@transloom/stream-core/testing';
import { expect, test } from 'vitest';
import { createEdiReader, ediStructure } from '../src/index.js';
import { all, bodyOf, codesOf, hl7, latin1, MSH, read, readOnce, shapeOf } from './documents.js';

test('fields, repetitions, components and subcomponents', () => {
  const outcome = read(hl7('PID|1|""|7^^^A&1.2~8|x&y'));
  expect(bodyOf(outcome)).toEqual([
    'PID(PID01=1, PID02="", PID03(PID03_01=7, PID03_04(PID03_04_01=A, PID03_04_02=1.2)), PID03=8, PID04(PID04_01(PID04_01_01=x, PID04_01_02=y)))',
  ]);
  expect(all(outcome.tree, /^MSH(01|02|03|10)$/).map(outline)).toEqual([
    'MSH01=|',
    'MSH02=^~\\&',
    'MSH03=LAB',
    'MSH10=41',
  ]);
});

test.each([
  ['\\F\\\\S\\\\T\\\\R\\\\E\\', '|^&~\\'],
  ['a\\X0D\\\\X0A\\b\\XC3\\\\XA9\\', 'a\r\nbé'],
  ['\\H\\a\\N\\\\.br\\\\.sp 2\\F\\F\\', '\\H\\a\\N\\\\.br\\\\.sp 2\\F|'],
  ['C:\\dir\\F\\x \\X1\\ \\P\\', 'C:\\dir|x \\X1\\ \\P\\'],
])('the escapes in %j', (sent, text) => {
  expect(bodyOf(read(hl7(`NTE|${sent}`)))).toEqual([`NTE(NTE01=${text})`]);
});

test('each message has its own delimiters', () => {
  const outcome = read(`MSH@~&#\\%@A\rNTE@a~b#P##F##.br#|\r${hl7('NTE|@')}`);
  expect(bodyOf(outcome)).toEqual(['NTE(NTE01(NTE01_01=a, NTE01_02=b%@\\.br\\|))', 'NTE(NTE01=@)']);
  expect(outcome.tree.children[0].attributes).toContainEqual({ name: 'truncationCharacter', value: '%' });
});

test.each([
  ['LF', (text) => text.replaceAll('\r', '\n')],
  ['CRLF and blank lines', (text) => text.replaceAll('\r', '\r\n\r\n')],
  ['LF between messages', (text) => text.replace(/\r(MSH|$)/g, '\n\n$1')],
  ['MLLP frames', (text) => text.replace(/MSH.*?NTE\|a\r/gs, '\x0b$&\x1c\r')],
  ['a byte-order mark and Ctrl-Z', (text) => `\uFEFF${text.trimEnd()}\x1a`],
])('%s', (_, change) => {
  const outcome = read(change(hl7('NTE|a').repeat(2)));
  expect([bodyOf(outcome), outcome.warnings]).toEqual([['NTE(NTE01=a)', 'NTE(NTE01=a)'], []]);
});

test('a line end of another kind than the MSH has is text, unless a well-known segment follows', () => {
  expect(bodyOf(read(hl7('NTE|one\n\n two\nEND|x')))).toEqual(['NTE(NTE01=one\n\n two\nEND, NTE02=x)']);
  const mixed = read(hl7('NTE|1\nOBX|2'));
  expect([bodyOf(mixed), codesOf(mixed)]).toEqual([['NTE(NTE01=1)', 'OBX(OBX01=2)'], ['EDI_MIXED_LINE_ENDS']]);
});

test('MSH-18 names the character set', () => {
  const outcome = read(latin1(`${MSH}||||||8859/2\rPID|\xa3\xf3d\xbc\r`));
  expect([bodyOf(outcome), outcome.warnings]).toEqual([['PID(PID01=Łódź)'], []]);
});

test('a message ends with its frame, without waiting for the next', async () => {
  const reader = createEdiReader();
  reader.write(`\x0b${hl7('NTE|a')}\x1c\r`);
  const [events] = await once(reader, 'data');
  expect(events.map(({ type }) => type)).toEqual(['open', 'open', 'node', 'node', 'close']);
  reader.destroy();
});

test('batches', () => {
  const batch = `BHS|^~\\&\r${hl7('PID|1')}BTS|1\r`;
  const outcome = read(`FHS|^~\\&\r${batch}${batch}FTS|2\r`);
  expect(shapeOf(outcome)).toBe('HL7(FHS BHS Message(MSH PID) BTS BHS Message(MSH PID) BTS FTS)');
  expect(outcome.warnings).toEqual([]);
  expect(codesOf(readOnce(batch.replace('BTS|1', 'BTS|2')))).toEqual(['EDI_WRONG_COUNT']);
  expect(readOnce(batch.replace('BTS|1', '')).error?.code).toBe('EDI_TRUNCATED');
});

test.each([
  ['EDI_BAD_TAG', hl7('NTE|one', 'two'), 3],
  ['EDI_BAD_HEADER', 'MSH|^^\\&|A', 1],
  ['EDI_BAD_HEADER', `${MSH}\rMSH`, 2],
])('%s has its line', (code, input, line) => {
  expect(read(input).error).toMatchObject({ code, location: { line } });
});

test('batch and file segments may repeat, with a dictionary as without', () => {
  const dictionary = { format: 'edi', transactionSets: [{ standard: 'hl7', id: 'ACK', children: [] }] };
  for (const structure of [ediStructure(undefined, 'hl7'), ediStructure(dictionary)]) {
    expect(structure.children.map(({ name, repeats }) => repeats && name)).toEqual([
      'FHS',
      'BHS',
      'Message',
      'BTS',
      'FTS',
    ]);
  }
});
