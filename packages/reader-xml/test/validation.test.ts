import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runStages } from '@transloom/stream-core';
import { afterAll, expect, it } from 'vitest';
import { xmlReader } from '../src/index.js';

const top = mkdtempSync(join(tmpdir(), 'xml validation-'));
const folder = join(top, 'schemas');
const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const ORDER = `<xs:element name="Order"><xs:complexType><xs:sequence>
  <xs:element name="Qty" type="Count" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>`;
const files = {
  'schemas/order.xsd': xsd(`<xs:include schemaLocation="types.xsd"/>${ORDER}`),
  'schemas/types.xsd': xsd('<xs:simpleType name="Count"><xs:restriction base="xs:int"/></xs:simpleType>'),
  'schemas/leaky.xsd': xsd('<xs:include schemaLocation="../outside.xsd"/>'),
  'schemas/broken.xsd': xsd(`\n${ORDER}`),
  'schemas/order.dtd': '<!ENTITY % more SYSTEM "more.ent">%more;<!ELEMENT Order (Qty+)>',
  'schemas/more.ent': '<!ELEMENT Qty (#PCDATA)>',
  'outside.xsd': xsd('<xs:element name="Order"/>'),
};
mkdirSync(folder);
for (const [name, text] of Object.entries(files)) writeFileSync(join(top, name), text);
symlinkSync(join(top, 'outside.xsd'), join(folder, 'link.xsd'));
afterAll(() => rmSync(top, { recursive: true }));

async function faultsOf(input, options, run = {}) {
  const faults = [];
  const reader = xmlReader.stage({ validate: true, ...options });
  await runStages({ reader }, [input], { ...run, onFault: (fault) => faults.push(fault) });
  return faults.map(({ location, reason }) => `${location.line} ${reason}`);
}
const named = (name) => ({ schema: join(folder, name) });
const allowed = { schemaFolders: [folder] };
const naming = (location, body = '') =>
  `<Order xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="${location}">${body}</Order>`;

it('passes a valid document in any encoding', async () => {
  const bytes = Buffer.from(
    '\n<?xml version="1.0" encoding="windows-1252"?><Order><!--é--><Qty>1</Qty></Order>',
    'latin1',
  );
  expect(await faultsOf(bytes, named('order.xsd'))).toEqual([]);
});

it.each(['\r', '\r\n'])('counts lines that end in %j', async (lineEnd) => {
  const input = `<Order>${lineEnd.repeat(40_000)}<Qty>x</Qty></Order>`;
  expect(await faultsOf(input, named('order.xsd'))).toEqual([expect.stringMatching(/^40001 /)]);
});

it('lists each fault with its line, however far down', async () => {
  const input = `<Order>\n<Qty>x</Qty>${'\n'.repeat(70_000)}<Qty>y</Qty></Order>`;
  expect(await faultsOf(input, named('order.xsd'))).toEqual([
    expect.stringMatching(/^2 .*'x'/),
    expect.stringMatching(/^70002 .*'y'/),
  ]);
});

it('stops at the limit of faults, and says so', async () => {
  const codes = [];
  const run = { limits: { faults: 2 }, onWarning: ({ code }) => codes.push(code) };
  expect(await faultsOf(`<Order>${'<Qty/>'.repeat(9)}</Order>`, named('order.xsd'), run)).toHaveLength(2);
  expect(codes).toEqual(['XML_MORE_FAULTS']);
});

it('validates against a DTD that the caller names', async () => {
  expect(await faultsOf('<Order><Qty/></Order>', named('order.dtd'))).toEqual([]);
  expect(await faultsOf('<Order/>', named('order.dtd'))).toEqual([expect.stringMatching(/^1 .*Qty/)]);
});

it('validates against what the document names', async () => {
  expect(await faultsOf(naming('order.xsd', '<Qty>x</Qty>'), allowed)).toEqual([expect.stringContaining("'x'")]);
  expect(await faultsOf('<!DOCTYPE Order SYSTEM "order.dtd"><Order/>', allowed)).toEqual([
    expect.stringContaining('Qty'),
  ]);
  expect(await faultsOf('<!DOCTYPE a [<!ELEMENT a EMPTY>]><a>x</a>', {})).toEqual([expect.stringContaining('EMPTY')]);
});

it.each([
  naming('../outside.xsd'),
  naming(join(top, 'outside.xsd')),
  naming('link.xsd'),
  naming('leaky.xsd'),
  naming('urn:example:order'),
  '<!DOCTYPE Order SYSTEM "../outside.xsd"><Order/>',
])('reads nothing outside the allowed folders (%#)', async (input) => {
  await expect(faultsOf(input, allowed)).rejects.toMatchObject({ code: 'XML_SCHEMA_REFUSED' });
});

it('reads only the named schema, and through readFile when that is given', async () => {
  const asked = [];
  const readFile = (path) => (asked.push(path), Buffer.from(files[`schemas/${path.split(/[\\/]/).at(-1)}`]));
  const input = '<!DOCTYPE Order SYSTEM "order.dtd" [<!ENTITY % p SYSTEM "more.ent">%p;]><Order><Qty>1</Qty></Order>';
  expect(await faultsOf(input, { schema: join(top, 'none/order.xsd'), readFile })).toEqual([]);
  expect(asked).toEqual([join(top, 'none/order.xsd'), join(top, 'none/types.xsd')]);
});

it.each([
  ['XML_NO_SCHEMA', {}],
  ['XML_BAD_SCHEMA', named('missing.xsd')],
  ['XML_BAD_SCHEMA', named('broken.xsd')],
  ['XML_TOO_LARGE_TO_VALIDATE', { ...named('order.xsd'), validationLimit: 5 }],
])('fails with %s', async (code, options) => {
  await expect(faultsOf('<Order/>', options)).rejects.toMatchObject({ code });
});
