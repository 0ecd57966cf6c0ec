import { expect, test } from 'vitest';
import { element, evaluateExpression, languageFunctions, pathStep, textLiteral } from '../src/index.js';
import { evaluate, run } from './support/run.js';

test.each([
  ["'it''s' + ' ' + 1.50", "it's 1.50"],
  ['depot@city + depot/@city', 'LyraLyra'],
  ['depot / load[2] /@id', '5'],
  ["depot/load/contact[@kind == 'ST']/name", 'Gate 2'],
  ["depot/load[@dock == 'east'][2]@id", '6'],
  ["depot/load[2][@dock == 'east']@id", ''],
  ["depot/load/crate/tag[. != 'cold']", 'upright'],
  ['depot/load[crate@mass > 10]@id', '5'],
  ['depot/load[@SUM(crate@count) == 1]@id', '5'],
  ["depot/load[@SUM(crate@count + '0') == 160]@id", '04'],
  ['depot/article[@code == depot/load[1]/crate[1]@code]/title', 'Kelp'],
  ['depot/nothing', ''],
  ["'01' == '1'", 'false'],
  ["'01' == 1", 'true'],
  ["'' == 0", 'false'],
  ["@SUM(depot/load/crate@count) == '17.0'", 'true'],
  ["'9' < '10'", 'true'],
  ["'9a' < '10'", 'false'],
  ["'\uFFFD' < '😀'", 'true'],
  ["'12345678901234567891' > '12345678901234567890'", 'true'],
  ['1 == 2 AND 1 == 2 OR 1 == 1', 'true'],
  ['1 == 2 and (1 == 2 or 1 == 1)', 'false'],
  ['depot/load AND depot/article', 'true'],
  ['@EXISTS(depot/x) == false', 'true'],
  ["@IF(2, >=, 10, 'y', 'n')", 'n'],
  ["@IF(1 == 1, 'y', @SUM(depot@city))", 'y'],
  ['1 == 2 AND @SUM(depot@city) > 0', 'false'],
  ["@IF(depot/load, 'y', 'n')", 'y'],
  ['@AVERAGE(depot/load/crate@mass)', '10.9167'],
  ['@AVERAGE(depot/x)', ''],
  ['@SUM(depot/x)', '0'],
  ['@NULL', null],
])('%s is %j', async (expression, value) => {
  expect(await evaluate(expression)).toBe(value);
});

test('a lone path is no condition where its text is false', async () => {
  expect(await evaluate("@IF(a/paid, 'y', 'n')", { xml: '<a><paid>false</paid></a>' })).toBe('n');
});

test('text that is neither true nor false is not taken as a condition', async () => {
  await expect(evaluate("@IF('yes', 1, 2)")).rejects.toMatchObject({ code: 'NOT_A_BOOLEAN' });
});

test('a decimal comma is not compared as text silently', async () => {
  const { warnings } = await run([element('Big', 'a@n > 10')], { xml: '<a n="9,5"/>' });
  expect(warnings).toMatchObject([{ code: 'COMPARED_AS_TEXT', location: { rule: 'Out/Big' } }]);
});

test.each(['Unit Price', 'a"b', '2024', 'true', 'a:b', '__proto__', 'Größe', "x'] + @NULL"])(
  'the name and the text %j stay data when quoted',
  async (name) => {
    const input = { name: 'CSV', children: [{ name, text: 'v' }] };
    expect(await evaluateExpression(`CSV/${pathStep(name)} + ${textLiteral(name)}`, { input })).toBe(`v${name}`);
  },
);

test('backslashes are escapes only where the mapping says so', async () => {
  expect(await evaluate("'a\\tb'")).toBe('a\\tb');
  expect(await evaluate("'a\\tb\\u00e9\\q'", { mapping: { escapeCharSupport: true } })).toBe('a\tbé\\q');
});

test('a composite reads as its first component, and a plain element as one', async () => {
  const xml =
    '<NAD><NAD02>77</NAD02><NAD03><NAD03_01>a</NAD03_01><NAD03_02>b</NAD03_02></NAD03><NAD04><NAD04_02>c</NAD04_02></NAD04></NAD>';
  const expression = "NAD/NAD02/NAD02_01 + '|' + NAD/NAD02/NAD02_02 + '|' + NAD/NAD03 + '|' + NAD/NAD04";
  expect(await evaluate(expression, { xml })).toBe('77||a|');
});

test('mixed content reads as all of its text', async () => {
  expect(await evaluate('p', { xml: '<p>Pay <b>now</b><!-- x -->, please</p>' })).toBe('Pay now, please');
});

test('paths match local names, or URIs when asked', async () => {
  const xml = '<i:a xmlns:i="urn:1" xmlns:j="urn:2"><i:v>one</i:v><j:v j:k="key">two</j:v></i:a>';
  const mapping = {
    namespaces: [
      { prefix: '', uri: 'urn:1' },
      { prefix: 'q', uri: 'urn:2' },
    ],
  };
  expect(await evaluate('a/q:v', { xml, mapping })).toBe('one');
  expect(await evaluate('a/v + a/q:v + a/q:v@q:k + a/q:v@k', { xml, mapping, matchNamespaces: true })).toBe(
    'onetwokey',
  );
});

test.each(languageFunctions.flatMap(({ examples }) => examples))('the example $expression', async (example) => {
  const { expression, input = '<a/>', mapping, options, result } = example;
  expect(await evaluate(expression, { xml: input, mapping, ...options })).toBe(result);
});
