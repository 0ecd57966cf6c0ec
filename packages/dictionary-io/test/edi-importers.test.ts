import { resolveTransactionSet } from '@transloom/dictionary-model';
import { describe, expect, it } from 'vitest';
import { detectDictionaryKind, loadDictionary } from '../src/index.js';
import { loadFrom } from './memory-files.js';

const resolved = (dictionary) => resolveTransactionSet(dictionary, dictionary.transactionSets[0]);

describe('pyx12', () => {
  const element = (seq, codes, more = '') =>
    `<element xid="E"><data_ele>98</data_ele><usage>R</usage><seq>${seq}</seq>${more}
      <valid_codes>${codes.map((code) => `<code>${code}</code>`).join('')}</valid_codes></element>`;
  const segment = (id, pos, body = '') => `<segment xid="${id}" usage="S" pos="${pos}">${body}</segment>`;
  const loop = (id, pos, body, more = '') =>
    `<loop xid="${id}" ${more}><pos>${pos}</pos><repeat>&gt;1</repeat>${body}</loop>`;
  const amount = `<syntax>P0102</syntax><element xid="AMT02" data_ele="610" usage="N" seq="02"><valid_codes external="hues"/></element>`;
  const detail = loop(
    '2000A',
    1,
    segment('HL', 1, element(3, ['20'])) +
      loop('2010A', 5, segment('NM1', 5, element(1, ['85']))) +
      loop('2010B', 5, segment('NM1', 5, element(1, ['87'])) + segment('DMG', 6, element(1, ['D8']))) +
      loop('LS_LOOP', 9, segment('LS', 1) + loop('2700', 2, segment('AMT', 1, amount)) + segment('LE', 3)),
  );
  const transaction =
    segment('ST', 1, element(1, ['837'])) + loop('DETAIL', 2, detail, 'type="wrapper"') + segment('SE', 3);
  const group = segment('GS', 1, element(8, ['005010X222A1'])) + loop('ST_LOOP', 2, transaction);
  const files = {
    'maps/claim.xml': `<transaction xid="837Q">${loop('ISA_LOOP', 1, loop('GS_LOOP', 1, group))}</transaction>`,
    'maps/dataele.xml':
      '<data_elements><data_ele ele_num="610" data_type="N2" min_len="1" max_len="15"/></data_elements>',
    'maps/codes.xml': '<codesets><codeset><id>hues</id><version><code>RED</code></version></codeset></codesets>',
  };

  it('gives levels, qualifiers, bounds and types', async () => {
    const { dictionary, warnings } = await loadFrom(files);
    const { id, version, children } = resolved(dictionary);
    expect([id, version, warnings]).toEqual(['837', '005010X222A1', []]);
    expect(children).toMatchObject([{ id: 'ST' }, { id: '2000A', hierarchical: true, max: 'unbounded' }, { id: 'SE' }]);
    const [level, first, second, start, bounded, end] = children[1].children;
    expect(level.qualifiers).toEqual([{ element: 3, values: ['20'] }]);
    expect(second.children.map(({ qualifiers }) => qualifiers)).toEqual([[{ element: 1, values: ['87'] }], undefined]);
    expect(first.sequence).toBeTypeOf('number');
    expect(second.sequence).toBe(first.sequence);
    expect([start.id, bounded.bounded, end.id]).toEqual(['LS', true, 'LE']);
    expect(bounded.children[0]).toMatchObject({
      rules: [{ kind: 'paired', positions: [1, 2] }],
      elements: [{ position: 2, usage: 'forbidden', type: 'N', decimals: 2, maxLength: 15, codes: [{ value: 'RED' }] }],
    });
    expect(dictionary.headers[0].segments[0].elements[0].codes).toBeUndefined();
  });

  it('says what it lacks without the files beside it', async () => {
    const { warnings } = await loadFrom({ 'claim.xml': files['maps/claim.xml'] });
    expect(warnings).toEqual([expect.stringContaining('dataele.xml'), expect.stringContaining('codes.xml')]);
  });
});

describe('StAEDI', () => {
  const schema = (body) => `<schema xmlns="http://xlate.io/EDISchema/v4">${body}</schema>`;
  const standard = schema(`
    <transaction><sequence>
      <segment type="BEG" minOccurs="1"/>
      <loop code="L1" maxOccurs="9"><sequence><segment type="N1"/></sequence></loop>
    </sequence></transaction>
    <elementType name="E1" base="numeric" scale="2" maxLength="6"><version minVersion="4" maxLength="8"/></elementType>
    <elementType name="E2" maxLength="3"/>
    <segmentType name="BEG"><sequence><element type="E1" minOccurs="1"/><any/></sequence></segmentType>
    <segmentType name="N1"><sequence><element type="E2"/><element type="E2"/></sequence>
      <syntax type="list"><position>1</position><position>2</position></syntax></segmentType>`);

  it('gives types and rules, and finds the transaction type', async () => {
    expect(resolved((await loadFrom({ 'order.xml': standard })).dictionary)).toMatchObject({
      id: '850',
      children: [
        { id: 'ST' },
        {
          id: 'BEG',
          usage: 'required',
          open: true,
          elements: [{ type: 'N', decimals: 2, minLength: 1, maxLength: 8 }],
        },
        {
          id: 'L1',
          max: 9,
          children: [{ usage: 'required', rules: [{ kind: 'listConditional', positions: [1, 2] }] }],
        },
        { id: 'SE' },
      ],
    });
  });

  it('narrows an included standard by an implementation', async () => {
    const party = (
      code,
    ) => `<loop code="${code}" type="L1" discriminator="1" maxOccurs="1"><sequence><segment type="N1">
      <sequence><element position="1"><enumeration><value>${code}</value></enumeration></element></sequence></segment></sequence></loop>`;
    const { dictionary } = await loadFrom({
      'x/guide/partner.xml': schema(`<include schemaLocation="classpath:edi/base/order.xml"/>
        <implementation><sequence>${party('BY')}${party('SU')}</sequence></implementation>`),
      'x/base/order.xml': standard,
    });
    const [, buyer, supplier] = resolved(dictionary).children;
    expect([buyer.id, buyer.max, buyer.sequence === supplier.sequence]).toEqual(['BY', undefined, true]);
    expect(supplier.children[0]).toMatchObject({
      qualifiers: [{ element: 1, values: ['SU'] }],
      elements: [{ maxLength: 3 }, { usage: 'forbidden' }],
    });
  });

  it('serves every type when nothing shows one, and says so', async () => {
    const files = { 'other.xml': standard.replaceAll('BEG', 'ZZZ') };
    const { dictionary, warnings } = await loadFrom(files);
    expect([dictionary.transactionSets[0].id, warnings.length]).toEqual(['*', 1]);
    expect(resolved((await loadFrom(files, { type: '940' })).dictionary).id).toBe('940');
  });
});

it('imports a pydifact message with the segments above it', async () => {
  const { dictionary } = await loadFrom({
    'd/messages/m.xml': `<message><defaults><data_element id="0065" value="ORDERS"/></defaults>
      <segment id="UNH" maxrepeat="1" required="true"/><group id="SG1" maxrepeat="99"><segment id="QTY" maxrepeat="1"/></group></message>`,
    'd/segments.xml': `<segments><segment id="QTY"><composite_data_element id="C186" required="true" repeat="1">
      <data_element id="6063" type="an" length="3"/><data_element id="6060" type="n" maxlength="15"/></composite_data_element></segment></segments>`,
  });
  const components = [
    { position: 1, id: '6063', type: 'AN', minLength: 3, maxLength: 3 },
    { position: 2, id: '6060', type: 'R', maxLength: 15 },
  ];
  const quantity = {
    kind: 'segment',
    id: 'QTY',
    elements: [{ position: 1, id: 'C186', usage: 'required', components }],
  };
  expect(resolved(dictionary)).toEqual({
    standard: 'edifact',
    id: 'ORDERS',
    children: [
      { kind: 'segment', id: 'UNH', usage: 'required' },
      { kind: 'loop', id: 'SG1', max: 99, children: [quantity] },
    ],
  });
});

it('imports HL7 down to subcomponents', async () => {
  const { version, children } = resolved(await loadDictionary('hl7-dictionary:2.5:ADT_A01'));
  const identifiers = children.find(({ id }) => id === 'PID').elements[2];
  expect(version).toBe('2.5');
  expect(identifiers).toMatchObject({ position: 3, id: 'CX', usage: 'required', max: 'unbounded' });
  expect(identifiers.components[3].components.map(({ position }) => position)).toEqual([1, 2, 3]);
  await expect(loadDictionary('hl7-dictionary:../x')).rejects.toThrow('Expected an HL7 version');
});

it.each([
  ['<?xml version="1.0"?><!-- <a> --><xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>', 'xsd'],
  ['<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://xlate.io/EDISchema/v4"/>', 'xsd'],
  ['<!ELEMENT a EMPTY>', 'dtd'],
  ['<!DOCTYPE a [<!ELEMENT a EMPTY>]><a/>', undefined],
  ['<FIXED_WIDTH/>', 'fixedwidth'],
  ['BEGIN_SEGMENT_SECTION', 'we60'],
  ['       01 REC.\n          05 A PIC X.', 'copybook'],
  ['ISA*00*', undefined],
])('tells the kind of %s', (text, kind) => expect(detectDictionaryKind(Buffer.from(text))).toBe(kind));
