import { readXml } from '@transloom/reader-xml';
import { parseOptions, runStages, runStagesSync, textOf } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { iwayEmbeddedRequestWriter, iwayRequestWriter, writeXml, xmlWriter } from '../src/index.js';

const COMPACT = { declaration: false, lineEnd: '' };
const leaf = (name, text, more = {}) => ({ name, text, ...more });
const group = (name, ...children) => ({ name, children });

/** Writes a tree as one node and as events, which must agree. */
function write(tree, options = COMPACT, writer = xmlWriter) {
  const whole = writer.write(tree, options).toString();
  expect(runStagesSync({ writer: writer.stage(options) }, [treeToEvents(tree)]).bytes.toString()).toBe(whole);
  return whole;
}

describe('layout', () => {
  const tree = group('a', group('b', leaf('c', ' 1 ')), leaf('d', ''));

  it('declares UTF-8 and indents by four', () => {
    expect(write(tree, {})).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<a>\n    <b>\n        <c> 1 </c>\n    </b>\n    <d/>\n</a>\n',
    );
  });

  it('puts everything at the margin with an indent of 0', () => {
    expect(write(tree, { declaration: false, indent: 0, lineEnd: '\r\n', selfClose: false })).toBe(
      '<a>\r\n<b>\r\n<c> 1 </c>\r\n</b>\r\n<d></d>\r\n</a>\r\n',
    );
  });

  it.each(['<p><b>a</b> tail</p>', '<p>x<a><b/></a></p>', '<a><!--c-->1</a>'])('adds no white space to %s', (xml) => {
    expect(writeXml(readXml(xml, { comments: true }), { declaration: false }).toString()).toBe(`${xml}\n`);
  });

  it('warns when text follows children that it has indented', () => {
    const codes = [];
    const events = treeToEvents(readXml('<p><b/>tail</p>'));
    runStagesSync({ writer: xmlWriter.stage() }, [events], { onWarning: ({ code }) => codes.push(code) });
    expect(codes).toEqual(['XML_INDENTED_TEXT']);
  });

  it('writes a style sheet, a DOCTYPE, a header and a footer', () => {
    const options = { ...COMPACT, stylesheet: 'a"&?>.xsl', doctype: 'a.dtd', header: 'x|y', footer: 'z' };
    expect(write(group('a'), options)).toBe(
      '<?xml-stylesheet type="text/xsl" href="a&quot;&amp;?&gt;.xsl"?><!--x--><!--y--><!DOCTYPE a SYSTEM "a.dtd"><a/><!--z-->',
    );
  });

  it('takes the parameters of an iWay template', () => {
    const given = {
      Indent: '1',
      Namespace: 'false',
      NullTag: 'Remove All Empty Nodes',
      encoding: 'UTF-8',
      Declaration: 'false',
    };
    const options = parseOptions(
      xmlWriter.options,
      Object.entries({ ...given, DtdDeclaration: 'false', Header: '', Footer: '' }),
      '',
    );
    expect(write(tree, options)).toBe('<a>\n <b>\n  <c> 1 </c>\n </b>\n</a>\n');
  });

  it.each([
    ['doNotOptimize', '<r><g><h><e/></h></g><a k=""/><s> </s></r>'],
    ['removeEmptyGroupNodes', '<r><a k=""/><s> </s></r>'],
    ['removeAllEmptyNodes', '<r><s> </s></r>'],
  ])('follows %s', (optimization, expected) => {
    expect(write(readXml('<r><g><h><e/></h></g><a k=""/><s> </s></r>'), { ...COMPACT, optimization })).toBe(expected);
    expect(write(group('r', group('g')), { ...COMPACT, optimization })).toMatch(/^<r/);
  });
});

describe('values', () => {
  it('escapes markup, and white space that a parser would change', () => {
    const value = 'AT&T; <a> "q"\t\r\n]]>';
    expect(write(leaf('a b', value, { attributes: [{ name: 'xmlns', value }] }))).toBe(
      '<a_x0020_b _x0078_mlns="AT&amp;T; &lt;a&gt; &quot;q&quot;&#9;&#13;&#10;]]&gt;">AT&amp;T; &lt;a&gt; "q"\t&#13;\n]]&gt;</a_x0020_b>',
    );
  });

  it('keeps CDATA and comments closed', () => {
    const tree = group('a', leaf('#cdata', ']]>\r', { kind: 'cdata' }), leaf('#comment', '-->', { kind: 'comment' }));
    const codes = [];
    expect(writeXml(tree, { ...COMPACT, onWarning: ({ code }) => codes.push(code) }).toString()).toBe(
      '<a><![CDATA[]]]]><![CDATA[>]]>&#13;<![CDATA[]]><!--- ->--></a>',
    );
    expect(codes).toEqual(['XML_COMMENT_CHANGED']);
  });

  it.each(['\0', 'a\x1fb', '\uFFFF', '\uD800'])('refuses %j at its place', (text) => {
    const tree = { ...group('r', leaf('a', text)), line: 3, column: 1 };
    expect(() => writeXml(tree)).toThrow(/^input:3:1: XML cannot carry .*path r\/a/);
    expect(() => writeXml(leaf('a', '', { attributes: [{ name: 'b', value: text }] }))).toThrow(/cannot carry/);
  });

  it('carries control characters there and back when asked', () => {
    const attributes = [
      { name: 'component', value: '\x1f' },
      { name: 'end', value: '\x1c\r\n' },
      { name: 'x', value: '_x001F_' },
    ];
    const tree = { ...group('Interchange', leaf('ISA16', '\x1f')), attributes };
    const back = readXml(writeXml(tree, { controlCharacters: 'escape' }));
    expect(back).toMatchObject(tree);
    expect(back.namespaces).toBeUndefined();
  });

  it('writes references for what the encoding lacks', () => {
    expect(writeXml(leaf('a', 'é€😀'), { encoding: 'latin1', lineEnd: '' }).toString('latin1')).toBe(
      '<?xml version="1.0" encoding="ISO-8859-1"?><a>é&#x20AC;&#x1F600;</a>',
    );
    expect(() => writeXml(leaf('€', ''), { encoding: 'latin1' })).toThrow(/cannot carry/);
    expect(writeXml(leaf('a', ''), { encoding: 'utf-16' }).toString('utf16le')).toMatch(/^\uFEFF<\?xml .*"UTF-16"/);
  });

  it('writes a long text whole', () => {
    const text = `x${'😀<'.repeat(50_000)}`;
    expect(readXml(writeXml(leaf('a', text))).text).toBe(text);
  });

  it('gives back any tree through the reader', () => {
    const unit = fc.constantFrom(...'a1 \t\r\n<>&"\']:_\x01é😀', '_x0020_', '_x0001', '\uD800a');
    const [name, text] = [fc.string({ unit, maxLength: 3 }), fc.string({ unit, maxLength: 6 })];
    const namespace = fc.constantFrom(
      {},
      {},
      { namespace: 'u' },
      { namespace: 'v', prefix: 'p' },
      { namespace: 'w', prefix: 'p' },
    );
    const attribute = fc.tuple(name, text, namespace).map(([name, value, more]) => ({ name, value, ...more }));
    const attributes = fc.uniqueArray(attribute, { selector: ({ name }) => name, maxLength: 3 });
    const { node } = fc.letrec((tie) => ({
      node: fc
        .tuple(name, namespace, attributes, tie('body'))
        .map(([name, more, attributes, body]) => ({ name, ...more, attributes, ...body })),
      body: fc.oneof(
        { maxDepth: 3 },
        fc.record({ text }),
        fc.record({ children: fc.array(tie('node'), { minLength: 1, maxLength: 3 }) }),
      ),
    }));
    const meaning = (each) => [
      [each.name, each.namespace, each.value ?? textOf(each)],
      (each.attributes ?? []).map(meaning),
      (each.children ?? []).map(meaning),
    ];
    fc.assert(
      fc.property(node, fc.constantFrom('utf-8', 'utf-16be'), (tree, encoding) => {
        expect(meaning(readXml(writeXml(tree, { encoding, controlCharacters: 'escape' })))).toEqual(meaning(tree));
      }),
      { seed: 3, numRuns: 250 },
    );
  });

  it('writes the same text on the fast path for UTF-8 as in UTF-16', () => {
    const unit = fc.constantFrom(...'abcdefg \t\r\n<>&"\x7Fé€😀');
    const text = fc.oneof(
      fc.string({ unit, maxLength: 4 }),
      fc.tuple(unit, fc.nat(60)).map(([last, length]) => 'x'.repeat(length) + last),
      fc.tuple(unit, fc.nat(3000)).map(([each, count]) => each.repeat(count)),
    );
    const name = fc.constantFrom(
      'a',
      'ab',
      'abc',
      'abcd',
      'abcdefghij',
      'abcdefghijklmno',
      'é€',
      ...[253, 254, 255, 256].map((length) => 'n'.repeat(length)),
    );
    const attributes = fc.option(
      text.map((value) => [
        { name: 'k', value },
        { name: 'é'.repeat(value.length % 300 || 1), value: 'v' },
      ]),
      { nil: undefined, freq: 2 },
    );
    const { element } = fc.letrec((tie) => ({
      element: fc.record({ name, attributes, children: fc.array(tie('child'), { maxLength: 8 }) }),
      child: fc.oneof(
        { maxDepth: 3 },
        { weight: 8, arbitrary: fc.record({ name, attributes, text }) },
        { weight: 3, arbitrary: tie('element') },
        { weight: 1, arbitrary: fc.record({ name, kind: fc.constantFrom('text', 'cdata', 'comment'), text }) },
      ),
    }));
    const layouts = fc.record({
      indent: fc.nat(9),
      lineEnd: fc.constantFrom('lf', 'crlf', 'none'),
      selfClose: fc.boolean(),
    });
    fc.assert(
      fc.property(element, layouts, (tree, layout) => {
        const write = (encoding) =>
          writeXml(tree, { ...layout, encoding, declaration: false, onWarning() {} }).toString(encoding);
        expect(`\uFEFF${write('utf-8')}`).toBe(write('utf-16le'));
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe('namespaces', () => {
  it('declares each once, where it is first needed', () => {
    const p = { namespace: 'urn:p', prefix: 'p' };
    const inner = { ...group('b', leaf('c', '', p), leaf('n', '')), ...p };
    const tree = {
      ...group(
        'a',
        inner,
        leaf('d', '', { namespace: 'urn:d', attributes: [{ name: 'k', value: '', namespace: 'urn:d' }] }),
      ),
      namespace: 'urn:d',
    };
    expect(write(tree)).toBe(
      '<a xmlns="urn:d"><p:b xmlns:p="urn:p"><p:c/><n xmlns=""/></p:b><d xmlns:ns1="urn:d" ns1:k=""/></a>',
    );
  });

  it('keeps the declarations of its input, or only those in use', () => {
    const tree = readXml('<a xmlns:p="u" xmlns:q="v"><p:b xmlns:p="u" xml:lang="en"/></a>');
    expect(write(tree)).toBe('<a xmlns:p="u" xmlns:q="v"><p:b xml:lang="en"/></a>');
    expect(write(tree, { ...COMPACT, unusedNamespaces: false })).toBe('<a><p:b xmlns:p="u" xml:lang="en"/></a>');
  });
});

it.each([
  [[], /needs a root/],
  [[leaf('a', ''), leaf('b', '')], /second/],
  [
    [
      leaf('a', '', {
        attributes: [
          { name: 'k', value: '' },
          { name: 'k', value: '' },
        ],
      }),
    ],
    /twice/,
  ],
  [[leaf('a', '', { prefix: 'p q', namespace: 'u' })], /cannot stand for/],
  [[leaf('a', '', { prefix: 'p' })], /no namespace/],
])('refuses what is not one document (%#)', (nodes, message) => {
  expect(() => runStagesSync({ writer: xmlWriter.stage() }, [nodes.map((node) => ({ type: 'node', node }))])).toThrow(
    message,
  );
});

it('validates its output', async () => {
  const writer = xmlWriter.stage({
    schema: 'a.dtd',
    readFile: () => Buffer.from('<!ELEMENT a (b)><!ELEMENT b EMPTY>'),
  });
  await expect(runStages({ writer }, [treeToEvents(group('a', group('b')))])).resolves.toBeDefined();
  await expect(runStages({ writer }, [treeToEvents(group('a', leaf('b', 'x')))])).rejects.toThrow(
    /Line 3 of the output.*EMPTY/,
  );
});

describe('iWay XML Requests', () => {
  const queries = (tree, options = {}) =>
    readXml(write(tree, options, iwayRequestWriter))
      .children[0].children[0].children.slice(3)
      .map(({ children }) => children[0].text);
  const rowOf = (...columns) => group('Load', group('T', ...columns));

  it('wraps a statement for each row', () => {
    expect(
      write(rowOf(leaf('A', "O'Hara")), { ...COMPACT, dsn: 'DW', user: 'u', password: 'p' }, iwayEmbeddedRequestWriter),
    ).toBe(
      '<Load><iway><request agent="XDJdbcAgent"><connection><dsn>DW</dsn><user>u</user><password>p</password>' +
        "<sql><query>INSERT INTO T (A) VALUES ('O''Hara')</query></sql></connection></request></iway></Load>",
    );
  });

  it('inserts a parent before the rows inside it', () => {
    expect(queries(readXml('<L><Order id="1"><Note/><Line><Qty>2</Qty></Line></Order></L>'))).toEqual([
      `INSERT INTO "Order" (id, Note) VALUES ('1', '')`,
      "INSERT INTO Line (Qty) VALUES ('2')",
    ]);
  });

  it('leaves only real numbers and nulls unquoted', () => {
    const [number, row] = [{ type: 'number' }, { table: 'dw.T' }];
    expect(
      queries(rowOf(leaf('a"b', '-1.5', number), leaf('B', '1); --', number), leaf('C', '', number)), row),
    ).toEqual([`INSERT INTO dw.T ("a""b", B, C) VALUES (-1.5, '1); --', NULL)`]);
  });

  it('does not guess what a backslash means', () => {
    const tree = rowOf(leaf('A', "\\'"));
    expect(() => queries(tree)).toThrow(/"dialect"/);
    expect(queries(tree, { dialect: 'mysql' })).toEqual(["INSERT INTO T (A) VALUES ('\\\\''')"]);
    expect(queries(tree, { dialect: 'standard' })).toEqual(["INSERT INTO T (A) VALUES ('\\''')"]);
  });

  it('passes on a tree that is a request already', () => {
    const xml = '<Job><iway><request agent="A"><connection/></request></iway></Job>';
    expect(write(readXml(xml), COMPACT, iwayEmbeddedRequestWriter)).toBe(xml);
  });

  it.each(['<T><A/><A/></T>', '<T><U><A/></U><B/></T>', '<T><A k="1">x</A></T>'])('refuses the row %s', (xml) => {
    expect(() => queries(readXml(xml))).toThrow(expect.objectContaining({ code: 'XML_BAD_REQUEST' }));
  });
});
