import { Readable } from 'node:stream';
import { standardFunctions as functions } from '@transloom/functions-std';
import { createCsvReader, readCsv } from '@transloom/reader-csv';
import { readEdi } from '@transloom/reader-edi';
import { readJson } from '@transloom/reader-json';
import { readXml } from '@transloom/reader-xml';
import { eventsToTree, textOf } from '@transloom/stream-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attribute, content, createMapper, element, evaluateExpression, group, mapTree } from '../src/index.js';

const GERMAN = { decimalMark: ',', groupingMark: '.' };
const csv = (values, options = GERMAN) => readCsv(`a;b\n${values.map((a) => `${a};x\n`).join('')}`, options);
const rows = (tree) => tree.children.map(({ children }) => children.map(textOf).join(' '));

async function evaluate(expression, input, mapping) {
  const warnings = [];
  const onWarning = ({ code }) => warnings.push(code);
  const value = await evaluateExpression(expression.replaceAll('$a', 'CSV/Row/a'), {
    input,
    mapping,
    functions,
    onWarning,
  });
  return [value, ...warnings].join(' ');
}

const variables = [
  { name: 'n', value: '0.500', dataType: 'Number' },
  { name: 's', value: '' },
];

test.each([
  ['$a', '1.234'],
  ['@ADD($a, 1.500)', '1235.5'],
  ["@ADD($a, '1.234')", '1235.234'],
  ['@ADD(@DIVIDE($a, 1000), 1)', '2.234'],
  ["@ADD(@STR(@DIVIDE($a, 1000), '0.000'), 1)", '2.234'],
  ["@ADD(@NUMBER($a, '.'), 1)", '2.234'],
  ['@ADD(@SUM($a), @MAX($a))', '2468'],
  ['@ADD(@TRIM($a), 1)', '1235'],
  ["@ADD(@LPAD($a, 8, ' '), 1)", '1235'],
  ["@ADD('-' + $a, 1)", '-1233'],
  ["@ADD(@COALESCE('', $a), 1)", '1235'],
  ["@ADD(@IF($a == '', '0', $a), 1)", '1235'],
  ["@ADD(@IF($a != '', '1.234', $a), 1)", '2.234'],
  ["@ADD(@REGEX_EXTRACT($a + ' kg', '\\S+'), 1)", '1235'],
  ['@VARIABLE(n, ADD, $a)', '1234.5'],
  ["@VARIABLE(s, SET, $a) + ' ' + @ADD(@VARIABLE(s, GET), 1)", '1.234 1235'],
  ["@VARIABLE(s, SET, $a) + @VARIABLE(s, SET, '1.234') + ' ' + @ADD(@VARIABLE(s, GET), 1)", '1.2341.234 2.234'],
  ["@SET_SREG('r', $a, 2, '') + @ADD(@SREG('r'), 1)", '1235'],
  ['@IF($a > 2 AND $a == 1234, @JOIN($a, 1), 0)', '1.234'],
  ['@ADD(@JOIN($a), 1)', '1235'],
  ["@ADD_DATE('01/01/2026', 0, 0, $a)", '05/19/2029'],
])('with grouping points, %s of 1.234 is %s', async (expression, result) => {
  expect(await evaluate(expression, csv(['1.234']), { variables })).toBe(result);
});

test('a number reads back, whatever its marks', async () => {
  const styles = fc.constantFrom(
    ['de-DE', ',', '.'],
    ['en-US', '.', ','],
    ['en-IN', '.', ','],
    ['fr-FR', ',', 'space'],
    ['de-CH', '.', "'"],
  );
  await fc.assert(
    fc.asyncProperty(styles, fc.integer(), async ([locale, decimalMark, groupingMark], thousandths) => {
      const input = csv([(thousandths / 1000).toLocaleString(locale)], { decimalMark, groupingMark, delimiter: ';' });
      expect(await evaluate('@MULTIPLY($a, 1000)', input)).toBe(String(thousandths));
    }),
    { seed: 15, numRuns: 100 },
  );
});

test('a value that does not fit its marks is never read in silence', async () => {
  const comma = { decimalMark: ',' };
  for (const expression of ['@SUM($a)', '$a > 2', '@MIN($a)', '@INT($a)', '@ADD(@TRIM($a), 1)']) {
    await expect(evaluate(expression, csv(['1.234'], comma))).rejects.toMatchObject({ code: 'AMBIGUOUS_NUMBER' });
  }
  expect(await evaluate('@CHKNUM($a)', csv(['1.234'], comma))).toBe('false');
  expect(await evaluate('@SUM($a)', csv(['12.5', '1,50-']))).toBe('11 OTHER_DECIMAL_MARK');
  await expect(evaluate('@SUM($a)', csv(['1.234,5'], comma))).rejects.toThrow('groupingMark');
  await expect(evaluate('@SUM($a)', csv(['1,5'], { groupingMark: ',' }))).rejects.toThrow('Expected a number');
  expect(() => csv([], { groupingMark: '.' })).toThrow('so is the decimal mark');
});

test("attributes follow the marks, and JSON's own numbers keep the point", async () => {
  expect(await evaluate('@ADD(r@a, r/b)', readXml('<r a="1.000,5"><b>0,25</b></r>', GERMAN))).toBe('1000.75');
  expect(await evaluate('@ADD(JSON/a, JSON/b)', readJson('{"a":1.234,"b":"1.234"}', GERMAN))).toBe('1235.234');
});

describe('EDIFACT', () => {
  const interchange = (una, amount) =>
    `${una}UNB+UNOC:3+A+B+260114:1020+1'UNH+1+ORDERS:D:96A:UN'MOA+9:${amount}'UNT+3+1'UNZ+1+1'`;
  const [COMMA, POINT] = ["UNA:+,? '", "UNA:+.? '"];
  const sum = (text, options) => evaluate('@SUM(**/MOA01_02)', readEdi(text, options));

  test('each interchange has its own mark', async () => {
    expect(await sum(interchange(COMMA, '1,125') + interchange('', '1.125') + interchange(COMMA, '0,5'))).toBe('2.75');
    await expect(sum(interchange(COMMA, '1,5') + interchange(POINT, '1,125'))).rejects.toThrow('Expected a number');
  });

  test('a point is still read under a comma, with a warning where it could be grouping', async () => {
    expect(await sum(interchange(COMMA, '10.5'))).toBe('10.5');
    expect(await sum(interchange(COMMA, '1.234'))).toBe('1.234 OTHER_DECIMAL_MARK');
  });

  test('the option holds only without a UNA', async () => {
    expect(await sum(interchange('', '1,5') + interchange(POINT, '1.125'), { decimalMark: ',' })).toBe('2.625');
  });
});

describe('copied text', () => {
  const amounts = ['1.000', '9,5', '10,25', '-2'];
  const sorted = ['-2', '9,5', '10,25', '1.000'];
  const sorting = (options) =>
    group('r', [group('row', { context: 'CSV/Row', sort: ['a'], sortType: 'Asc', ...options }, [element('a', './a')])]);

  test.each([{}, { loop: 'Agg', groupBy: ['a'] }])('is sorted by its value, in a group with %o', async (options) => {
    expect(rows(await mapTree({ root: sorting(options) }, csv(amounts)))).toEqual(sorted);
  });

  test('keeps its marks on disk, and from one mapper to the next', async () => {
    const text = `a;b\n${amounts
      .map((a) => `${a};x\n`)
      .join('')
      .repeat(100)}`;
    const waiting = group('r', [element('sum', '@SUM(CSV/Row/a)'), ...sorting().rules]);
    const adding = group('r', [
      group('row', { loop: 'False' }, [element('a', 'r/sum'), element('b', '@SUM(/r/row/a)')]),
    ]);
    const batches = await Readable.from([text])
      .compose(createCsvReader(GERMAN))
      .compose(createMapper({ root: waiting }, { memoryBudget: 2000 }))
      .compose(createMapper({ root: adding }, { onUnread() {} }))
      .toArray();
    expect(rows(eventsToTree(batches.flat()))).toEqual(['101775 101775']);
  });

  test('keeps its marks in a later pass, beside computed values', async () => {
    const copies = [
      attribute('a', 'CSV/Row/a'),
      group('c', [content('CSV/Row/a')]),
      element('d', '@DIVIDE(CSV/Row/a, 1000)'),
    ];
    const passes = [group('s', [element('sum', '@ADD(@ADD(r@a, r/c), r/d)')])];
    const { children } = await mapTree({ root: group('r', copies), passes }, csv(['1.234']), { functions });
    expect(children[0].text).toBe('2469.234');
  });

  test('becomes a number in a rule of that type', async () => {
    const root = group('r', [element('a', 'CSV/Row/a', { dataType: 'Number' })]);
    expect((await mapTree({ root }, csv(['1.200,50']))).children[0]).toMatchObject({ text: '1200.50', type: 'number' });
  });
});

test('a join by number reads each input by its own marks', async () => {
  const found = element('b', '$rates/CSV/Row[a == @ADD(./a, 0)]/b');
  const mapping = { lookups: [{ name: 'rates' }], root: group('r', [group('row', { context: 'CSV/Row' }, [found])]) };
  const rates = readCsv('a;b\n1,500;many\n1.500;few\n', { groupingMark: ',' });
  expect(rows(await mapTree(mapping, csv(['1.500', '1,5']), { functions, lookups: { rates } }))).toEqual([
    'many',
    'few',
  ]);
});
