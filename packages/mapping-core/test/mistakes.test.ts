import { expect, test } from 'vitest';
import { attribute, checkMapping, compileMapping, defineFunction, element, group, variable } from '../src/index.js';
import { run } from './support/run.js';

const structure = {
  name: 'depot',
  repeats: false,
  children: [{ name: 'load', repeats: true, attributes: [{ name: 'dock', repeats: false }] }],
};
const variables = [{ name: 'RATE', value: '1', type: 'Constant' }];
const check = (...rules) => checkMapping({ root: group('Out', rules), variables }, { structure });

test.each([
  ['@EXSITS(depot)', 0, 'There is no function @EXSITS. Did you mean "@EXISTS"?'],
  [
    "'a' + @IF(1, 2)",
    6,
    'Expected @IF(condition, then, else) or @IF(left, operator, right, then, else), found 2 arguments.',
  ],
  ["'a' + sum(depot/load)", 6, 'A function starts with "@". Write @SUM.'],
  ['depot/lode', 6, 'depot has no child "lode". Did you mean "load"?'],
  ['depot/load@dok', 11, 'depot/load has no attribute "dok". Did you mean "dock"?'],
  ["depot/load[@dock = 'a']", 17, 'Expected "]", found "=". Use == to compare.'],
  ["'open", 0, "This ' is never closed. Write a ' inside text twice."],
  ['depot/load[0]', 11, 'A position is a whole number, counted from 1.'],
  ["@GETCONSTANT('RAET')", 0, 'No variable "RAET" is declared. Did you mean "RATE"?'],
  ["@VARIABLE('RATE', SETT)", 18, '"action" cannot be "SETT". Did you mean "SET"?'],
  ['./load', 0, 'This path starts at the context, but no group around it has one. Start it at the root instead.'],
  [
    '('.repeat(5000),
    100,
    'This nesting is past the limit "expressionDepth" of 100. Raise that limit if the input is sound.',
  ],
])('a mistake in %.30s', (expression, start, reason) => {
  expect(check(element('A', expression))).toMatchObject([{ reason, start, property: 'value', ruleIndexes: [0] }]);
});

test.each([
  [group('G', { sort: ['Nmae'] }, [element('Name', '1')]), 'Did you mean "Name"?'],
  [group('G', { groupBy: ['A'] }, [element('A', '1')]), 'needs the loop Agg'],
  [group('G', { loop: 'agg' }, []), 'is one of Auto, True, False, Agg'],
  [group('G', { visible: false }, [attribute('a', '1')]), 'no node to carry'],
  [group('G', [attribute('a', '1'), attribute('a', '2')]), 'written twice'],
  [group('G', { context: 'depot/lod' }, [element('A', '../x')]), 'has no child "lod"'],
  [element('A', '1', { namespace: 'p' }), 'is not declared'],
  [variable('RATE', '2'), 'is a constant'],
])('a rule that cannot work is one mistake: %#', (rule, part) => {
  expect(check(rule).map(({ reason }) => reason)).toEqual([expect.stringContaining(part)]);
});

test('all mistakes are reported at once, each with its place and a caret', () => {
  const source = { file: 'a.gxp', line: 7, column: 3, properties: { value: { line: 7, column: 20 } } };
  const root = group('Out', [element('A', 'depot/lod + @NUL', { source }), element('B', '1 +')]);
  expect(() => compileMapping({ root }, { structure })).toThrow(
    [
      'The mapping has 3 mistakes.',
      'a.gxp:7:26: depot has no child "lod". Did you mean "load"? (rule Out/A)',
      '  depot/lod + @NUL',
      '        ^^^',
      'a.gxp:7:32: There is no function @NUL. Did you mean "@NULL"? (rule Out/A)',
    ].join('\n'),
  );
});

test('an error in the data names the rule and the place of the value at fault', async () => {
  const xml = '<r>\n<l>\n<n>x</n>\n<m>2</m>\n</l></r>';
  const rules = [group('L', { context: 'r/l' }, [element('N', "@SUM(./n + @IF(./m == 2, '', 'y'))")])];
  await expect(run(rules, { xml, file: 'in.xml' })).rejects.toMatchObject({
    code: 'NOT_A_NUMBER',
    location: { file: 'in.xml', line: 3, rule: 'Out/L/N', path: 'r/l/n' },
  });
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('no'))],
  ['returns an object', () => ({})],
  ['returns NaN', () => NaN],
])('a function that %s fails at its rule, and what it opened is released', async (_, fail) => {
  let released = 0;
  const evaluate = (_args, { onDispose }) => (onDispose(() => void released++), fail());
  const functions = [defineFunction({ name: 'BAD', parameters: [], evaluate })];
  await expect(run([element('A', '@BAD')], { functions })).rejects.toMatchObject({
    code: 'FUNCTION_FAILED',
    reason: expect.stringContaining('@BAD'),
    location: { rule: 'Out/A' },
  });
  expect(released).toBe(1);
});

const leaf = element('A', '1');

test.each([
  [() => group('G', { contxt: 'depot/load' }, [leaf]), 'The group "G" has no option "contxt". Did you mean "context"?'],
  [() => group('G', { visible: 'false' }, [leaf]), 'takes true or false'],
  [() => group('G', { sort: 'A' }, [leaf]), 'takes a list of strings'],
  [() => group('G', leaf, leaf), 'one flat array of rules'],
  [() => group('G', [leaf], { context: 'depot/load' }), 'one flat array of rules'],
  [() => group('G', [[leaf]]), 'one flat array of rules'],
  [() => group('G', [false, leaf]), 'one flat array of rules'],
  [() => element('A', 810), 'both as strings'],
  [() => attribute('a', (row) => row.id), 'both as strings'],
  [() => element('A', '1', { filtre: 'depot' }), 'Did you mean "filter"?'],
])('the builder refuses %s', (build, reason) => {
  expect(build).toThrow(reason);
});
