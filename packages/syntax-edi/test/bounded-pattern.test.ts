import { expect, test } from 'vitest';
import { BoundedPattern, quickLengthOf } from '../src/validation/bounded-pattern.js';

test.each(['[0-9]{9}', '^[A-Z ]+$', '^\\d+\\.\\d{1,2}$', '^(?:EA|CA|BX|PK)$', '^(\\d{3}-)+\\d{4}$', '^[(+*]\\(+$'])(
  'the ordinary pattern %s is not timed on ordinary values',
  (source) => expect(quickLengthOf(source)).toBeGreaterThanOrEqual(256),
);

test.each([
  '^(a+)+$',
  '^(a|a)*$',
  '^(?:a|aa){1,99}?$',
  '^(?<word>\\w+\\s?)*$',
  '^(?=(a*)*b)',
  '^(a?){40}a{40}$',
  `^${'a?'.repeat(40)}b`,
  `^${'(a|a)'.repeat(40)}b`,
  `${'a*'.repeat(12)}b`,
])('%s, which backtracks badly, is timed', (source) => expect(quickLengthOf(source)).toBeLessThan(20));

test('a timed match has the usual result', () => {
  const pattern = new BoundedPattern('^(\\w+ ?)*$');
  expect([pattern.test('one two three four five six'), pattern.test('!one two three four five')]).toEqual([
    true,
    false,
  ]);
});
