import { expect, test } from 'vitest';
import { parseLineEnd } from '../src/index.js';

test.each([
  ['lf', '\n'],
  ['CRLF', '\r\n'],
  ['cr', '\r'],
  ['\r\n', '\r\n'],
])('the line end %j is %j', (spelt, characters) => expect(parseLineEnd(spelt, 'CSV writer')).toBe(characters));

test('only a format that can do without lines takes none', () => {
  expect(parseLineEnd('none', 'XML writer', { mayBeNone: true })).toBe('');
  expect(() => parseLineEnd('none', 'CSV writer')).toThrow('CSV writer takes lf, crlf or cr, not "none"');
  expect(() => parseLineEnd('|', 'XML writer', { mayBeNone: true })).toThrow('lf, crlf, cr or none, not "|"');
});
