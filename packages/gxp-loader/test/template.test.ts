import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Ebix } from '@transloom/ebix-archive';
import { element, group } from '@transloom/mapping-core';
import { describe, expect, test } from 'vitest';
import { checkTemplate, compileTemplate, FormatRegistry, formats, loadTemplate, packTemplate } from '../src/index.js';
import { errorOf, fixture, folderWith, gxp, rowsOf } from './helpers.js';

const load = (parts, options) => loadTemplate(Buffer.from(gxp(parts)), options);
const run = async (template, input, options) => String(await (await template).transform(input, options));

const schema = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const SCHEMAS = {
  'schemas/list.xsd': schema(
    '<xs:include schemaLocation="parts/item.xsd"/><xs:element name="list"><xs:complexType><xs:sequence>' +
      '<xs:element ref="item" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>',
  ),
  'schemas/parts/item.xsd': schema('<xs:element name="item" type="xs:integer"/>'),
};
const LAYOUT =
  '<FIXED_WIDTH><RecordDetails><Loop ID="All" Req="M" Min="1" Max="99"><RecordLayout Type="1" StartOffset="1" Length="1">' +
  '<Column Name="Code" StartOffset="2" Length="3"/></RecordLayout></Loop></RecordDetails></FIXED_WIDTH>';
const structure = (path, attributes = '') => `<Inputs><StructureFile${attributes}>${path}</StructureFile></Inputs>`;
const XML = '<Input format="XML"/>';
const VALIDATED = '<Input format="XML"><Parameter name="Validate" value="true"/></Input>';
const moduleNamed = (name) => `<Functions><Function module="${name}"/></Functions>`;
const TWICE = {
  'lib/twice.js': `import { again } from './again.js';
    export const twice = { name: 'TWICE', parameters: [{ name: 'text' }], evaluate: async ([text]) => again(text) };`,
  'lib/again.js': "import { format } from 'node:util'; export const again = (text) => format('%s%s', text, text);",
  'lib/package.json': '{"type":"module"}',
};

test("runs a template of iWay's layout on its sample, without its structure files", async () => {
  const template = await loadTemplate(fixture('Parcels.gxp'));
  const { stream } = await template.openSample();
  const parcel = (size) => ` <Parcel>\n  <Size>${size}</Size>\n  <Note/>\n </Parcel>\n`;
  expect(await text(stream.pipe(template.createStream()))).toBe(
    `<Parcels>\n${parcel('small')}${parcel('XL')}</Parcels>\n`,
  );
});

test('reads its sample in the encoding that it names', async () => {
  const directory = folderWith({ 'in.csv': Buffer.from('a,b\n€,1\n'.replace('€', '\x80'), 'latin1') });
  const files = '<Inputs><TransformationFile encoding="windows-1252">in.csv</TransformationFile></Inputs>';
  const template = await load({ rules: rowsOf('./a'), files }, { directory });
  expect(await text((await template.openSample()).stream.pipe(template.createStream()))).toBe('{"v":"€"}\n');
});

test('reports every kind of mistake at once, in the order of the file', async () => {
  const error = await errorOf(() =>
    load({
      extensions: moduleNamed('./gone.js'),
      input: '<Input format="CSV"><Parameter name="Delimeter" value=";"/></Input>',
      output: '<Output format="JSNO"/>',
      rules: ['<MapRule output="a" input="\'&lt;\' + @CONCATT(1, 2)"/>', '<MapRule output="b" inptu="1"/>'],
    }),
  );
  expect(
    error.problems.map(({ location, reason }) => [location.line, location.column, /mean "(.*)"/.exec(reason)?.[1]]),
  ).toEqual([
    [2, 50, undefined],
    [3, 47, 'delimiter'],
    [3, 93, 'json'],
    [5, 37, '@CONCAT'],
    [6, 21, 'input'],
  ]);
  for (const { excerpt } of error.problems) expect(excerpt).toContain('^');
});

test('compiles and checks a document that was built in code', async () => {
  const documentOf = (value) => ({
    input: { format: 'csv' },
    output: { format: 'csv' },
    mapping: { root: group('Out', [group('Row', { context: 'CSV/Row' }, [element('sum', value)])]) },
  });
  expect(await run(compileTemplate(documentOf('@ADD(./a, ./b)')), 'a,b\n0.1,0.2\n')).toBe('sum\n0.3\n');
  expect(await checkTemplate(documentOf('@ADD('))).toMatchObject([{ ruleIndexes: [0, 0], property: 'value' }]);
});

test('runs of one template do not share variables', async () => {
  const extensions = '<Variables><Variable name="n" value="0" dataType="Number"/></Variables>';
  const rules = rowsOf("@VARIABLE('n', 'GET')").toSpliced(1, 0, '<MapRule output="n" input="./a" type="Variable"/>');
  const template = load({ extensions, rules });
  expect(await Promise.all([run(template, 'a\n1\n'), run(template, 'a\n1\n', { variables: { n: '5' } })])).toEqual([
    '{"v":"1"}\n',
    '{"v":"6"}\n',
  ]);
});

test('@INPUT_CONTENT is the decoded input, within the limit on a value', async () => {
  const template = await load({ rules: rowsOf('@INPUT_CONTENT') });
  const chunks = [...Buffer.from('a\né\n')].map((byte) => Buffer.of(byte));
  expect(await text(Readable.from(chunks).pipe(template.createStream()))).toBe('{"v":"a\\né\\n"}\n');
  await expect(template.transform('a\n1\n2\n3\n', { limits: { valueLength: 5 } })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
});

test('the parameter Namespace makes paths match by URI', async () => {
  const extensions = '<NamespaceDeclaration><Namespace prefix="b" uri="urn:b"/></NamespaceDeclaration>';
  const input = '<Input format="XML"><Parameter name="Namespace" value="true"/></Input>';
  const template = load({ extensions, input, rules: rowsOf('.', 'r/b:x') });
  expect(await run(template, '<r><x xmlns="urn:a">1</x><x xmlns="urn:b">2</x></r>')).toBe('{"v":"2"}\n');
});

describe('structure files', () => {
  test('an XSD rules a path out, and a sample does not', async () => {
    const directory = folderWith({ ...SCHEMAS, 'sample.xml': '<list><item>1</item></list>' });
    const parts = { input: XML, rules: rowsOf('.', 'list/iten') };
    await expect(load({ ...parts, files: structure('schemas\\list.xsd') }, { directory })).rejects.toThrow(
      /Did you mean "item"/,
    );
    const template = load({ ...parts, files: structure('sample.xml', ' type="xml"') }, { directory });
    expect(await run(template, '<list><iten>1</iten><iten>2</iten></list>')).toBe('{"v":"1"}\n{"v":"2"}\n');
  });

  test('a missing XSD warns, and is an error once validation needs it', async () => {
    const warnings = [];
    const parts = { rules: rowsOf('.', 'list/item'), files: structure('gone.xsd') };
    await load({ ...parts, input: XML }, { onWarning: ({ code }) => warnings.push(code) });
    expect(warnings).toEqual(['TEMPLATE_SCHEMA_MISSING']);
    await expect(load({ ...parts, input: VALIDATED })).rejects.toThrow(/gone.xsd: there is no such file/);
  });

  test('the built-in dictionary gives loops and checks paths', async () => {
    const parts = { input: '<Input format="EDI X12"/>', files: structure('builtin') };
    const loop = 'X12/Interchange/Group/Transaction/Loop_PO1';
    const order =
      'ISA*00*          *00*          *ZZ*A              *ZZ*B              *260101*1200*U*00401*000000001*0*P*:~' +
      'GS*PO*A*B*20260101*1200*1*X*004010~ST*850*1~BEG*00*SA*7**20260101~PO1*1*5*EA~SE*4*1~GE*1*1~IEA*1*000000001~';
    expect(await run(load({ ...parts, rules: rowsOf('./PO1/PO102', loop) }), order)).toBe('{"v":"5"}\n');
    await expect(load({ ...parts, rules: rowsOf('.', 'X12/Interchang') })).rejects.toThrow(
      /Did you mean "Interchange"/,
    );
  });

  test('a dictionary comes from an entry of an archive', async () => {
    const files = [{ path: 'layout.xml', role: 'dictionary', bytes: Buffer.from(LAYOUT) }];
    const directory = folderWith({ 'all.ebx': await new Ebix().put({ name: 'codes', files }).toBytes() });
    const rules = rowsOf('./Code', 'FIXED_WIDTH/Loop_All/Record_1');
    const template = load(
      { input: '<Input format="FIXED_WIDTH"/>', rules, files: structure('all.ebx#codes') },
      { directory },
    );
    expect(await run(template, '1abc\n')).toBe('{"v":"abc"}\n');
  });
});

describe('archives', () => {
  test('a packed template needs nothing beside it', async () => {
    const folder = folderWith({ ...SCHEMAS, ...TWICE });
    const parts = {
      input: VALIDATED,
      extensions: moduleNamed(join(folder, 'lib/twice.js')),
      rules: rowsOf('@TWICE(.)', 'list/item'),
    };
    const files = structure(join(folder, 'schemas/list.xsd'));
    const archive = await packTemplate(join(folderWith({ 'list.gxp': gxp({ ...parts, files }) }), 'list.gxp'));
    const template = await loadTemplate(archive, { policy: { allowCode: true } });
    expect(await run(template, '<list><item>4</item></list>')).toBe('{"v":"44"}\n');
    await expect(template.transform('<list><item>x</item></list>')).rejects.toMatchObject({
      code: 'VALIDATION_FAILED',
    });
  });

  test('a module that looks for files beside itself is refused when packing, not when running', async () => {
    const module = "export default { name: 'HERE', parameters: [], evaluate: () => import.meta.url };";
    const folder = folderWith({ 't.gxp': gxp({ extensions: moduleNamed('here.mjs') }), 'here.mjs': module });
    await expect(packTemplate(join(folder, 't.gxp'))).rejects.toThrow(/here.mjs uses import.meta/);
  });

  test('a module takes along the JSON that it imports', async () => {
    const module = `export default { name: 'TOWN', parameters: [],
      evaluate: async () => (await import('./towns.json', { with: { type: 'json' } })).default[0] };`;
    const template = gxp({ extensions: moduleNamed('town.mjs'), rules: rowsOf('@TOWN') });
    const folder = folderWith({ 't.gxp': template, 'town.mjs': module, 'towns.json': '["Ashby"]' });
    expect(await run(loadTemplate(await packTemplate(join(folder, 't.gxp'))), 'x\n1\n')).toBe('{"v":"Ashby"}\n');
  });

  test('a sample is packed only when asked for', async () => {
    const open = async (options) =>
      (await loadTemplate(await packTemplate(fixture('Parcels.gxp'), options))).openSample();
    expect(await text((await open({ samples: true })).stream)).toContain('<depot>');
    await expect(open({})).rejects.toThrow(/sample .* is missing/);
  });

  test('one of several templates is named after a #', async () => {
    const entry = (name) => ({
      name,
      files: [{ path: 't.gxp', role: 'template', bytes: Buffer.from(gxp({ rules: rowsOf(`'${name}'`) })) }],
    });
    const archive = join(
      folderWith({ 'two.ebx': await new Ebix().put(entry('a')).put(entry('b')).toBytes() }),
      'two.ebx',
    );
    expect(await run(loadTemplate(`${archive}#b`), 'x\n1\n')).toBe('{"v":"b"}\n');
    await expect(loadTemplate(archive)).rejects.toThrow(/several templates.*a\/t.gxp, b\/t.gxp/);
  });
});

describe('a policy', () => {
  const schemaParameter = (path) => `<Input format="XML"><Parameter name="schema" value="${path}"/></Input>`;
  test.each([
    ['code', { extensions: moduleNamed('./inside.js') }],
    ['a database', { extensions: '<DataSources><DataSource name="a" url="sqlite:a.db"/></DataSources>' }],
    ['a dictionary outside', { input: '<Input format="CDF"/>', files: structure('../layout.xml') }],
    ['a link that leads outside', { input: '<Input format="CDF"/>', files: structure('link.xml') }],
    ['a missing file outside', { input: XML, files: structure('../gone.xsd') }],
    ['an include from outside', { input: XML, files: structure('includes.xsd') }],
    ['an option that names a file outside', { input: schemaParameter('../schemas/list.xsd') }],
  ])('refuses %s', async (_, parts) => {
    const includes = schema('<xs:include schemaLocation="../schemas/list.xsd"/>');
    const folder = folderWith({
      ...SCHEMAS,
      'layout.xml': LAYOUT,
      'in/includes.xsd': includes,
      'in/inside.js': 'throw new Error("ran")',
    });
    const directory = join(folder, 'in');
    symlinkSync('../layout.xml', join(directory, 'link.xml'));
    await expect(load(parts, { directory, policy: { folders: [directory] } })).rejects.toMatchObject({
      code: 'TEMPLATE_FORBIDDEN',
    });
  });

  test('lets a validating run read its schemas inside, and no sample outside', async () => {
    const directory = folderWith(SCHEMAS);
    const files = '<Inputs><TransformationFile>../sample.xml</TransformationFile></Inputs>';
    const parts = { input: schemaParameter('schemas/list.xsd'), rules: rowsOf('.', 'list/item'), files };
    const template = await load(parts, { directory, policy: { folders: [directory] } });
    expect(await run(template, '<list><item>4</item></list>')).toBe('{"v":"4"}\n');
    await expect(template.openSample()).rejects.toMatchObject({ code: 'TEMPLATE_FORBIDDEN' });
  });
});

describe('formats', () => {
  test.each([
    ['<a/>', 'a.csv', 'xml'],
    ['{"a":1}\n{"a":2}\n', 'a.json', 'jsonl'],
    ['{"a":1}\n', 'a.jsonl', 'jsonl'],
    ['{"a":1}\n', '', 'json'],
    ['UNB+UNOA:2+A+B+260101:1200+1', 'a.x12', 'edifact'],
    ['MSH|^~\\&|A,B', '', 'hl7'],
    [':20:A\n:25:1,2\n', 'a.txt', 'swift'],
    ['a;b\n1;2\n', 'a.txt', 'csv'],
    ['name\nAnn\n', 'A.CSV', 'csv'],
    ['just words', 'a.txt', undefined],
  ])('%j in the file %j is %s', async (content, file, name) => {
    for (const head of [Buffer.from(content), Buffer.from(`\uFEFF${content}`, 'utf16le')]) {
      expect((await formats.detect(head, file))?.name).toBe(name);
    }
  });

  test("a user's own format works in a template", async () => {
    const stage =
      ({ mark }) =>
      (output) => {
        const node = ({ text, children = [] }) =>
          text === undefined ? children.forEach(node) : output.write(text + mark);
        return { open() {}, node, close() {}, end() {} };
      };
    const writer = () => ({ name: 'list writer', options: { mark: { type: 'delimiter', description: '' } }, stage });
    const output = '<Output format="LIST"><Parameter name="Mark" value="\\t"/></Output>';
    const registry = new FormatRegistry().register({ name: 'list', writer });
    expect(await run(load({ output, rules: rowsOf('./a') }, { formats: registry }), 'a\n1\n2\n')).toBe('1\t2\t');
    expect(() => formats.get('list')).toThrow(/no format/);
  });
});
