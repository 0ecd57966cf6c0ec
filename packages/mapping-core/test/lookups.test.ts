import { eventsToTree, runStagesSync } from '@transloom/stream-core';
import { outline, treeToEvents } from '@transloom/stream-core/testing';
import { expect, test } from 'vitest';
import { compileMapping, defineFunction, element, group } from '../src/index.js';
import { createRandom, times } from './support/random-case.js';

const ROUNDS = Number(process.env.TRANSLOOM_PROPERTY_ROUNDS ?? 1);
const record = (name, values) => ({
  name,
  children: Object.entries(values).map(([key, text]) => ({ name: key, text: String(text) })),
});

let calls = 0;
const takesOne = { parameters: [{ name: 'value' }], pure: true };
const functions = [
  defineFunction({ ...takesOne, name: 'SEEN', evaluate: ([value]) => (calls++, value) }),
  defineFunction({
    ...takesOne,
    name: 'FUSSY',
    returns: 'number',
    evaluate([value]) {
      if (value === 'x') throw new Error('Not that one.');
      return value;
    },
  }),
];

function map(rules, chunks, { onTrace, memoryBudget, onWarning = () => {} } = {}) {
  const variables = [{ name: 'k', value: '1' }];
  const compiled = compileMapping({ root: group('Out', rules), variables }, { functions });
  const options = { memoryBudget, onWarning };
  return eventsToTree(runStagesSync({ processors: [compiled.processor({ onTrace })] }, chunks, options).events);
}

const COUNT = 600;
const table = times(COUNT, (n) => record('p', { n, zone: n % 3, v: n * 2 }));
const rows = times(COUNT, (n) => record('row', { n, zone: n % 3 }));
const sumOf = (keeps) => times(COUNT, (n) => (keeps(n) ? n * 2 : 0)).reduce((sum, each) => sum + each);

// A scan for each row would make at least 60,000 calls.
test.each([
  ['r/p[@SEEN(zone) == ./zone AND @SEEN(n) == ./n]/v', (n) => n * 2],
  ['r/p[@SEEN(zone) == ./zone][@SEEN(n) == ./n]/v', (n) => n * 2],
  ['r/p[@SEEN(n) == ./n][1]/v', (n) => n * 2],
  ['r/p[@SEEN(n) == ./n][v > 2]/v', (n) => (n > 1 ? n * 2 : '')],
  ["r/p[@SEEN(n) == @VARIABLE('k', GET)]/v", (n) => n * 2],
  ["r/p[@SEEN(n) == @GETCONSTANT('k')]/v", (n) => n * 2],
  ['r/p[@SEEN(v) == r/p[n == ./n]/v]/n', (n) => n],
  ['@SUM(r/p[@SEEN(zone) == ./zone][2]/v)', (n) => ((n % 3) + 3) * 2],
  ['@SUM(@SEEN(r/p/v))', () => sumOf(() => true)],
  ["@SUM(r/p[zone == ./zone AND @SEEN(v) != '']/v)", (n) => sumOf((each) => each % 3 === n % 3)],
  ['@SUM(r/p[@SEEN(zone) < ./zone[1]]/v)', (n) => sumOf((each) => each % 3 < n % 3)],
  ['@SUM(r/p[@SEEN(zone) < ./zone]/v)', (n) => sumOf((each) => each % 3 < n % 3)],
  ['r/p[n == ./n AND v >= @AVERAGE(@SEEN(r/p/v))]/n', (n) => (n >= COUNT / 2 ? n : '')],
])('%s does not scan for each row', (expression, expected) => {
  calls = 0;
  const leaves = [element('K', "@VARIABLE('k', SET, ./n)"), element('V', expression)];
  const input = treeToEvents({ name: 'r', children: [...rows, ...table] }, 1);
  const { children } = map([group('Row', { context: 'r/row' }, leaves)], [input]);
  expect(children.map((row) => row.children[1].text)).toEqual(times(COUNT, (n) => String(expected(n))));
  expect(calls).toBeLessThanOrEqual(5 * COUNT);
});

test('rules that look up the same record share an index', () => {
  calls = 0;
  const leaves = ['v', 'zone', 'n'].map((name) => element(name, `r/p[@SEEN(n) == ./n]/${name}`));
  const input = treeToEvents({ name: 'r', children: [...table, ...rows] }, 1);
  const { children } = map([group('Row', { context: 'r/row' }, leaves)], [input]);
  expect(children[5].children.map(({ text }) => text)).toEqual(['10', '2', '5']);
  expect(calls).toBe(COUNT);
});

test.each([undefined, 20_000])(
  'an index is kept for a node that a run comes back to, within %s bytes',
  (memoryBudget) => {
    const store = (name) => ({ name: 'store', children: [{ name: 'id', text: name }, ...table, ...rows] });
    const input = { name: 'r', children: [store('0'), store('1'), store('2'), ...rows] };
    const merged = [element('N', './n'), element('V', '@SUM(../p[@SEEN(n) == ./n]/v)')];
    const rules = [
      group('Merged', { context: 'r/store/row', loop: 'Agg', groupBy: ['N'] }, merged),
      group('Nested', { context: 'r/row' }, [
        element('N', './n'),
        element('V', 'r/store[id == ./zone]/p[@SEEN(n) == ./n]/v'),
      ]),
    ];
    calls = 0;
    const values = map(rules, [treeToEvents(input, 2)], { memoryBudget }).children.map((each) => each.children[1].text);
    expect(values).toEqual([...times(COUNT, (n) => String(n * 6)), ...times(COUNT, (n) => String(n * 2))]);
    // Indexing anew at each return would make a million calls.
    expect(calls).toBeLessThanOrEqual(20 * COUNT);
  },
);

const valuesOf = (expressions, children, options) => {
  const leaves = expressions.map((expression) => element('V', expression));
  const input = treeToEvents({ name: 'r', children: [...children, record('row', { n: 2 })] }, 1);
  return map([group('Row', { context: 'r/row' }, leaves)], [input], options).children[0].children.map(
    ({ text }) => text,
  );
};

test('a key that fails where another condition guards it is no error, and spoils no other look-up', () => {
  const children = [record('p', { n: 'x', v: 5 }), record('p', { n: 2, v: 7 })];
  const guarded = "r/p[(n != 'x' OR ./n == '') AND @FUSSY(n) == ./n]/v";
  expect(valuesOf([guarded, "r/p[n != 'x' AND @FUSSY(n) == ./n]/v"], children)).toEqual(['7', '7']);
  expect(() => valuesOf([guarded, 'r/p[@FUSSY(n) == ./n]/v'], children)).toThrow('Not that one.');
});

test.each(['r/p', './p'])('a condition that fails on a node that is never looked up is no error, for %s', (path) => {
  const lookUp = (...products) => {
    const row = { name: 'row', children: [{ name: 'n', text: '2' }, ...products] };
    return valuesOf([`${path}[@FUSSY(v) > 0 AND n == ./n]/v`], [...products, row]);
  };
  expect(lookUp(record('p', { n: 1, v: 'x' }), record('p', { n: 2, v: 7 }))).toEqual(['7']);
  expect(() => lookUp(record('p', { n: 2, v: 'x' }))).toThrow('Not that one.');
});

test.each(['v == @FUSSY(./n)', 'n == ./n AND v == @FUSSY(./n)', 'n == ./n AND v == 2'])(
  '[%s] warns of a decimal comma',
  (condition) => {
    const codes = [];
    valuesOf([`r/p[${condition}]/v`], [record('p', { n: 2, v: '2,0' })], { onWarning: ({ code }) => codes.push(code) });
    expect(codes).toContain('COMPARED_AS_TEXT');
  },
);

test('a condition is not tried past a position', () => {
  const children = [{ name: 'g', children: [record('p', { n: 2, v: 7 }), record('p', { n: 'x', v: 5 })] }];
  expect(valuesOf(['@SUM(r/g/p[@FUSSY(n) > 0][n == ./n][1]/v)'], children)).toEqual(['7']);
});

function randomDocument(random) {
  const value = () => (random.chance(0.04) ? 'x' : random.pick(['1', '2', '1', '2', '01', '']));
  let serial = 0;
  const make = (name) => record(name, { a: value(), b: value(), v: ++serial });
  const members = () => times(random.below(random.pick([5, 5, 30, 130])), () => make('p'));
  const some = (name) => (name === 'g' ? { name, children: [...make(name).children, ...members()] } : make(name));
  return { name: 'r', children: times(random.below(24), () => some(random.pick(['row', 'p', 'p', 'g']))) };
}

/** Gives a function that spells one path, with each condition wrapped by its argument. */
function randomPath(random) {
  const side = (text) => (random.chance(0.25) ? `@FUSSY(${text})` : text);
  const probes = ['./a', './a', './b', "'1'", "@GETCONSTANT('k')", 'r/p[b == ./b]/a'];
  const part = () =>
    `${side(random.pick(['a', 'b']))} ${random.pick(['==', '==', '==', '!='])} ${side(random.pick(probes))}`;
  const predicate = () => (random.chance(0.25) ? 1 + random.below(2) : times(1 + random.below(2), part).join(' AND '));
  const outer = ['r/g[a == ./b]/p', 'r/g[@SUM(p[b == ./b]/v) < @AVERAGE(r/p/v)]/p'];
  const start = random.pick(['r/p', 'r/p', 'r/g/p', outer[0], ...outer]);
  const predicates = times(1 + random.below(3), predicate);
  return (wrap) =>
    start.replace('a == ./b', wrap) +
    predicates.map((each) => `[${typeof each === 'number' ? each : wrap(each)}]`).join('');
}

function randomRules(random) {
  const paths = times(2, () => randomPath(random));
  const leaf = (name) => {
    const [path, use] = [random.pick(paths), random.pick(['PATH/v', '@SUM(PATH/v)', '@EXISTS(PATH)'])];
    return (wrap) => element(name, use.replace('PATH', path(wrap)));
  };
  const [first, second, inner] = ['First', 'Second', 'Inner'].map(leaf);
  const set = (from) => (random.chance(0.5) ? [element('K', `@VARIABLE('k', SET, ${from})`)] : []);
  const [outerSet, innerSet] = [set('./b'), set('./a')];
  const loop = random.pick(['Auto', 'Auto', 'Agg']);
  return (wrap) => {
    const matches = group('Match', { context: paths[0](wrap) }, [element('V', './v'), ...innerSet, inner(wrap)]);
    return [group('Row', { context: 'r/row', loop }, [...outerSet, first(wrap), matches, second(wrap)])];
  };
}

test('indexes and known totals give what a scan does', () => {
  let compared = 0;
  for (let seed = 0; seed < 600 * ROUNDS; seed++) {
    const random = createRandom(seed);
    const [rules, document] = [randomRules(random), randomDocument(random)];
    let expected;
    try {
      // No index serves an OR, and a traced run works each total out anew.
      const scanning = rules((condition) => `(${condition.replaceAll('./b]', './b OR false]')}) OR false`);
      expected = outline(map(scanning, [treeToEvents(document, 0)], { onTrace() {} }));
    } catch (error) {
      // An index spares some nodes, so it need not fail where a scan does.
      expect(error.code).toBe('FUNCTION_FAILED');
      continue;
    }
    const chunks = treeToEvents(document, 1 + random.below(3)).map((event) => [event]);
    const found = map(rules(String), chunks, { memoryBudget: random.chance(0.1) ? 1000 : undefined });
    expect(outline(found), `seed ${seed}`).toBe(expected);
    compared++;
  }
  expect(compared).toBeGreaterThan(300);
}, 600_000);
