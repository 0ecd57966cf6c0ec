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

test("a table's own pair that is only for whole texts is not replaced within one", async () => {
  const mapping = { replaceTables: [{ name: 'units', entries: [{ match: 'EA', replace: 'each', wholeOnly: true }] }] };
  expect(await evaluate("@SIMPLE_REPLACE('EA', 'units')", { mapping })).toBe('each');
  expect(await evaluate("@REPLACE('PEAR', 'units')", { mapping })).toBe('PEAR');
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
  "@TRIM('a', 'a', 'yes')",
])('%s is an error', async (expression) => {
  await expect(evaluate(expression)).rejects.toThrow(/Expected/);
});

test('padding past the greatest length of a value names that limit', async () => {
  await expect(evaluate("@LPAD('a', 999999999)")).rejects.toThrow('limit "valueLength"');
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

test('a tag as the delimiter picks from an XML list', async () => {
  const list = '<is><i>A &amp; B&#33;</i><i/>\n<i kind="a>b">&#x43;</i></is>';
  const items = await Promise.all(['1', '2', '3', '4'].map((index) => call('STRTOKEN', list, index, '<i>')));
  expect(items).toEqual(['A & B!', '', 'C', '']);
  expect(await call('STRTOKEN', 'a<br>b', '2', '<br>')).toBe('b');
  for (const bad of ['<l><i><b>A</b></i></l>', '<l><!-- <i>A</i> --><i>B</i></l>', '<l><i>&nbsp;</i></l>'])
    await expect(call('STRTOKEN', bad, '1', '<i>')).rejects.toMatchObject({ code: 'FUNCTION_BAD_ARGUMENT' });
});

test.each([
  ['each', []],
  ['piece', ['FUNCTION_AMBIGUOUS_MATCH']],
])('a second pair for a match, with %s, warns of %j', async (replace, expected) => {
  const entries = ['each', replace].map((each) => ({ match: 'EA', replace: each }));
  const codes = [];
  const options = { mapping: { replaceTables: [{ name: 'u', entries }] }, onWarning: ({ code }) => codes.push(code) };
  expect(await evaluate("@SIMPLE_REPLACE('EA', 'u') + @REPLACE('EA', 'u')", options)).toBe('eacheach');
  expect(codes).toEqual(expected);
});

test('empty padding warns', async () => {
  const onWarning = vi.fn();
  expect(await evaluate("@LPAD('7', 3, '')", { onWarning })).toBe('7');
  expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: 'FUNCTION_NOT_PADDED' }));
});
