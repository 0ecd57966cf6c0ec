import { checkMapping, element, group, mapTree } from '@transloom/mapping-core';
import { expect, test } from 'vitest';
import { standardFunctions as functions } from '../src/index.js';
import { call } from './support.js';

const node = (name, ...children) => ({ name, children });
const line = (code) => node('line', { name: 'code', text: code });
const input = node('in', node('claim', line('b'), line('a'), line('c')), node('claim', line('d')));

const segment = (tag, ...values) =>
  group(
    tag,
    { loop: 'False' },
    values.map((value, index) => element(`${tag}0${index + 1}`, value)),
  );
const flatten = ({ name, children }) =>
  children[0]?.children ? children.flatMap(flatten) : [[name, ...children.map(({ text }) => text)].join('*')];
const run = async (root) => flatten(await mapTree({ root }, input, { functions }));

const claims = () =>
  group('Transaction', { context: 'in/claim' }, [
    segment('ST', '@COUNT_TRANSACTION'),
    segment('REF', "@LINE_COUNTER('REF')"),
    group('Loop_LX', { context: './line' }, [
      segment('LX', "@LINE_COUNTER('LX')"),
      segment('REF', "@LINE_COUNTER('REF')", "@LINE_COUNTER('LX')"),
      segment('REF', "@LINE_COUNTER('REF')"),
    ]),
    segment('CTT', "@COUNT_SEGMENT('LX')", "@LINE_COUNTER('LX')"),
    segment('SE', '@COUNT_SEGMENT'),
  ]);

test('the counters follow envelopes and loops', async () => {
  const once = { loop: 'False' };
  const functionalGroup = group('Group', once, [
    segment('GS', '@COUNT_GROUP'),
    claims(),
    segment('GE', '@COUNT_TRANSACTION'),
  ]);
  const root = group('X12', [segment('ISA', "'x'"), functionalGroup, functionalGroup, segment('IEA', '@COUNT_GROUP')]);
  const lines = (...numbers) => numbers.flatMap((number) => [`LX*${number}`, `REF*1*${number}`, 'REF*2']);
  const body = [
    'ST*1',
    'REF*1',
    ...lines(1, 2, 3),
    'CTT*3*3',
    'SE*13',
    'ST*2',
    'REF*1',
    ...lines(1),
    'CTT*1*1',
    'SE*7',
    'GE*2',
  ];
  expect(await run(root)).toEqual(['ISA*x', 'GS*1', ...body, 'GS*2', ...body, 'IEA*2']);
});

test('segments that are sorted count once they are written, and cannot count themselves', async () => {
  const lines = (value) => group('LIN', { context: './line', sort: ['LIN01'] }, [element('LIN01', value)]);
  const root = (value) =>
    group('EDIFACT', [
      group('Message', { context: 'in/claim[1]' }, [
        segment('UNH', '1'),
        lines(value),
        segment('UNT', '@COUNT_SEGMENT'),
      ]),
    ]);
  expect(await run(root('./code'))).toEqual(['UNH*1', 'LIN*a', 'LIN*b', 'LIN*c', 'UNT*5']);
  const problems = checkMapping({ root: root("@LINE_COUNTER('LIN')") }, { functions });
  expect(problems.map(({ reason }) => reason)).toEqual([expect.stringContaining('"LIN" is computed before')]);
});

test('a merged transaction counts the segments of all its members', async () => {
  const lines = group('Loop_IT1', { context: './code' }, [segment('IT1', "@LINE_COUNTER('IT1')")]);
  const rules = [{ ...segment('ST', '810'), loop: 'Agg' }, lines, { ...segment('SE', '@COUNT_SEGMENT'), loop: 'Agg' }];
  const written = await run(group('X12', [group('Transaction', { loop: 'Agg', context: 'in/claim/line' }, rules)]));
  expect(written).toEqual(['ST*810', 'IT1*1', 'IT1*2', 'IT1*3', 'IT1*4', 'SE*6']);
});

test('@CRC16 covers the transaction up to the current segment', async () => {
  const composite = group('G83', { loop: 'False' }, [group('G8302', { loop: 'False' }, [element('G8302_02', "'EA'")])]);
  const rules = [segment('ST', '894', "''"), composite, segment('G86', "'Ada'"), segment('G85', '@CRC16')];
  const tree = await mapTree({ root: group('X12', [group('Transaction', { context: 'in/claim' }, rules)]) }, input, {
    functions,
  });
  const expected = await call('CRC16', 'ST*894~G83**:EA~G86*Ada~');
  expect(tree.children.map(({ children }) => children.at(-1).children[0].text)).toEqual([expected, expected]);
});
