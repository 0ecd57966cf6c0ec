import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runStagesSync } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { attribute, compileMapping, defineFunction, element, group } from '../src/index.js';

const line = (n) => ({ name: 'line', children: [{ name: 'n', text: String(n) }] });
const lines = (count) => Array.from({ length: count }, (_, n) => line(n));
const head = { name: 'head', text: 'H' };
const structure = {
  name: 'r',
  repeats: false,
  ordered: true,
  children: ['head', 'note', 'line', 'tail'].map((name) => ({ name, repeats: name === 'line', open: true })),
};

/** Feeds one child at a time. Tells how many rows were out before the input ended, and whether the disk was used. */
function feed(rules, children, { structure, functions, ...options } = {}) {
  const result = { early: 0, rows: 0, tempFiles: 0, texts: [] };
  const mapper = compileMapping({ root: group('Out', rules) }, { structure, functions }).processor();
  const counting = (sink, context) =>
    mapper(
      sink,
      Object.create(context, { createTempFile: { value: () => (result.tempFiles++, context.createTempFile()) } }),
    );
  const writer = () => ({
    open: ({ name }) => (result.rows += name === 'Row'),
    node: ({ text }) => result.texts.push(text),
    close() {},
    end() {},
  });
  function* chunks() {
    yield [{ type: 'open', node: { name: 'r' } }];
    for (const node of children) yield [{ type: 'node', node }];
    result.early = result.rows;
    yield [{ type: 'close' }];
  }
  runStagesSync({ processors: [counting], writer }, chunks(), { memoryBudget: 100_000, onWarning() {}, ...options });
  return result;
}

const row = (value, options) => group('Row', { context: 'r/line', ...options }, [element('V', value)]);
const explain = (rules, options) =>
  compileMapping({ root: group('Out', rules) }, options)
    .explain()
    .find(({ rule }) => rule === 'Out/Row');

test.each([
  ['rows that read a header', [row('r/head + ./n')]],
  ['rows after a header value', [element('H', 'r/head'), row('./n')]],
])('%s are written as they come, and freed', (_, rules) => {
  expect(feed(rules, [head, ...lines(1000)])).toMatchObject({ early: 1000, rows: 1000, tempFiles: 0 });
  expect(explain(rules).streams).toBe(true);
});

test('a total keeps none of its values', () => {
  expect(feed([element('T', '@SUM(r/line/n)')], lines(1000))).toMatchObject({ texts: ['499500'], tempFiles: 0 });
});

test.each([
  ['a value that is missing', [row('r/note + ./n')]],
  ['the cycles of a header', [group('Row', [element('V', 'r/head + r/line/n')])]],
])('rows wait on disk for %s, unless a structure settles it', (_, rules) => {
  const input = [head, ...lines(1000)];
  const waiting = feed(rules, input);
  expect(waiting).toMatchObject({ rows: 1000, tempFiles: 1 });
  expect(waiting.early).toBeLessThan(2);
  expect(feed(rules, input, { structure })).toEqual({ ...waiting, early: 1000, tempFiles: 0 });
  expect(explain(rules).waits).toHaveLength(1);
  expect(explain(rules, { structure })).toMatchObject({ streams: true, waits: [] });
});

test('a node a little out of place gives the whole-tree result, and one far out of place an error', () => {
  const note = { name: 'note', text: 'N' };
  expect(feed([row('r/note')], [...lines(3), note], { structure }).texts).toEqual(['N', 'N', 'N']);
  expect(() => feed([row('r/note')], [...lines(500), note], { structure })).toThrow('none could come any more');
});

test.each([
  [[attribute('n', 'r/tail'), row('./n')], 'Out/n reads r/tail, which comes later in the input.'],
  [[element('T', '@SUM(r/line/n)'), row('./n')], 'Out/T adds up r/line/n, so it waits for the end of r.'],
  [
    [group('First', { context: 'r/line' }, []), row('./n')],
    'Out/First comes first, and runs over r/line until the end of r.',
  ],
  [[row('./n', { sort: ['V'] })], 'Instances are sorted, so none is written until all have come.'],
])('explain says what waits: %#', (rules, reason) => {
  expect(explain(rules, { structure })).toMatchObject({ streams: false, waits: [reason] });
  expect(feed(rules, lines(200), { structure })).toMatchObject({ early: 0, rows: 200 });
});

test('a join by equality reads each key once', () => {
  let calls = 0;
  const functions = [
    defineFunction({ name: 'KEY', pure: true, parameters: [{ name: 'n' }], evaluate: ([n]) => (calls++, n) }),
  ];
  const prices = lines(300).map((each) => ({ ...each, name: 'price' }));
  const { texts } = feed([row('r/price[@KEY(n) == ./n]/n')], [...prices.toReversed(), ...lines(300)], { functions });
  expect(texts).toEqual(lines(300).map((_, n) => String(n)));
  expect(calls).toBe(300);
});

test('unique and sort give the same on disk, and leave no file', () => {
  const tempDirectory = mkdtempSync(join(tmpdir(), 'mapping-test-'));
  const count = 35_000;
  const input = Array.from({ length: count + 500 }, (_, n) => line((n * 7919) % count));
  const { texts } = feed([row('./n', { unique: ['V'], sort: ['V'] })], input, { tempDirectory, memoryBudget: 15_000 });
  expect(texts.join()).toBe(Array.from({ length: count }, (_, n) => n).join());
  expect(readdirSync(tempDirectory)).toEqual([]);
  rmSync(tempDirectory, { recursive: true });
});

/** Prices in no order. A number has one or two, and some are too long to travel with their bookmarks. */
const scatteredPrices = (count) =>
  Array.from({ length: count * 1.5 }, (_, at) => ({
    name: 'price',
    children: [...line((at * 7919) % count).children, { name: 'v', text: `${at}`.padStart(at % 97 ? 0 : 3000, '0') }],
  }));

function totalsByNumber(prices) {
  const totals = new Map();
  for (const [n, v] of prices.map(({ children }) => children.map(({ text }) => Number(text)))) {
    totals.set(n, (totals.get(n) ?? 0) + v);
  }
  return totals;
}

test.each([3000, 200_000])('a join finds every match on disk, within %i bytes', (memoryBudget) => {
  const prices = scatteredPrices(2000);
  const totals = totalsByNumber(prices);
  const input = prices.flatMap((price, n) => [price, line(n)]);
  const { texts, tempFiles } = feed([row('@SUM(r/price[n == ./n]/v)')], input, { memoryBudget });
  expect(texts).toEqual(prices.map((_, n) => String(totals.get(n) ?? 0)));
  expect(tempFiles).toBeGreaterThan(2);
});

test.each([3000, 200_000])('Agg finds every member on disk, within %i bytes', (memoryBudget) => {
  const prices = scatteredPrices(2000);
  // A total that may be passed over is not added up beforehand.
  const leaves = [element('N', './n'), element('V', '@IF(@COUNT_OF(./v) > 0, @SUM(./v), 0)')];
  const rules = [group('Row', { context: 'r/price', loop: 'Agg', groupBy: ['N'] }, leaves)];
  const { texts, tempFiles } = feed(rules, prices, { memoryBudget });
  expect(texts).toEqual([...totalsByNumber(prices)].flat().map(String));
  expect(tempFiles).toBeGreaterThan(2);
});

test.each([
  [3000, true],
  [1_000_000, false],
])('Agg of totals keeps no members, and its tallies go to disk only past %i bytes', (memoryBudget, usesDisk) => {
  const prices = Array.from({ length: 5 }, () => scatteredPrices(1000)).flat();
  const leaves = [element('N', './n'), element('V', '@SUM(./v)')];
  const rules = [group('Row', { context: 'r/price', loop: 'Agg', groupBy: ['N'] }, leaves)];
  const { texts, tempFiles } = feed(rules, prices, { memoryBudget });
  expect(texts).toEqual([...totalsByNumber(prices)].flat().map(String));
  expect(tempFiles > 0).toBe(usesDisk);
});

test('any text survives the disk', () => {
  const values = ['', '_', '12,', '3"a(', '[)@?', 'é😀\n\t', '\uD83D', 'x'.repeat(300_000)];
  const input = values.map((text) => ({ name: 'line', children: [{ name: 'n', text }] }));
  const { texts, tempFiles } = feed([row('r/note + ./n', { sort: ['V'] })], [...input, ...input], { memoryBudget: 0 });
  expect(tempFiles).toBe(2);
  expect(texts.toSorted()).toEqual([...values, ...values].sort());
});

test.each([{ sort: ['Key'] }, { unique: ['Key'] }])('a long instance waits on disk under %j', (options) => {
  const rules = (key) => [element('Key', key), group('Line', { context: './line' }, [element('V', './n')])];
  const batch = (key, count) => ({ name: 'batch', children: [{ name: 'key', text: key }, ...lines(count)] });
  const input = [batch('a', 5000), batch('b', 2), batch('c', 3000)];
  const { texts, tempFiles } = feed(
    [group('Row', { context: 'r/batch', ...options }, rules('./key'))],
    options.sort ? input.toReversed() : [...input, ...input],
    { memoryBudget: 4_000_000 },
  );
  expect(texts).toEqual(input.flatMap(({ children }) => children.map((each) => each.text ?? each.children[0].text)));
  expect(tempFiles).toBeGreaterThan(0);
});

test.each([3000, 200_000])('Agg finds the lines of long orders on disk, within %i bytes', (memoryBudget) => {
  const orders = Array.from({ length: 12 }, (_, at) => ({ name: 'order', children: lines(at * 40) }));
  const rules = [
    group('Row', { context: 'r/order/line', loop: 'Agg', groupBy: ['N'] }, [
      element('N', './n'),
      element('Count', '@SUM(1)'),
    ]),
  ];
  const { texts } = feed(rules, orders, { memoryBudget });
  expect(texts).toEqual(lines(440).flatMap((_, n) => [String(n), String(11 - Math.floor(n / 40))]));
});

test.each([
  ['r/price[n < ./n]/v', 1],
  ['r/price[n == ./n OR v == ./n]/v', 1],
  ['@SUM(r/price[part[n == ./n]]/v)', 1],
  ['r/price[n == ./n]/part[n > ./n]/v', 1],
  ['r/price[n == ./n AND v < ./n]/part[n == ./n][1]/v', 0],
  ['r/price[n < 5]/v', 0],
  ['./part[n < ./n]', 0],
])('explain tells whether %s is searched for each row', (expression, count) => {
  expect(explain([row(expression)]).scans).toHaveLength(count);
});

test('a total does not wait for a value that it compares with nothing', () => {
  const rules = [row('@SUM(r/note[n == r/tail]/n)')];
  expect(feed(rules, [head, ...lines(1000), { name: 'tail', text: '1' }], { structure }).early).toBe(1000);
});
