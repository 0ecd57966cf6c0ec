import { outline } from '@transloom/stream-core/testing';
import { expect, test } from 'vitest';
import { attribute, cdata, comment, content, element, group, variable } from '../src/index.js';
import { run } from './support/run.js';

test('a header value repeats on every row, and a branch that has run out is missing', async () => {
  const xml = '<r><h>H</h><a>1</a><a>2</a><a>3</a><b>x</b><b>y</b></r>';
  const { text } = await run([group('Row', [element('V', 'r/h + r/a + r/b')])], { xml });
  expect(text).toBe('Row(V=H1x), Row(V=H2y), Row(V=H3)');
});

test('a wrapper loops over the parents of what its children loop over', async () => {
  const { text } = await run([group('Load', [group('Crate', [content('depot/load/crate@code')])])]);
  expect(text).toBe('Load(Crate(#text=K), Crate(#text=J)), Load(Crate(#text=J)), Load()');
});

test('a False group repeats its leaves inside one node', async () => {
  const rules = [attribute('first', 'depot/load@id'), element('Id', 'depot/load@id')];
  expect((await run([group('All', { loop: 'False' }, rules)])).text).toBe('All@first=04(Id=04, Id=5, Id=6)');
});

test('the root is written even when its context matches nothing', async () => {
  const { text, warnings } = await run([element('A', "./x + 'y'")], { root: { context: 'depot/laod' } });
  expect(text).toBe('A=y');
  expect(warnings.map(({ reason }) => reason)).toEqual([
    'depot/laod matched nothing in the input. Did you mean "load"?',
  ]);
});

test('a merged group inside a merged group merges across the members', async () => {
  const code = group('Code', { loop: 'Agg', context: './crate', sort: ['c'] }, [
    attribute('c', './@code'),
    element('N', '@SUM(./@count)'),
  ]);
  const { text } = await run([
    group('All', { loop: 'Agg', context: 'depot/load' }, [element('Dock', './@dock'), code]),
  ]);
  expect(text).toBe('All(Dock=east, Dock=west, Code@c=J(N=13), Code@c=K(N=4))');
});

test('an attribute in which merged instances differ is not dropped silently', async () => {
  const options = { loop: 'Agg', context: 'depot/load', groupBy: ['Dock'] };
  const { text, warnings } = await run([group('G', options, [attribute('id', './@id'), element('Dock', './@dock')])]);
  expect(text).toBe('G@id=04(Dock=east), G@id=5(Dock=west)');
  expect(warnings).toMatchObject([{ code: 'UNREAD_MATCHES', location: { rule: 'Out/G/id' } }]);
});

test('sorting puts numbers by value before text by code point, and keeps ties in order', async () => {
  const values = ['b', '10', '😀', '9.0', '', '-1', '\uFB01', '9', '10000000000000000001', '10000000000000000000', 'B'];
  const xml = `<r>${values.map((value) => `<v>${value}</v>`).join('')}</r>`;
  const { tree } = await run([group('S', { context: 'r/v', sort: ['V'], visible: false }, [element('V', '.')])], {
    xml,
  });
  const expected = [
    '-1',
    '9.0',
    '9',
    '10',
    '10000000000000000000',
    '10000000000000000001',
    '',
    'B',
    'b',
    '\uFB01',
    '😀',
  ];
  expect(tree.children.map(({ text }) => text)).toEqual(expected);
});

test('variables see input order, and a filtered instance has no effects', async () => {
  const declarations = { variables: [{ name: 'n', value: '0', dataType: 'Number' }] };
  const rules = [variable('n', ''), element('Id', './@id'), element('N', "@VARIABLE('n', GET)")];
  const options = {
    context: 'depot/load',
    filter: "./@dock == 'west'",
    filterAction: 'Hide',
    sort: ['Id'],
    sortType: 'Des',
  };
  const { text } = await run([group('L', options, rules)], { declarations, variables: { n: '10' } });
  expect(text).toBe('L(Id=6, N=12), L(Id=04, N=11)');
});

test('a run cannot set a variable that is not declared', async () => {
  const declarations = { variables: [{ name: 'rate', value: '1' }] };
  await expect(run([], { declarations, variables: { rat: '2' } })).rejects.toThrow('Did you mean "rate"?');
});

test('a rule warns once of matches that it leaves unread, unless it picks one', async () => {
  const rules = [element('Any', 'depot/article/title'), element('First', 'depot/article[1]/title')];
  const { warnings } = await run([group('L', { context: 'depot/load' }, rules)]);
  expect(warnings).toMatchObject([{ code: 'UNREAD_MATCHES', location: { rule: 'Out/L/Any', line: 11 } }]);
});

test('a rule warns of each of its paths that leaves matches unread', async () => {
  const rules = [element('Both', 'depot/load@id + depot/article/title')];
  const { warnings } = await run(rules);
  expect(warnings.map(({ reason }) => reason.split(' ')[0]).sort()).toEqual(['depot/article/title', 'depot/load@id']);
});

test('reading a container as a value warns', async () => {
  expect((await run([element('A', 'depot/article[1]')])).warnings).toMatchObject([{ code: 'NO_TEXT' }]);
});

test('leaves become text, CDATA, comments and typed values', async () => {
  const typed = ['007.50', '', '+.5'].map((value) => element('N', `'${value}'`, { dataType: 'Number' }));
  const { tree } = await run([
    content("'a'"),
    cdata("'b'"),
    comment("'c'"),
    ...typed,
    element('B', "'TRUE'", { dataType: 'Boolean' }),
  ]);
  expect(tree.children.map(({ kind, type, text }) => [kind ?? type, text])).toEqual([
    ['text', 'a'],
    ['cdata', 'b'],
    ['comment', 'c'],
    ['number', '7.50'],
    ['null', ''],
    ['number', '0.5'],
    ['boolean', 'true'],
  ]);
});

test('writers are told what repeats, whatever its count', async () => {
  const each = group('Each', { context: 'depot/load[1]', visible: false }, [element('Id', './@id')]);
  const { tree } = await run([
    element('City', 'depot@city'),
    group('One', { loop: 'False' }, []),
    each,
    group('None', { context: 'depot/x' }, []),
  ]);
  expect(tree.structure.children.map(({ name, repeats }) => `${name} ${repeats}`)).toEqual([
    'City false',
    'One false',
    'Id true',
    'None true',
  ]);
  expect(tree.children.map(({ repeats }) => repeats)).toEqual([false, false, true]);
});

test("output nodes take their own, their subtree's or the default namespace", async () => {
  const declarations = {
    namespaces: [
      { prefix: '', uri: 'urn:d' },
      { prefix: 'p', uri: 'urn:p' },
    ],
  };
  const inner = group('B', { namespace: 'p', namespaceScope: 'Subtree' }, [attribute('k', '1'), element('C', '1')]);
  const { tree } = await run([element('p:A', '1'), inner, element('D', '1')], { declarations });
  const [a, b, d] = tree.children;
  expect([tree, a, b, b.attributes[0], b.children[0], d].map(({ namespace }) => namespace)).toEqual([
    'urn:d',
    'urn:p',
    'urn:p',
    undefined,
    'urn:p',
    'urn:d',
  ]);
  expect(outline(a)).toBe('A=1');
});

test('a trace names the rule and the input behind each value, also after sorting', async () => {
  const traces = [];
  await run([group('A', { context: 'depot/article', sort: ['T'], sortType: 'Des' }, [element('T', './title')])], {
    onTrace: (trace) => traces.push(trace),
  });
  expect(traces.filter(({ inputs }) => inputs.length > 0)).toMatchObject([
    { node: { text: 'Kelp' }, ruleIndexes: [0, 0], inputs: [{ path: 'depot/article/title', value: 'Kelp', line: 11 }] },
    { node: { text: 'Jars' }, inputs: [{ line: 10 }] },
  ]);
});

test('a missing path warns, unless a structure has it and a rule tests for it', async () => {
  const structure = { name: 'r', repeats: false, children: ['a', 'b'].map((name) => ({ name, repeats: false })) };
  const rules = [element('A', 'r/a', { filter: '@EXISTS(r/a)' }), element('B', 'r/b')];
  const reasons = async (options) =>
    (await run(rules, { xml: '<r/>', ...options })).warnings.map(({ reason }) => reason);
  expect(await reasons({ structure })).toEqual(['r/b matched nothing in the input.']);
  expect(await reasons({})).toEqual(['r/a matched nothing in the input.', 'r/b matched nothing in the input.']);
});

test('a bare name that matches nothing gets advice', async () => {
  const { warnings } = await run([element('A', 'ZZ')]);
  expect(warnings[0].reason).toContain("Write ./ZZ for a child of the context, or 'ZZ' for text.");
});
