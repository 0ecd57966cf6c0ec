import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText, getCharset, TextInput, TextOutput } from '../src/index.js';
import { readAtEverySplit } from '../src/testing.js';

const textReader = (options) => (sink) => {
  let text = '';
  const input = new TextInput(options, (part) => (text += part));
  return { write: (bytes) => input.write(bytes), end: () => (input.end(), sink.node({ name: 'T', text })) };
};
const read = (bytes, options = {}) => readAtEverySplit(textReader(options), bytes, { file: 'f' });
const TEXT = 'Zoë €5 😀\r\n日本';

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s with a mark wins over the option', (name) => {
  expect(read(iconv.encode(TEXT, name, { addBOM: true }), { encoding: 'latin1' }).tree.text).toBe(TEXT);
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s is recognised without a mark', (name) => {
  expect(read(iconv.encode(TEXT, name, { addBOM: false })).tree.text).toBe(TEXT);
});

test.each([
  ['windows-1252', '5a6feb2080', 'Zoë €'],
  ['ISO-8859-1', '5a6feb', 'Zoë'],
  ['shift_jis', '93fa967b41', '日本A'],
])('%s is read when asked for', (encoding, hex, text) => {
  expect(read(Buffer.from(hex, 'hex'), { encoding }).tree.text).toBe(text);
});

test('a declared encoding is followed', () => {
  const declared = { length: 20, find: (head) => /enc=(\S+)/.exec(head.toString('latin1'))?.[1] };
  expect(read(Buffer.from('enc=latin1 ë', 'latin1'), { declared }).tree.text).toBe('enc=latin1 ë');
  expect(read('enc=klingon x', { declared }).error.code).toBe('BAD_ENCODING');
});

test.each([
  [
    'a Latin-1 letter in UTF-8',
    Buffer.concat([Buffer.from('\uFFFDa\r\nb\rZo'), Buffer.from([0xeb, 0x20, 0x20, 0x20])]),
    3,
    3,
  ],
  ['a character cut short', Buffer.from('abc€').subarray(0, 5), 1, 4],
  ['half a surrogate pair', Buffer.from('\uFEFFab\uD83Dc', 'utf16le'), 1, 3],
])('%s is an error at its place', (_, bytes, line, column) => {
  expect(read(bytes).error).toMatchObject({ code: 'BAD_ENCODING', location: { file: 'f', line, column } });
});

test('only a final Ctrl-Z is dropped', () => {
  expect(read('a\x1ab\n\x1a').tree.text).toBe('a\x1ab\n');
  expect(decodeText(Buffer.alloc(0))).toBe('');
});

test.each([
  ['latin1', 'a€'],
  ['windows-1252', 'a日'],
  ['utf-8', 'a\uD83D'],
])('%s refuses a character that it lacks', (name, text) => {
  const output = new TextOutput({ write() {} }, getCharset(name), () => ({ line: 4 }));
  expect(() => output.write(text)).toThrow(/^input:4: .* cannot carry/);
});

test.each(['base64', 'Base-64', 'h_e_x', 'hex:2000'])('%s is not a text encoding', (name) => {
  expect(() => getCharset(name)).toThrow(/no text encoding/);
});
