import { checkDictionary, xmlDictionaryStructure } from '@transloom/dictionary-model';
import { defaultLimits } from '@transloom/stream-core';
import { describe, expect, it } from 'vitest';
import { importDtd } from '../src/xml-schema/import-dtd.js';
import { importXsd } from '../src/xml-schema/import-xsd.js';

function structureOf(importer, text, files = {}, warn = () => {}) {
  const resolver = { read: (file) => (file in files ? { file, bytes: Buffer.from(files[file]) } : undefined) };
  const dictionary = importer({ bytes: Buffer.from(text), file: 'main', resolver, warn, limits: defaultLimits });
  expect(checkDictionary(dictionary)).toEqual([]);
  return xmlDictionaryStructure(dictionary);
}

/** `*` repeats, `!` is required, `~` is open; ordered children stand in round brackets, others in curly ones. */
function sketch({ name, repeats, required, type, open, ordered, attributes = [], children }, depth = 3) {
  const marks = `${repeats ? '*' : ''}${required ? '!' : ''}${open ? '~' : ''}${type ? `:${type}` : ''}`;
  const head = name + marks + attributes.map((each) => `@${sketch(each)}`).join('');
  const inner = depth > 0 && children?.map((child) => sketch(child, depth - 1)).join(' ');
  return inner ? head + (ordered ? `(${inner})` : `{${inner}}`) : head;
}

describe('XSD', () => {
  const schema = (body, more = '') => `<x:schema xmlns:x="http://www.w3.org/2001/XMLSchema" ${more}>${body}</x:schema>`;
  const el = (name, more = '') => `<x:element name="${name}" type="x:string" ${more}/>`;
  const seq = (...parts) => `<x:sequence>${parts.join('')}</x:sequence>`;
  const root = (content) => `<x:element name="R"><x:complexType>${content}</x:complexType></x:element>`;
  const type = (name, content) => `<x:complexType name="${name}">${content}</x:complexType>`;
  const derive = (how, base, content) =>
    `<x:complexContent><x:${how} base="${base}">${content}</x:${how}></x:complexContent>`;

  it.each([
    [
      'counts',
      root(seq(el('A'), el('B', 'minOccurs="0" maxOccurs="2"'), el('C', 'minOccurs="0" maxOccurs="0"'))),
      'R(A! B*)',
    ],
    ['a choice', root(`<x:choice>${el('A')}${el('B')}</x:choice>`), 'R(A B)'],
    ['a repeating sequence', root(`<x:sequence maxOccurs="unbounded">${el('A')}${el('B')}</x:sequence>`), 'R{A*! B*!}'],
    ['all', root(`<x:all>${el('A')}${el('B')}</x:all>`), 'R{A! B!}'],
    ['one name twice', root(seq(el('A'), el('B'), el('A'))), 'R{A*! B!}'],
    [
      'one name in two branches',
      root(`<x:choice>${seq(el('A'), el('B'))}${seq(el('B'), el('A'))}</x:choice>`),
      'R{A! B!}',
    ],
    ['wildcards', root(seq('<x:element name="A"/><x:any/>')), 'R~{A!~}'],
    ['nil', root(seq(el('A', 'nillable="true"'))), 'R(A!@nil)'],
    [
      'groups',
      root('<x:group ref="G" maxOccurs="3"/><x:attributeGroup ref="H"/><x:attribute ref="xml:lang"/>') +
        `<x:group name="G">${seq(el('A'))}</x:group>` +
        '<x:attributeGroup name="H"><x:attribute name="ok" type="x:boolean" use="required"/></x:attributeGroup>',
      'R@ok!:boolean@lang(A*!)',
    ],
    [
      'extension',
      root(derive('extension', 'B', seq(el('C')))) + type('B', `${seq(el('A'))}<x:attribute name="k"/>`),
      'R@k(A! C!)',
    ],
    [
      'restriction',
      root(derive('restriction', 'B', `${seq(el('A'))}<x:attribute name="k" use="prohibited"/>`)) +
        type('B', `${seq(el('A', 'maxOccurs="9"'))}<x:attribute name="k"/><x:attribute name="m"/>`),
      'R@m(A!)',
    ],
    [
      'types that xsi:type may choose',
      `<x:element name="R" type="B"/>${type('B', seq(el('A')))}${type('D', derive('extension', 'B', seq(el('C'))))}`,
      'R@type{A! C}',
    ],
    [
      'simple content',
      root('<x:simpleContent><x:extension base="Sum"><x:attribute name="ccy"/></x:extension></x:simpleContent>') +
        '<x:simpleType name="Sum"><x:restriction base="x:decimal"/></x:simpleType>',
      'R:number@ccy',
    ],
    [
      'substitution groups',
      '<x:element name="H" type="x:int" abstract="true"/><x:element name="A" substitutionGroup="H"/>' +
        `<x:element name="B" substitutionGroup="A"/>${root(seq('<x:element ref="H"/>'))}`,
      'R(A:number B:number)',
    ],
    ['recursion', root(seq('<x:element ref="R" minOccurs="0"/>')), 'R(R(R(R)))'],
  ])('reads %s', (_, body, expected) => expect(sketch(structureOf(importXsd, schema(body)))).toBe(expected));

  it('follows includes and imports, even in a circle', () => {
    const links = '<x:include schemaLocation="inc"/><x:import namespace="urn:o" schemaLocation="other"/>';
    const main = schema(
      links + root(seq('<x:element ref="A"/><x:element ref="o:B"/>', el('C'))),
      'targetNamespace="urn:m" xmlns="urn:m" xmlns:o="urn:o"',
    );
    const files = {
      main,
      inc: schema(`<x:element name="A" type="T"/>${type('T', seq(el('D', 'form="qualified"')))}`),
      other: schema(`<x:import namespace="urn:m" schemaLocation="main"/>${el('B')}`, 'targetNamespace="urn:o"'),
    };
    const structure = structureOf(importXsd, main, files);
    expect(sketch(structure)).toBe('R(A!(D!) B! C!)');
    expect(structure.children.map(({ namespace }) => namespace)).toEqual(['urn:m', 'urn:o', undefined]);
  });

  it('applies a redefinition', () => {
    const main = schema(
      `<x:redefine schemaLocation="base">${type('T', derive('extension', 'T', seq(el('B'))))}</x:redefine>`,
    );
    const base = schema(`<x:element name="R" type="T"/>${type('T', seq(el('A')))}`);
    expect(sketch(structureOf(importXsd, main, { base }))).toBe('R(A! B!)');
  });

  it('warns of an import that it does not fetch, and rules out nothing inside it', () => {
    const codes = [];
    const link = '<x:import namespace="urn:o" schemaLocation="https://example.invalid/o.xsd"/>';
    const main = schema(link + root(seq('<x:element ref="o:B"/>')), 'xmlns:o="urn:o"');
    expect(sketch(structureOf(importXsd, main, {}, ({ code }) => codes.push(code)))).toBe('R(B!~)');
    expect(codes).toEqual(['DICTIONARY_IMPORT_PARTIAL']);
  });

  it.each([
    ['\n<x:element name="R" type="Nope"/>', /^main:2:1: The type "Nope" is not defined/],
    ['<x:include schemaLocation="gone"/>', /"gone" does not exist/],
    [`${root('<x:group ref="G"/>')}<x:group name="G">${seq('<x:group ref="G"/>')}</x:group>`, /in terms of itself/],
    [`<x:element name="R" type="T"/>${type('T', derive('extension', 'T', ''))}`, /in terms of itself/],
    [root(seq(el('A', 'maxOccurs="many"'))), /Expected a count/],
    ['', /no element/],
  ])('refuses a faulty schema (%#)', (body, message) =>
    expect(() => structureOf(importXsd, schema(body))).toThrow(message),
  );
});

describe('DTD', () => {
  it('reads content models, attributes, parameter entities and conditional sections', () => {
    const dtd = `<?xml version="1.0" encoding="UTF-8"?>
      <!ENTITY % text "(#PCDATA)"> <!ENTITY % draft "IGNORE"> <!ENTITY % more SYSTEM "more"> %more;
      <![%draft;[ <!ELEMENT Order ANY> ]]>
      <![INCLUDE[ <!ELEMENT Order (Id, (Line | Note)*, Extra?)> ]]>
      <!ATTLIST Order xmlns CDATA #FIXED "urn:o" kind (a|b) #REQUIRED>
      <!ELEMENT Line (Id, Line+)> <!ELEMENT Note (#PCDATA | Id)*> <!ELEMENT Extra ANY>`;
    const structure = structureOf(importDtd, dtd, { more: '<!ELEMENT Id %text;>' });
    expect(sketch(structure, 2)).toBe('Order@kind!{Id! Line*(Id! Line*!) Note*(Id*) Extra~}');
  });

  it.each([
    ['<!ELEMENT a (b, c | d)>', /list in brackets/],
    ['<!ELEMENT a (b>', /list in brackets/],
    ['\n%nope;', /^main:2:1: .*not declared/],
    ['<!ENTITY % a "&#37;a;">%a;', /refers to itself/],
  ])('refuses %j', (text, message) => expect(() => structureOf(importDtd, text)).toThrow(message));
});

it('reads a schema in UTF-8 that declares UTF-16, as .NET writes it', () => {
  const schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="é"/></schema>';
  expect(structureOf(importXsd, `<?xml version="1.0" encoding="utf-16"?>${schema}`).name).toBe('é');
});
