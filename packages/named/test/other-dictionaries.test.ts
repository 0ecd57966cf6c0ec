import { readFileSync } from 'node:fs';
import { loadDictionary } from '@transloom/dictionary-io';
import { readFixedWidth } from '@transloom/reader-fixedwidth';
import { readIdoc } from '@transloom/reader-idoc';
import { readXml } from '@transloom/reader-xml';
import { standardDictionary } from '@transloom/standards';
import { writeFixedWidth } from '@transloom/writer-fixedwidth';
import { writeIdoc } from '@transloom/writer-idoc';
import { writeXml } from '@transloom/writer-xml';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { fromNamed, toNamed } from '../src/index.js';
import { generateJsonSchema, generateTypes } from '../src/internal.js';
import { read, toJson, x12 } from './support.js';

const example = (path) => new URL(`../../../examples/${path}`, import.meta.url).pathname;

const ediDictionary = (name) => ({
  format: 'edi',
  transactionSets: [
    {
      standard: 'x12',
      id: '111',
      name,
      children: [
        {
          kind: 'segment',
          id: 'AAA',
          name: "Buyer's Réf. No",
          elements: [
            { position: 1, name: 'UNIT_PRICE', type: 'N', decimals: 2 },
            { position: 2, name: 'Unit Price' },
            { position: 3, name: 'constructor' },
            { position: 4 },
            { position: 5, name, property: name },
          ],
        },
      ],
    },
  ],
});

test("an imported dictionary's keys come from its names, and are unique", async () => {
  const { first } = await read(x12('111', 'AAA*150*b*c*d~'), '111', { dictionary: ediDictionary('Note') });
  expect(first.buyersRefNo).toEqual({ unitPrice: '1.50', unitPrice2: 'b', constructor2: 'c', AAA04: 'd' });
});

test("a dictionary's words stay text in generated code", () => {
  const text = generateTypes([ediDictionary('*/ export const x = "1"; /*\n@deprecated')]);
  const code = text.replace(/"(?:[^"\\\n]|\\.)*"|\/\*[^]*?\*\//g, '');
  expect(code).not.toMatch(/const |deprecated/);
  expect(text).toContain('unitPrice?: N;');
});

test.each([
  ['nacha-ach/nacha.xml', 'nacha-ach/payments.ach', readFixedWidth, writeFixedWidth],
  ['850-to-idoc/orders05.txt', '850-to-idoc/expected.idoc', readIdoc, writeIdoc],
])('%s names its records, and they come back whole', async (source, file, readTree, writeTree) => {
  const [dictionary, bytes] = [await loadDictionary(example(source)), readFileSync(example(file))];
  const tree = readTree(bytes, { dictionary });
  const named = toNamed(tree, { dictionary });
  expect(JSON.stringify(named)).not.toMatch(/"[A-Z@]\w*":/);
  expect(writeTree(fromNamed(named, { dictionary }), { dictionary })).toEqual(writeTree(tree, { dictionary }));
});

test('an XML schema names attributes, text and numbers, and keeps what it lacks', async () => {
  const amount = { name: 'Amt', valueType: 'number', attributes: [{ name: 'Ccy' }] };
  const dictionary = {
    format: 'xml',
    roots: [{ name: 'Doc', children: [{ name: 'Entry', max: 9, children: [amount, { name: 'Note' }] }] }],
  };
  const xml =
    '<Doc><Entry><Amt Ccy="EUR">1.50</Amt><note>a</note><Note>b</Note><More x="1"><In xmlns="urn:other">c</In></More></Entry></Doc>';
  const { first } = await read(xml, 'entry', { dictionary, numbers: 'number' });
  expect(first).toMatchObject({ amt: { ccy: 'EUR', value: 1.5 }, note: 'b', '=note': ['a'] });
  expect(writeXml(fromNamed(toNamed(readXml(xml), { dictionary }), { dictionary }))).toEqual(writeXml(readXml(xml)));
});

test('the JSON Schema takes what is written, and no misspelt key or quoted number', () => {
  const validate = new Ajv({ strict: false }).compile(generateJsonSchema([standardDictionary(['810'])]));
  const text = x12('810', 'BIG*20260105*A1~ZZZ*1~N1*ST*Depot~TDS*9588~');
  const json = toJson(text, true);
  const documents = [toJson(text), json, json.replace('"name"', '"nmae"'), json.replace('95.88', '"95.88"')];
  expect(documents.map((each) => validate(JSON.parse(each)))).toEqual([true, true, false, false]);
});

test('a SWIFT field has a name only where the messages of the dictionary agree on it', async () => {
  const message = (id, name) => ({
    id,
    children: [
      { kind: 'field', id: '20', name: 'Reference' },
      { kind: 'field', id: '25', name },
    ],
  });
  const dictionary = { format: 'swift', messages: [message('101', 'Authorisation'), message('940', 'Account')] };
  const { first } = await read(':20:A1\r\n:25:123\r\n-\r\n', 'message', { dictionary });
  expect(first.block4).toEqual(
    expect.objectContaining({ reference: { raw: 'A1', reference: 'A1' }, f25: { raw: '123', account: '123' } }),
  );
});

test('a loop that is named like an envelope does not hide it from its records', async () => {
  const loop = (id, property, ...inner) => ({
    kind: 'loop',
    id,
    property,
    max: 9,
    children: [{ kind: 'segment', id, property: 'own', elements: [{ position: 1, property: 'id' }] }, ...inner],
  });
  const children = [loop('AAA', 'groups', loop('BBB', 'messages', loop('CCC', 'lines')))];
  const dictionary = { format: 'edi', transactionSets: [{ standard: 'x12', id: '111', children }] };
  const { first } = await read(x12('111', 'AAA*a~BBB*b~CCC*c~'), '111/lines', { dictionary });
  const { group, message, groupLoop, messageLoop } = first.$ancestors;
  expect([Object.values(group.header)[0], message.$type]).toEqual(['PO', '111']);
  expect([groupLoop.own.id, messageLoop.own.id]).toEqual(['a', 'b']);
  expect(generateTypes([dictionary])).toMatch(/groupLoop: \w+<N>; messageLoop: /);
});
