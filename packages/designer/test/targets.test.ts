import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadTemplate, type TemplateDocument } from '@transloom/gxp-loader';
import { describe, expect, it } from 'vitest';
import { ruleTree } from '../app/editing/rules.js';
import { withEnvelope } from '../app/output/envelope.js';
import { messageOf, TargetStructure } from '../app/output/target-structure.js';
import { newTemplate } from '../src/jobs/authoring.js';
import { preview } from '../src/jobs/preview.js';
import { saveTest } from '../src/jobs/save-test.js';
import { fileCalls } from '../src/project/calls.js';
import { ProjectFolder } from '../src/project/folder.js';
import { describeTarget } from '../src/targets/load-target.js';
import { gxp, makeProject, shop } from './support/project.js';

const path = 't.gxp';

/** A new template from `shop` into a target, and ways to fill it in by the names of its rules. */
async function start(outputFormat: string, outputStructure: string, content?: string) {
  const { folder } = await makeProject({ 'in.xml': shop, ...(content && { [outputStructure]: content }) });
  const project = new ProjectFolder(folder);
  let document = await newTemplate(
    { path, sample: 'in.xml', outputFormat, outputStructure, copyInput: false },
    project,
  );
  const { root } = document.mapping;
  const list = await describeTarget({ path, side: document.output, ...messageOf(root) }, project);
  const find = (name: string) => [...ruleTree.walk(root)].find(([rule]) => rule.name === name)!;
  return {
    project,
    find,
    node: (name: string) => new TargetStructure(list, root).at(find(name)[1]),
    set(values: Record<string, string>) {
      for (const [name, text] of Object.entries(values)) {
        const [rule] = find(name);
        Object.assign(rule, rule.kind === 'leaf' ? { value: text } : { context: text });
      }
    },
    address: () => (document = withEnvelope(document, { sender: 'MILL', receiver: 'SHOP', version: list.version })),
    async run() {
      const { run, problems } = await preview({ path, document, trusted: false }, project);
      return { text: run?.output.text ?? '', problems };
    },
    save: () => fileCalls(project).save({ path, content: { kind: 'template', document }, version: null }),
  };
}

describe('a new EDI output', () => {
  it('names and marks its elements, and writes only what is mapped, also from its file', async () => {
    const { node, set, address, run, save, project } = await start('x12', 'standard:810');
    expect(node('BIG01')).toMatchObject({ description: 'Date', required: true, form: { day: 'yyyyMMdd' } });
    expect(node('BIG04')).toMatchObject({ description: 'Order number', required: false });
    expect(node('TDS01')?.form).toEqual({ kind: 'number', implied: 2 });
    set({ Transaction: 'shop/order', BIG01: "'20260130'", BIG02: './@id', TDS01: "'100'" });
    address();
    const { text, problems } = await run();
    expect(problems).toEqual([]);
    const body = ['ST*810*0001', 'BIG*20260130*7', 'TDS*100', 'SE*4*0001', 'ST*810*0002', 'BIG*20260130*8', 'TDS*100'];
    expect(text.split('~\n').slice(2, 9)).toEqual(body);
    expect(text).toMatch(/^ISA.*\*ZZ\*MILL +\*ZZ\*SHOP .*\nGS\*IN\*MILL\*SHOP\*.*\*004010~/);

    await save();
    const written = await (await loadTemplate(join(project.root, path))).transform(shop);
    expect(String(written).split('~').slice(2, 9)).toEqual(body);
    const { files } = await saveTest({ path, name: 'two', trusted: false }, project);
    expect(files).toEqual(['t.two.input.xml', 't.two.expected.edi']);
    expect(await readFile(join(project.root, files[1]), 'utf8')).toContain('GS*IN*MILL*SHOP*20260102*0304*');
    await expect(saveTest({ path, name: 'two', trusted: false }, project)).rejects.toThrow(/already/);
    await expect(saveTest({ path, name: '../x', trusted: false }, project)).rejects.toThrow(/letters/);
  });

  it('puts each fault on its line, and at the rule that can mend it', async () => {
    const { find, set, address, run } = await start('x12', 'standard:810');
    set({ BIG01: "'20261345'" });
    address();
    expect((await run()).problems).toMatchObject([
      { severity: 'error', outputLine: 4, ruleIndexes: find('BIG01')[1] },
      { severity: 'error', outputLine: 4, ruleIndexes: find('BIG02')[1] },
      { severity: 'error', outputLine: 5, ruleIndexes: find('TDS')[1] },
    ]);
  });

  it.each([
    [
      'edifact',
      'INVOIC',
      { BGM02_01: "'9'", DTM01_01: "'137'" },
      /UNB\+UNOC:3\+MILL\+SHOP.*\nUNH\+1\+INVOIC:D:96A:UN'\n[^]*UNS\+S'/,
    ],
    ['hl7', 'ADT_A01', {}, /^MSH\|\^~\\&\|\|MILL\|\|SHOP\|.*\|ADT\^A01\|1\|P\|2.5.1\n/],
    ['x12', '837P', {}, /\nST\*837\*0001\*005010X222A1~\n/],
  ])('fills in the headers of %s %s', async (format, type, values, headers) => {
    const { set, address, run } = await start(format, `standard:${type}`);
    set(values);
    address();
    expect((await run()).text).toMatch(headers);
  });
});

describe('other targets', () => {
  it('keeps the objects, arrays and types of a JSON sample', async () => {
    const sample =
      '{"head":{"from":{"name":"x"},"day":"2026-01-30"},"rows":[{"n":1,"of":{"what":"y"}}],"tags":["t"],"note":"z"}';
    const { set, run, node } = await start('json', 'shape.json', sample);
    expect(node('day')?.form).toMatchObject({ day: 'yyyy-MM-dd' });
    expect(JSON.parse((await run()).text)).toEqual({});
    set({ name: "'Ash'", rows: 'shop/order', n: './@id', what: './item' });
    expect(JSON.parse((await run()).text)).toEqual({
      head: { from: { name: 'Ash' } },
      rows: [
        { n: 7, of: { what: 'Anvil' } },
        { n: 8, of: { what: 'Bolt' } },
      ],
    });
  });

  it('reads a JSON Schema, with its references and what it requires', async () => {
    const part = {
      properties: {
        id: { type: 'integer' },
        due: { type: 'string', format: 'date' },
        parts: { type: 'array', items: { $ref: '#/$defs/part' } },
      },
      required: ['id'],
    };
    const extra = { properties: { size: { anyOf: [{ enum: ['S', 'L'] }, { type: 'null' }] } }, required: ['size'] };
    const schema = { type: 'array', items: { allOf: [{ $ref: '#/$defs/part' }, extra] }, $defs: { part } };
    const { set, run, node } = await start('json', 'schema.json', JSON.stringify(schema));
    expect([node('id')?.required, node('due')?.required, node('parts')?.repeats]).toEqual([true, false, true]);
    expect(node('size')?.codes).toEqual([{ value: 'S' }, { value: 'L' }]);
    set({ Item: 'shop/order', id: './@id' });
    expect(JSON.parse((await run()).text)).toEqual([7, 8].map((id) => ({ id, size: null })));
    const outside = JSON.stringify({ type: 'object', properties: { a: { $ref: 'other.json' } } });
    await expect(start('json', 'schema.json', outside)).rejects.toThrow(/"other.json", which is not in it/);
  });

  it.each([
    ['Id,Note,What', ','],
    ['Id;Note;What\r\n', ';'],
    ['\uFEFFId;Note;What\n1;2,50;x\n', ';'],
    ['Id\tNote\tWhat\n', '\t'],
  ])('writes the columns of the CSV file %j', async (sample, mark) => {
    const { set, run } = await start('csv', 'shape.csv', sample);
    set({ Row: 'shop/order', Id: './@id', What: './item' });
    expect((await run()).text.replaceAll('\r', '')).toBe('Id,Note,What\n7,,Anvil\n8,,Bolt\n'.replaceAll(',', mark));
  });

  it('marks what an XSD requires, leaves the rest out, and validates the preview', async () => {
    const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="slip"><xs:complexType><xs:sequence>
      <xs:element name="day" type="xs:date"/><xs:element name="note" type="xs:string" minOccurs="0"/></xs:sequence>
      <xs:attribute name="id" use="required"/><xs:attribute name="lang"/></xs:complexType></xs:element></xs:schema>`;
    const { node, set, run } = await start('xml', 'slip.xsd', schema);
    expect(['day', 'note', 'id', 'lang'].map((name) => node(name)?.required === true)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(node('day')?.form).toMatchObject({ day: 'yyyy-MM-dd' });
    set({ id: "'1'", day: "'soon'" });
    const { text, problems } = await run();
    expect(text.replace(/<\?.*\?>|\n */g, '')).toBe('<slip id="1"><day>soon</day></slip>');
    expect(problems).toMatchObject([{ severity: 'error', outputLine: 3, reason: expect.stringContaining('soon') }]);
  });
});

it.each([
  ['does not parse', '<MapRule output="bad" input="@UPPER(./item"/>', '<bad/>'],
  ['fails on a value', '<MapRule output="bad" input="@MULTIPLY(./item, 2)"/>', '<bad/>'],
  ['is a filter', '<MapRule output="bad" input="./item" filter="@NOPE()"/>', ''],
])('previews the rest when an expression %s', async (_, bad, left) => {
  const rules = `<MapRule output="O" input="@PARENT()" context="shop/order"/>${bad}<MapRule output="v" input="./item"/><MapRule output="O" input="@ENDPARENT()"/>`;
  const project = new ProjectFolder((await makeProject({ [path]: gxp(rules), 'in.xml': shop })).folder);
  const { document } = (await fileCalls(project).open({ path })).content as { document: TemplateDocument };
  const { run, problems } = await preview({ path, document, trusted: false }, project);
  expect(run?.output.text.replace(/<\?.*\?>|\n */g, '')).toBe(
    `<Out><O>${left}<v>Anvil</v></O><O>${left}<v>Bolt</v></O></Out>`,
  );
  expect(problems).toMatchObject([{ severity: 'error', isSetAside: true, location: { rule: 'Out/O/bad' } }]);
});
