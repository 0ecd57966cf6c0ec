import { decryptSecret } from '@transloom/mapping-core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Replacer } from '../src/text/replacer.js';
import { call, evaluate, seeded } from './support.js';

afterEach(() => vi.unstubAllEnvs());

const points = fc.array(fc.constantFrom('a', 'é', '😀', '𝒳'), { maxLength: 8 });

test('positions count code points', async () => {
  await fc.assert(
    fc.asyncProperty(points, fc.nat(9), fc.nat(9), async (list, skipped, count) => {
      const [text, position, size] = [list.join(''), String(skipped + 1), String(count)];
      expect(await call('LEN', text)).toBe(String(list.length));
      expect(await call('FLIP', text)).toBe(list.toReversed().join(''));
      expect(await call('SUBSTR', text, position, size)).toBe(list.slice(skipped, skipped + count).join(''));
      expect(await call('DELSTR', text, position, size)).toBe(list.toSpliced(skipped, count).join(''));
      expect(await call('RIGHT', text, size)).toBe(list.slice(Math.max(0, list.length - count)).join(''));
      expect([...(await call('LPAD', text, size, '😀-'))]).toHaveLength(Math.max(count, list.length));
    }),
    { ...seeded, numRuns: 100 },
  );
});

test('replacing agrees with a regular expression of the matches, longest first', () => {
  const matches = fc.uniqueArray(fc.stringMatching(/^[abc]{1,3}$/), { minLength: 1 });
  fc.assert(
    fc.property(matches, fc.stringMatching(/^[abcd]{0,20}$/), (list, text) => {
      const replacer = new Replacer(list.map((match) => ({ match, replace: `a${match}$&` })));
      const pattern = new RegExp(list.toSorted((a, b) => b.length - a.length).join('|'), 'g');
      expect(replacer.within(text) ?? text).toBe(text.replace(pattern, (match) => `a${match}$&`));
    }),
    seeded,
  );
});

test('a replace table has a default, takes any name as data, and must be declared', async () => {
  const entries = [{ match: '__proto__', replace: 'found' }];
  const mapping = { replaceTables: [{ name: 'units', entries, defaultValue: 'other' }] };
  expect(await evaluate("@SIMPLE_REPLACE('__proto__', 'units')", { mapping })).toBe('found');
  expect(await evaluate("@SIMPLE_REPLACE('constructor', 'units')", { mapping })).toBe('other');
  await expect(evaluate("@REPLACE('x', 'unit')", { mapping })).rejects.toThrow(/Did you mean "units"/);
});

test('a length that is not a number leaves the text unpadded, with a warning', async () => {
  const onWarning = vi.fn();
  expect(await evaluate("@LPAD('7', 'wide')", { onWarning })).toBe('7');
  expect(onWarning.mock.calls.map(([{ code }]) => code)).toEqual(['FUNCTION_NOT_PADDED']);
});

test.each([
  "@SUBSTR('abc', 0, 1)",
  "@LEFT('abc', -1)",
  "@LEFT('abc', 1.5)",
  "@FILL('ab', 16385)",
  "@LPAD('a', 999999999)",
  "@TRIM('a', 'a', 'yes')",
])('%s is an error', async (expression) => {
  await expect(evaluate(expression)).rejects.toThrow(/Expected/);
});

test('the caller reads registers and their types back', async () => {
  const [registers, registerTypes] = [new Map(), new Map()];
  await evaluate("@SET_SREG('X-Batch', 'B7', 3, '')", { registers, registerTypes });
  expect([...registers, ...registerTypes]).toEqual([
    ['X-Batch', 'B7'],
    ['X-Batch', '3'],
  ]);
  await expect(evaluate("@SREG('X-Bach')", { registers })).rejects.toThrow(/Did you mean "X-Batch"/);
});

test('@IWENCR needs a key, and only that key opens its result', async () => {
  vi.stubEnv('TRANSLOOM_SECRET_KEY', '');
  await expect(call('IWENCR', 'pässword')).rejects.toThrow(/TRANSLOOM_SECRET_KEY/);
  vi.stubEnv('TRANSLOOM_SECRET_KEY', 'first key');
  const encrypted = await call('IWENCR', 'pässword');
  expect(await call('IWENCR', 'pässword')).not.toBe(encrypted);
  expect(decryptSecret(encrypted, 'first key')).toBe('pässword');
  expect(() => decryptSecret(encrypted, 'second key')).toThrow(/another key/);
  expect(() => decryptSecret(encrypted.replace('v1', 'v2'))).toThrow(/newer release/);
});
