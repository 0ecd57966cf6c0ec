import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commentText, escapeName, isXmlName, restoreName } from '../src/index.js';

it.each([
  ['Unit Price', 'Unit_x0020_Price'],
  ['1st', '_x0031_st'],
  ['a:b', 'a_x003A_b'],
  ['', '_x_'],
  ['xmlns', '_x0078_mlns'],
  ['Größe', 'Größe'],
  ['__proto__', '__proto__'],
  ['a_x0020_b', 'a_x005F_x0020_b'],
  ['_x0041_', '_x0041_'],
  ['\u{F0000}', '_x0F0000_'],
])('writes the name %j as %s, and reads it back', (name, escaped) => {
  expect(escapeName(name)).toBe(escaped);
  expect(restoreName(escaped)).toBe(name);
});

it('turns any text into a name that restores to it', () => {
  const unit = fc.constantFrom(
    '_',
    '_x',
    'x',
    '0020',
    '005F',
    '10',
    '_x_',
    ' ',
    'a',
    ':',
    '😀',
    '\uD800',
    'xmlns',
    '-',
  );
  fc.assert(
    fc.property(fc.string({ unit }), (name) => isXmlName(escapeName(name)) && restoreName(escapeName(name)) === name),
    { seed: 1, numRuns: 5000 },
  );
});

it.each([
  ['a-b', 'a-b'],
  ['--><script>', '- -><script>'],
  ['a---', 'a- - - '],
  ['>a', ' >a'],
])('keeps %j inside its comment', (text, safe) => expect(commentText(text)).toBe(safe));
