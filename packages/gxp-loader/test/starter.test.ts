import { describe, expect, test } from 'vitest';
import { compileTemplate, formatTemplate, parseTemplate, templateFromSample } from '../src/index.js';
import { folderWith } from './helpers.js';

async function startAndRun(sample, from, output, options) {
  const document = await templateFromSample([Buffer.from(sample)], { format: from }, output, options);
  const template = await compileTemplate(parseTemplate(formatTemplate(document)), { directory: options?.directory });
  return String(await template.transform(sample, { clock: () => new Date('2026-03-01T09:30Z'), timeZone: 'UTC' }));
}

const ORDERS =
  '<orders><order id="A"><line><id>1</id><qty>5</qty></line><line><id>2</id><qty>6</qty></line><total>11</total></order>' +
  '<order id="B"><line><id>1</id><qty>7</qty></line><total>7</total></order></orders>';

const ONE_LINE = [
  { name: 'lineEnd', value: '' },
  { name: 'declaration', value: 'false' },
];

test('copies a document', async () => {
  expect(await startAndRun(ORDERS, 'xml', { format: 'xml', parameters: ONE_LINE })).toBe(ORDERS);
});

test.each([
  '<a xmlns="urn:a" xmlns:b="urn:b"><b:x b:k="1" n="2">3</b:x><y xml:lang="en">4</y><b:z>5</b:z><b:z>6</b:z></a>',
  '<p:a xmlns:p="urn:a"><plain>1</plain><p:x>2</p:x></p:a>',
  '<p:a xmlns:p="urn:a" p:k="1"><p:x>2</p:x></p:a>',
])('copies the namespaces of %s', async (sample) => {
  expect(await startAndRun(sample, 'xml', { format: 'xml', parameters: ONE_LINE })).toBe(sample);
});

test.each([
  '<a><i id="1"><n>a</n><m>z</m></i><i><n/></i></a>',
  '<a><i><x>1</x><z>3</z></i><i><y>2</y><z>3</z></i><i><x>1</x><y>2</y><z>3</z></i></a>',
])('neither adds nor moves the optional nodes of %s', async (sample) => {
  expect(await startAndRun(sample, 'xml', { format: 'xml', parameters: ONE_LINE })).toBe(sample);
});

describe('a copy of JSON', () => {
  const output = { format: 'json', parameters: [{ name: 'indent', value: '0' }] };
  test.each([
    '[{"o":{"n":[1,2]},"z":null,"b":true}]',
    '{"a":{"b":{"c":""}},"price":1.50,"one":["x"],"none":[]}',
    '[{"a":1,"s":"x","o":{"k":"v"}},{"b":2,"s":null},{"a":null,"s":" "}]',
  ])('gives %s back', async (sample) => {
    expect(await startAndRun(sample, 'json', output, { onWarning: () => undefined })).toBe(`${sample}\n`);
  });

  test('loses nothing when an array comes where the sample had an object', async () => {
    const document = await templateFromSample([Buffer.from('{"o":{"n":1}}')], { format: 'json' }, output);
    const template = await compileTemplate(document);
    expect(String(await template.transform('{"o":[{"n":1},{"n":2}]}'))).toBe('{"o":{"n":[1,2]}}\n');
  });
});

test.each([
  ['xml', '<a><x>1</x><y>2</y><x>3</x></a>', [/between its a\/x nodes/]],
  ['xml', '<a><i><x/><y/></i><i><y/><x/></i></a>', [/between its a\/i\/x nodes/]],
  ['xml', '<a><x>1</x><x><y>2</y></x></a>', [/a\/x holds text/]],
  ['xml', '<a>one <b>two</b></a>', [/a holds text/]],
  ['xml', '<a xmlns:b="urn:b"><x>1</x><b:x>2</b:x></a>', [/a\/x stands in several namespaces/]],
  ['xml', ORDERS, []],
  ['json', '[{"a":1},{"a":"1"}]', [/Item\/a has values of several types/]],
  ['json', '[{"a":""},{"a":null}]', [/Item\/a has values of several types/]],
  ['json', '[{"a":1},{"a":[1]}]', [/Item\/a is an array in some places/]],
  ['json', '[{"a":[1,2]},{"b":1}]', [/array JSON\/Item\/a is missing in some places/]],
  ['json', '[{"a":[]},{"b":1}]', [/array JSON\/Item\/a is missing in some places/]],
  ['json', '[{"a":[1,2]},{"a":[]},{"a":[3]}]', []],
  ['json', '{"a":[[1]]}', [/JSON\/a is an array inside an array/]],
  ['json', '[{"a":1,"b":2},{"b":2,"a":1}]', []],
])('says how a copy of the %s %s differs', async (format, sample, expected) => {
  const reasons = [];
  await startAndRun(sample, format, { format }, { onWarning: ({ reason }) => reasons.push(reason) });
  expect(reasons).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

describe('with a starter layout', () => {
  const side = { format: 'x12', structureFile: { path: 'builtin' } };
  const interchange = (type, body) =>
    'ISA*00*          *00*          *ZZ*A              *ZZ*B              *260301*0930*U*00401*000000001*0*T*:~' +
    `GS*PO*A*B*20260301*0930*1*X*004010~ST*${type}*0001~${body.join('~')}~SE*${body.length + 2}*0001~GE*1*1~IEA*1*000000001~`;

  test('a copy keeps each loop together', async () => {
    const sample = interchange('850', ['BEG*00*SA*7', 'PO1*1*2', 'PID*F****Jars', 'PO1*2*3', 'PID*F****Lids']);
    const template = await compileTemplate(await templateFromSample([Buffer.from(sample)], side, { format: 'x12' }));
    expect(String(await template.transform(sample))).toBe(sample);
  });

  test('a message that it does not describe is one error', async () => {
    const sample = Buffer.from(interchange('990', ['B1*A*7']));
    await expect(templateFromSample([sample], side, { format: 'xml' }, { onWarning: () => undefined })).rejects.toThrow(
      /does not describe this sample: .* no child "B1"\. Leave/,
    );
  });
});

test('makes a row of each record, with the values before it', async () => {
  expect(await startAndRun(ORDERS, 'xml', { format: 'csv' })).toBe('order_id,id,qty\nA,1,5\nA,2,6\nB,1,7\n');
  expect(await startAndRun(ORDERS, 'xml', { format: 'csv' }, { rows: 'order' })).toBe('id,total\nA,11\nB,7\n');
});

test.each([
  ['x12', '~ST*864*0001~MSG*Ann~MSG*Bo~SE*4*0001~'],
  ['edifact', "'FTX+AAI+++Ann'FTX+AAI+++Bo'UNT+4+1'"],
  ['hl7', '|20260301093000||ORU^R01|1|T|2.5\rNTE|||Ann\rNTE|||Bo\r'],
  ['swift', ':79:Bo\r\n'],
])('puts rows into the envelope of %s', async (format, expected) => {
  expect(await startAndRun('name,age\nAnn,3\nBo,4\n', 'csv', { format })).toContain(expected);
});

test('fills the columns of a layout that have the same names', async () => {
  const layout =
    '<FIXED_WIDTH><RecordDetails><Loop ID="All" Req="M" Min="1" Max="99"><RecordLayout Type="P" StartOffset="1" Length="1">' +
    '<Column Name="AGE" StartOffset="2" Length="2"/><Column Name="NAME" StartOffset="4" Length="3"/>' +
    '</RecordLayout></Loop></RecordDetails></FIXED_WIDTH>';
  const output = { format: 'fixedwidth', structureFile: { path: 'layout.xml' } };
  const directory = folderWith({ 'layout.xml': layout });
  expect(await startAndRun('name,age\nAnn,3\nBob,44\n', 'csv', output, { directory })).toBe('P3 Ann\nP44Bob\n');
});

test('names a column by its parent too where its own name would mislead', async () => {
  const entry = (day) => `<entry><id>${day}</id><net><sum>1</sum></net><tax><sum>2</sum><rate>3</rate></tax></entry>`;
  const sample = `<book><opening><date>0</date></opening>${entry(1)}${entry(2)}</book>`;
  expect(await startAndRun(sample, 'xml', { format: 'csv' })).toMatch(/^opening_date,id,net_sum,tax_sum,rate\n/);
});
