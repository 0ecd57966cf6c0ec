import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { formatTemplate, parseTemplate, readTemplate, saveTemplate } from '../src/index.js';
import { errorOf, fixture, folderWith, gxp } from './helpers.js';

const iway = readFileSync(fixture('Parcels.gxp/Parcels.gxp'), 'utf8');
const frozen = readFileSync(fixture('frozen/version-1.gxp'), 'utf8');

const meaning = (document) =>
  JSON.parse(JSON.stringify(document, (key, value) => (key === 'source' || key === 'markup' ? undefined : value)));

/** All that an XML file holds, apart from its layout. */
function contentOf(xml) {
  const events = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => events.push([name, { ...attributes }]));
  parser.on('closetag', () => events.push('end'));
  parser.on('comment', (comment) => events.push({ comment }));
  parser.on('text', (text) => text.trim() && events.push(text));
  parser.write(xml).close();
  return events;
}

test('opens the frozen template of version 1', () => {
  const date = { kind: 'leaf', name: 'Date', value: './ISA/ISA09', type: 'Attribute' };
  const sum = { kind: 'leaf', name: 'Sum', value: '1', dataType: 'Number' };
  const total = { kind: 'leaf', name: 'total', value: '1', type: 'Variable', action: 'SET' };
  const day = {
    ...{ kind: 'group', name: 'Day', loop: 'Agg', context: 'X12/Interchange', visible: false, sortType: 'Des' },
    ...{
      groupBy: ['Date'],
      unique: ['Date', 'Sum'],
      sort: ['Sum'],
      filter: "./ISA/ISA15 == 'T'",
      filterAction: 'Hide',
    },
    rules: [date, sum, total],
  };
  expect(meaning(parseTemplate(frozen))).toEqual({
    metadata: {
      name: 'Ledger',
      description: 'Every spelling of version 1.',
      modifiedDate: 'Jan 5, 2026',
      targetServerVersion: '8.0',
    },
    input: {
      format: 'X12',
      parameters: [{ name: 'validate', value: 'true' }],
      structureFile: { path: 'partners.ebx#X12_4010.4010.850' },
      headerFile: { path: 'header.xml' },
    },
    output: { format: 'XML', structureFile: { path: 'ledger.xsd', type: 'xsd', schemaRoot: 'Ledger' } },
    sample: { path: 'sample.edi', encoding: 'UTF-8' },
    functionModules: [{ module: './ledger.js' }],
    mapping: {
      namespaces: [{ prefix: 'l', uri: 'urn:ledger' }],
      replaceTables: [
        { name: 'kinds', entries: [{ match: 'C', replace: 'credit' }], defaultValue: 'other' },
        {
          name: 'banks',
          entries: [],
          database: { dataSource: 'main', table: 'bank', matchColumn: 'code', replaceColumn: 'name' },
        },
        { name: 'towns', entries: [], database: { dataSource: 'main', query: 'SELECT zip, town FROM place' } },
      ],
      variables: [{ name: 'total', value: '0', type: 'Dynamic', dataType: 'Number', description: 'So far' }],
      dataSources: [
        { name: 'main', url: 'sqlite:ledger.db', user: 'clerk', password: "@SREG('word', '')", timeout: 2.5 },
      ],
      escapeCharSupport: true,
      padByCount: false,
      root: {
        kind: 'group',
        name: 'Ledger',
        namespace: 'm',
        namespaceScope: 'Subtree',
        namespaces: [{ prefix: 'm', uri: 'urn:more' }],
        rules: [day],
      },
    },
  });
});

test('refuses a newer version', async () => {
  const error = await errorOf(() => parseTemplate(frozen.replace('formatVersion="1"', 'formatVersion="2"')));
  expect(error).toMatchObject({ code: 'TEMPLATE_VERSION', kind: 'usage', location: { line: 2 } });
});

describe('saving', () => {
  test.each([iway, frozen])('keeps all that the file held, also after a trip through JSON %#', (text) => {
    const document = parseTemplate(text);
    const sent = JSON.parse(JSON.stringify(document));
    expect(sent).toStrictEqual(document);
    expect(contentOf(formatTemplate(sent))).toEqual(contentOf(text));
  });

  test('keeps the comments of a moved rule and of a renamed table', () => {
    const document = parseTemplate(iway);
    document.mapping.replaceTables[0].name = 'other';
    document.mapping.root.rules.unshift({ kind: 'leaf', name: 'First', value: '1' });
    const text = formatTemplate(document);
    expect(text).toContain('<!-- Small comes first. -->');
    expect(text).toMatch(/"First".*\s*<!-- One for each box. -->\s*<MapRule output="Parcel"/);
  });

  test('gives back any document that was built in code', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a <>&"\'\t\n\r-]é', '😀'), maxLength: 8 });
    const filled = text.map((value) => `x${value}`);
    const leaf = fc.record(
      { kind: fc.constant('leaf'), name: filled, value: text, filter: filled },
      { requiredKeys: ['kind', 'name', 'value'] },
    );
    const groupOf = (rule) =>
      fc.record({ kind: fc.constant('group'), name: filled, context: filled, rules: fc.array(rule, { maxLength: 3 }) });
    const table = fc.record(
      {
        name: filled,
        entries: fc.array(fc.record({ match: text, replace: text }), { maxLength: 3 }),
        defaultValue: text,
      },
      { requiredKeys: ['name', 'entries'] },
    );
    const document = fc.record({
      metadata: fc.record({ description: filled }),
      input: fc.record({
        format: filled,
        parameters: fc.array(fc.record({ name: filled, value: text }), { minLength: 1, maxLength: 2 }),
      }),
      output: fc.record({ format: filled }),
      mapping: fc.record({
        root: groupOf(fc.oneof(leaf, groupOf(leaf))),
        replaceTables: fc.tuple(table),
        namespaces: fc.tuple(fc.record({ prefix: text, uri: filled })),
      }),
    });
    fc.assert(
      fc.property(document, (built) => void expect(meaning(parseTemplate(formatTemplate(built)))).toEqual(built)),
      { seed: 7 },
    );
  });

  test.each([
    { kind: 'leaf', name: 'a', value: "'\x01'" },
    { kind: 'leaf', name: 'a', value: '@PARENT()' },
    { kind: 'group', name: 'a', sort: ['x,y'], rules: [] },
  ])('refuses what would come back changed: %j', (rule) => {
    const document = parseTemplate(gxp({}));
    document.mapping.root.rules.push(rule);
    expect(() => formatTemplate(document)).toThrow(expect.objectContaining({ code: 'TEMPLATE_NOT_SAVABLE' }));
  });

  test('refuses a pair that is only for whole texts, which a file cannot say', () => {
    const document = parseTemplate(gxp({}));
    document.mapping.replaceTables = [{ name: 'units', entries: [{ match: 'EA', replace: 'each', wholeOnly: true }] }];
    expect(() => formatTemplate(document)).toThrow(expect.objectContaining({ code: 'TEMPLATE_NOT_SAVABLE' }));
  });

  test("refuses a lookup's envelope dictionary, which a file cannot name", () => {
    const document = parseTemplate(gxp({}));
    document.lookups = [{ name: 'orders', format: 'X12', headerFile: { path: 'envelope.xml' } }];
    expect(() => formatTemplate(document)).toThrow(expect.objectContaining({ code: 'TEMPLATE_NOT_SAVABLE' }));
  });

  test('writes into the folder form', async () => {
    const folder = join(folderWith({ 'A.gxp/A.gxp': gxp({}) }), 'A.gxp');
    await saveTemplate(folder, parseTemplate(frozen));
    expect(await readTemplate(folder)).toMatchObject({
      file: join(folder, 'A.gxp'),
      document: { metadata: { name: 'Ledger' } },
    });
  });
});

describe('mistakes in the layout', () => {
  const rule = (text) => ({ rules: [text] });
  test.each([
    [rule('<MapRule output="a" input="1" filtre="x"/>'), 5, 31, 'no attribute "filtre". Did you mean "filter"?'],
    [rule('<MapRule output="a" input="1" constructor="x"/>'), 5, 31, 'no attribute "constructor"'],
    [rule('<MapRule output="a" input="1" type="Atribute"/>'), 5, 37, 'Did you mean "Attribute"?'],
    [rule('<MapRule output="a" input="1" context="x"/>'), 5, 31, 'is for a group'],
    [rule('<MapRul output="a" input="1"/>'), 5, 1, 'Did you mean "MapRule"?'],
    [rule('<MapRule output="a" input="@PARENT()"/>'), 5, 1, 'The group "a" is not closed'],
    [rule('<MapRule output="a">1</MapRule>'), 5, 1, 'takes no text'],
    [rule('<MapRule output="a" input="1 < 2"/>'), 5, 30, 'write < as &lt;'],
    [{ input: '<Input/>' }, 3, 10, 'needs the attribute "format"'],
    [{ input: '' }, 3, 1, 'needs the element <Input>'],
    [{ extensions: '<Functions/><Functions/>' }, 2, 33, 'a second <Functions>'],
    [
      { extensions: '<ReplaceFunctions><ReplaceFunction name="a" busedefaultMatchValueID="true"/></ReplaceFunctions>' },
      2,
      90,
      'gives none',
    ],
  ])('%j', async (parts, line, column, reason) => {
    const error = await errorOf(() => parseTemplate(gxp(parts), { file: 't.gxp' }));
    expect(error).toMatchObject({
      kind: 'usage',
      location: { file: 't.gxp', line, column },
      reason: expect.stringContaining(reason),
    });
    expect(error.excerpt).toMatch(/\^$/);
  });

  test('never show a password', async () => {
    const extensions = '<DataSources><DataSource name="a" url="x" password="hunter2" timeot="1"/></DataSources>';
    expect((await errorOf(() => parseTemplate(gxp({ extensions })))).message).not.toContain('hunter2');
  });

  test('are all that a damaged file gives', () => {
    const damage = fc.tuple(fc.nat(frozen.length), fc.nat(40), fc.constantFrom('', '"', '<', '/>', 'x', '&', '<a>'));
    const check = ([at, cut, put]) => {
      try {
        expect(parseTemplate(frozen.slice(0, at) + put + frozen.slice(at + cut)).mapping.root.kind).toBe('group');
      } catch (error) {
        expect((error.problems?.[0] ?? error).location.line).toBeGreaterThan(0);
      }
    };
    fc.assert(fc.property(damage, check), { seed: 11, numRuns: 400 });
  });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-8"?>${text}`, 'utf16le')],
  ['declared Latin-1', (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1')],
  ['CRLF and Ctrl-Z', (text) => Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1a`)],
])('reads a template saved as %s', (_, save) => {
  const [rule] = parseTemplate(save(gxp({ rules: ['<MapRule output="Größe" input="1"/>'] }))).mapping.root.rules;
  expect(rule).toMatchObject({ name: 'Größe', source: { properties: { value: { line: 5, column: 32 } } } });
});

test('names the cure for an undeclared encoding', () => {
  expect(() => parseTemplate(Buffer.from(gxp({ rules: ['<!-- é -->'] }), 'latin1'))).toThrow(
    /5:6: .*encoding="windows-1252"/,
  );
});
