import { expect, test } from 'vitest';
import {
  chosenDelimiters,
  edifactEncoding,
  hl7Encoding,
  parseDelimiter,
  replaceEach,
  spellDelimiter,
} from '../src/index.js';

test.each([
  ['~', '~'],
  ['7E', '~'],
  ['7E ~ Tilde', '~'],
  ['0D0A', '\r\n'],
  ['None', ''],
  ['\\x1d', '\x1d'],
  ['\\', '\\'],
])('the spelling %j means %j', (spelt, character) => {
  expect(parseDelimiter(spelt)).toBe(character);
});

test('every control character has a printable spelling that reads back', () => {
  for (let code = 0; code < 32; code++) {
    const spelt = spellDelimiter(String.fromCharCode(code));
    expect(spelt).toMatch(/^[!-~]+$/);
    expect(parseDelimiter(spelt)).toBe(String.fromCharCode(code));
  }
});

test('with no segment delimiter, the suffix ends segments', () => {
  expect(chosenDelimiters({ segmentDelimiter: 'None', segmentSuffix: '0A LF Line Feed' })).toEqual({
    chosen: { segmentDelimiter: '\n' },
    suffix: '',
  });
});

test.each([{ elementDelimiter: 'A' }, { elementDelimiter: '' }, { elementDelimiter: '|', componentDelimiter: '|' }])(
  '%j is refused',
  (options) => {
    expect(() => chosenDelimiters(options)).toThrow(expect.objectContaining({ code: 'EDI_BAD_DELIMITERS' }));
  },
);

test('headers name character sets', () => {
  expect(['UNOA', 'UNOC', 'UNOE', 'toString'].map(edifactEncoding)).toEqual([
    undefined,
    'iso-8859-1',
    'iso-8859-5',
    undefined,
  ]);
  expect(['ASCII', '8859/15', 'UNICODE UTF-8'].map(hl7Encoding)).toEqual([undefined, 'iso-8859-15', 'utf-8']);
});

test('replacing in blocks gives what replace gives', () => {
  const text = 'a?b'.repeat(10_000);
  expect(replaceEach(text, /\?(.)/g, ([, kept]) => kept)).toBe(text.replace(/\?(.)/g, '$1'));
});
