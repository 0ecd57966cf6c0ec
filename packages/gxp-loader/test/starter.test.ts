import { expect, test } from 'vitest';
import { compileTemplate, formatTemplate, parseTemplate, templateFromSample } from '../src/index.js';
import { folderWith } from './helpers.js';

async function startAndRun(sample, from, output, options) {
  const document = await templateFromSample([Buffer.from(sample)], { format: from }, output, options);
  const template = await compileTemplate(parseTemplate(formatTemplate(document)), options);
  return String(await template.transform(sample, { clock: () => new Date('2026-03-01T09:30Z'), timeZone: 'UTC' }));
}

const ORDERS =
  '<orders><order id="A"><line><id>1</id><qty>5</qty></line><line><id>2</id><qty>6</qty></line><total>11</total></order>' +
  '<order id="B"><line><id>1</id><qty>7</qty></line><total>7</total></order></orders>';

test('copies a document', async () => {
  const parameters = [
    { name: 'lineEnd', value: '' },
    { name: 'declaration', value: 'false' },
  ];
  expect(await startAndRun(ORDERS, 'xml', { format: 'xml', parameters })).toBe(ORDERS);
});

test.each([
  '<a xmlns="urn:a" xmlns:b="urn:b"><b:x b:k="1" n="2">3</b:x><y xml:lang="en">4</y><b:z>5</b:z><b:z>6</b:z></a>',
  '<p:a xmlns:p="urn:a"><plain>1</plain><p:x>2</p:x></p:a>',
  '<p:a xmlns:p="urn:a" p:k="1"><p:x>2</p:x></p:a>',
])('copies the namespaces of %s', async (sample) => {
  const parameters = [
    { name: 'lineEnd', value: '' },
    { name: 'declaration', value: 'false' },
  ];
  expect(await startAndRun(sample, 'xml', { format: 'xml', parameters })).toBe(sample);
});

test.each([
  ['<a><x>1</x><y>2</y><x>3</x></a>', [/between its a\/x nodes/]],
  ['<a><x>1</x><x><y>2</y></x></a>', [/a\/x holds text/]],
  ['<a>one <b>two</b></a>', [/a holds text/]],
  [ORDERS, []],
])('says how a copy of %s differs', async (sample, expected) => {
  const reasons = [];
  await startAndRun(sample, 'xml', { format: 'xml' }, { onWarning: ({ reason }) => reasons.push(reason) });
  expect(reasons).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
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
