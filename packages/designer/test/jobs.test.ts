import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { listStarters } from '../src/project/starters.js';
import { gxp, shop, usesModule } from './support/project.js';
import { serveProject } from './support/server.js';

describe('the preview', () => {
  it('traces each value, explains each group, and places a mistake in its expression', async () => {
    const rules = `<MapRule output="O" input="@PARENT()" context="shop/order"/><MapRule output="id" input="./@id" type="Attribute"/>
      <MapRule output="v" input="./item"/><MapRule output="O" input="@ENDPARENT()"/>`;
    const { call, openTemplate } = await serveProject({ 't.gxp': gxp(rules), 'in.xml': shop });
    const draft = await openTemplate('t.gxp');
    const { run, groups, problems } = await call('preview', draft);
    expect(problems).toEqual([]);
    expect(groups[1]).toMatchObject({
      ruleIndexes: [0],
      iterates: expect.stringContaining('shop/order'),
      streams: true,
    });
    expect(run?.values.root?.children?.[1].children).toMatchObject([
      { name: '@id', value: '8', origin: { ruleIndexes: [0, 0], inputs: [{ value: '8', line: 3 }] } },
      {
        name: 'v',
        value: 'Bolt',
        origin: { ruleIndexes: [0, 1], inputs: [{ path: 'shop/order/item', value: 'Bolt', line: 3 }] },
      },
    ]);

    const wrong = await call('preview', JSON.parse(JSON.stringify(draft).replaceAll('./item', "'a' + @NOPE(1)")));
    expect(wrong.problems).toMatchObject([
      { severity: 'error', ruleIndexes: [0, 1], property: 'value', start: 6, end: 11 },
    ]);
  });

  it('keeps to the limits that the designer was started with', async () => {
    const files = {
      't.gxp': gxp(`<MapRule output="v" input="${'('.repeat(120)}'x'${')'.repeat(120)}"/>`),
      'in.xml': shop,
    };
    const reasons = async (limits) => {
      const { call, openTemplate } = await serveProject(files, { limits });
      return (await call('preview', await openTemplate('t.gxp'))).problems.map(({ reason }) => reason);
    };
    expect(await reasons(undefined)).toEqual([expect.stringContaining('limit "expressionDepth" of 100')]);
    expect(await reasons({ expressionDepth: 150 })).toEqual([]);
  });

  it('stops a function that never returns when its request is dropped', async () => {
    const endless = `import { appendFileSync } from 'node:fs';
      export default { name: 'SPIN', parameters: [], evaluate() { for (;;) appendFileSync(new URL('beats', import.meta.url), '.'); } };`;
    const { call, openTemplate, folder } = await serveProject({
      't.gxp': gxp('<MapRule output="v" input="@SPIN()"/>', usesModule),
      'in.xml': shop,
      'functions.mjs': endless,
    });
    const [beats, controller] = [join(folder, 'beats'), new AbortController()];
    const running = call('preview', { ...(await openTemplate('t.gxp')), trusted: true }, controller.signal);
    await expect.poll(() => existsSync(beats), { timeout: 30_000 }).toBe(true);
    controller.abort();
    await expect(running).rejects.toThrow(/abort/);
    const isStill = async () => (await stat(beats)).size === (await setTimeout(300).then(() => stat(beats))).size;
    await expect.poll(isStill, { timeout: 30_000 }).toBe(true);
    expect((await call('functions', { path: 't.gxp' })).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['IF', 'CONCAT', 'JDBCLOOKUP']),
    );
  });
});

it('starts a template from a sample, a dictionary or an output structure', async () => {
  const order = await readFile(join(import.meta.dirname, 'fixtures/order.edi'), 'utf8');
  const { call } = await serveProject({
    'in.xml': shop,
    'target.csv': 'Id,Unit Price\n1,2\n',
    'odd.edi': order.replace('ST*850', 'ST*601'),
  });
  const start = (request: object) =>
    call('newTemplate', { path: 'maps/t.gxp', outputFormat: 'json', copyInput: false, ...request });
  const outputOf = async (request: object) =>
    (await call('preview', { path: 'maps/t.gxp', document: await start(request), trusted: false })).run!.output.text;

  expect(await start({ sample: 'order.edi' })).toMatchObject({
    sample: { path: '../order.edi' },
    input: { format: 'X12', structureFile: { path: 'standard' } },
  });
  expect((await start({ sample: 'odd.edi' })).input).toEqual({ format: 'X12' });
  expect(await outputOf({ sample: 'in.xml', outputFormat: 'csv', copyInput: true })).toMatch(
    /^id,item\r?\n7,Anvil\r?\n8,Bolt\r?\n$/,
  );
  expect(
    JSON.parse(await outputOf({ sample: 'stock.txt', inputStructure: 'stock-layout.xml', copyInput: true }))
      .Record_ST[1].Count,
  ).toBe('0006');
  expect((await start({ inputStructure: 'stock-layout.xml' })).input.format).toBe('FIXEDWIDTH');
  expect(
    (await start({ sample: 'in.xml', outputFormat: 'csv', outputStructure: 'target.csv' })).mapping.root,
  ).toMatchObject({
    name: 'CSV',
    rules: [
      {
        name: 'Row',
        rules: [
          { name: 'Id', value: '' },
          { name: 'Unit Price', value: '' },
        ],
      },
    ],
  });
  expect(
    (await start({ sample: 'in.xml', outputFormat: 'fixedwidth', outputStructure: 'stock-layout.xml' })).mapping.root,
  ).toMatchObject({
    rules: [{ name: 'Record_ST', rules: [{ name: 'Sku' }, { name: 'Count' }] }],
  });
  await expect(start({})).rejects.toThrow(/Choose the input format/);
});

it("points at the item of a dictionary's mistake", async () => {
  const { call } = await serveProject();
  const dictionary = {
    format: 'swift' as const,
    messages: [{ id: '199', children: [{ kind: 'field' as const, id: 'x' }] }],
  };
  expect((await call('tryDictionary', { dictionary })).problems).toMatchObject([
    { itemKeys: ['messages', '0', 'children', '0'] },
  ]);
});

it.each([
  ['qualified', '<parts xmlns="urn:a"><sku/><note/></parts>'],
  ['unqualified', '<ns1:parts xmlns:ns1="urn:a"><sku/><note/></ns1:parts>'],
])('writes the nodes and namespaces of an output schema with %s elements', async (form, expected) => {
  const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:a" elementFormDefault="${form}">
    <xs:element name="parts"><xs:complexType><xs:sequence><xs:element name="sku" type="xs:string"/><xs:element name="note" type="xs:string" maxOccurs="9"/></xs:sequence></xs:complexType></xs:element></xs:schema>`;
  const { call } = await serveProject({ 'in.xml': shop, 'out.xsd': schema });
  const document = await call('newTemplate', {
    path: 't.gxp',
    sample: 'in.xml',
    outputFormat: 'xml',
    outputStructure: 'out.xsd',
    copyInput: false,
  });
  const { run } = await call('preview', { path: 't.gxp', document, trusted: false });
  expect(run?.output.text.replace(/<\?.*\?>|\n */g, '')).toBe(expected);
});

it.each(['builtin:810', 'standard:810'])(
  'outlines %s as segments with elements, and without delimiters',
  async (outputStructure) => {
    const { call } = await serveProject({ 'in.xml': shop });
    const request = {
      path: 't.gxp',
      sample: 'in.xml',
      outputFormat: 'x12',
      outputStructure,
      copyInput: false,
    };
    const { output, mapping } = await call('newTemplate', request);
    expect(output.structureFile).toEqual({ path: outputStructure });
    expect(mapping.root.rules[0]).toHaveProperty(
      ['rules', 0],
      expect.objectContaining({
        name: 'ISA',
        rules: expect.arrayContaining([expect.objectContaining({ name: 'ISA06', value: '' })]),
      }),
    );
  },
);

it('previews a new transform into the common standard layouts', { timeout: 120_000 }, async () => {
  const { call } = await serveProject({ 'in.xml': shop });
  const starters = await listStarters();
  expect(starters.map(({ reference }) => reference)).toEqual(
    expect.arrayContaining(['standard:856', 'standard:837I', 'standard:ORU_R01', 'standard:MT940']),
  );
  for (const { format, reference } of starters.filter(({ reference }) =>
    /:(8[135]\d[PI]?|99\d|ORDERS|INVOIC|DESADV|CONTRL|MT\d+)$/.test(reference),
  )) {
    const request = { path: 't.gxp', sample: 'in.xml', outputFormat: format, outputStructure: reference };
    const document = await call('newTemplate', { ...request, copyInput: false });
    const { run, problems } = await call('preview', { path: 't.gxp', document, trusted: false });
    const id = /:(\d{3}|[A-Z]+)/.exec(reference)?.[1];
    expect(
      // What is still to be mapped is listed as faults of the output.
      problems.filter(({ severity, outputLine }) => severity === 'error' && outputLine === undefined),
      reference,
    ).toEqual([]);
    const swift = reference.includes('MT5') ? ':16R:GENL\r\n:23G:NEWM\r\n:16S:GENL\r\n-' : ':20:NONREF';
    expect(run?.output.text).toContain({ x12: `~\nST*${id}*0001~`, edifact: `'\nUNH+1+${id}'`, swift }[format]);
  }
});

it('starts a template on a sample that needs an option before it reads', async () => {
  const { call } = await serveProject({ 'in.csv': Buffer.from('a,b\ncaf\xe9,2\n', 'latin1') });
  const { input, sample } = await call('newTemplate', {
    path: 't.gxp',
    sample: 'in.csv',
    outputFormat: 'xml',
    copyInput: false,
  });
  expect((await call('structure', { path: 't.gxp', side: input, sample })).problems).toMatchObject([
    { code: 'BAD_ENCODING' },
  ]);
  const side = { ...input, parameters: [{ name: 'encoding', value: 'windows-1252' }] };
  expect((await call('structure', { path: 't.gxp', side, sample })).nodes).toContainEqual(
    expect.objectContaining({ name: 'a', example: 'café' }),
  );
});

it('maps a copy of a sample with every column that a row can hold, and says what it cannot copy', async () => {
  const { call } = await serveProject({
    'in.json': '[{"id":1,"tags":[]},{"id":2,"tags":["new"]}]',
    'in.xml': '<note><body>Call <b>Ada</b> back</body></note>',
  });
  const start = (sample: string, outputFormat: string) =>
    call('newTemplate', { path: 't.gxp', sample, outputFormat, copyInput: true });
  const { run } = await call('preview', { path: 't.gxp', document: await start('in.json', 'csv'), trusted: false });
  expect(run!.output.text.split(/\r?\n/)).toEqual(['id,tags', '1,', '2,new', '']);
  expect((await start('in.xml', 'json')).warnings).toEqual([expect.stringContaining('note/body holds text')]);
});

it('maps a copy of the start of a large sample, whatever follows, and says so', { timeout: 60_000 }, async () => {
  const record = `{"id":1,"note":"${'n'.repeat(2000)}","tags":["new"]},`;
  const { call } = await serveProject({ 'in.json': `[${record.repeat(4400)}{"id":oops` });
  const request = { path: 't.gxp', sample: 'in.json', outputFormat: 'csv', copyInput: true };
  const { mapping, warnings } = await call('newTemplate', request);
  expect(mapping.root.rules).toMatchObject([{ rules: [{ name: 'id' }, { name: 'note' }, { name: 'tags' }] }]);
  expect(warnings).toEqual([expect.stringContaining('first 8 MiB')]);
});
