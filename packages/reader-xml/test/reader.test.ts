import { runStagesSync, textOf } from '@transloom/stream-core';
import { outline, readAtEverySplit } from '@transloom/stream-core/testing';
import { describe, expect, it } from 'vitest';
import { iwayResponseReader, looksLikeXml, readXml, xmlReader } from '../src/index.js';

const read = (input, options = {}, run = {}) => readAtEverySplit(xmlReader.stage(options), input, run);
const tree = (input, options = {}) => {
  const { tree, error } = read(input, options);
  if (error) throw error;
  return tree;
};
const failure = (input, run = {}) => {
  const { error } = read(input, {}, run);
  return `${error?.code} ${error?.message}`;
};

describe('text', () => {
  it.each([
    ['<a>\n  <b> 007 </b>\n  <c/>\n  <d> </d>\n</a>', 'a(b= 007 , c=, d= )'],
    ['<a>1\r\n2\r3&#13;4</a>', 'a=1\n2\n3\r4'],
    ['<a>x<![CDATA[<&]]]]><![CDATA[>]]>&lt;&#x1F600;😀</a>', 'a=x<&]]><😀😀'],
    ['<a>1<!-- no -->2<?pi?>3</a>', 'a=123'],
    ['<a b="1\n2&#10;3\t&quot;" c=\'"\'/>', 'a@b=1 2\n3 "@c="='],
    ['<p><b>a</b>\n<i>b</i> tail</p>', 'p(b=a, #text=\n, i=b, #text= tail)'],
    ['<p><b>a</b> <i>b</i></p>', 'p(b=a, #text= , i=b)'],
    ['<r> <a>1</a> <b>2</b> </r>', 'r(a=1, b=2)'],
    ['<p>See <a><b>x</b>\n<i>y</i></a>.</p>', 'p(#text=See , a(b=x, #text=\n, i=y), #text=.)'],
    ['<r xml:space="preserve">\n<a/></r>', 'r@space=preserve(#text=\n, a=)'],
    ['<r><Unit_x0020_Price __proto__="1"/></r>', 'r(Unit Price@__proto__=1=)'],
    ['\n\n<?xml version="1.0"?><a/>\n\x1a', 'a='],
  ])('reads %j', (input, expected) => expect(outline(tree(input))).toBe(expected));

  it('trims only when asked, and never a no-break space', () => {
    expect(outline(tree('<a><b>\n x\u00a0 </b></a>', { trim: true }))).toBe('a(b=x\u00a0)');
  });

  it('warns when white space that it dropped turns out to be in mixed content', () => {
    const input = '<p><a><b>x</b></a>\n<i>y</i> tail</p>';
    expect(read(input).warnings.map(({ code }) => code)).toEqual(['XML_SPACE_DROPPED']);
    expect(textOf(tree(input, { keepWhitespace: true }))).toBe('\n tail');
  });

  it('keeps comments and instructions when asked', () => {
    const root = tree('<a>\n <!--c-->\n <b>1<?p q?></b></a>', { comments: true });
    expect(outline(root)).toBe('a(#comment=c, b(#text=1, p=q))');
    expect(root.children[0]).toMatchObject({ kind: 'comment', line: 2, column: 2 });
  });

  it('reads long values, comments and sections whole', () => {
    const long = 'ab-]?\n'.repeat(30_000);
    const root = readXml(`<a b="${long}"><!--${long}--><![CDATA[${long}]]></a>`, { comments: true });
    expect([root.attributes[0].value, root.children[0].text, textOf(root)]).toEqual([
      long.replaceAll('\n', ' '),
      long,
      long,
    ]);
  });
});

it('gives the places of elements and attribute values', () => {
  const [b, c] = tree('<a>\r\n  <b x="1" y=\n \'2\'/><c\n/></a>', { attributePositions: true }).children;
  expect([b, ...b.attributes, c].map(({ line, column }) => `${line}:${column}`)).toEqual(['2:3', '2:9', '3:3', '3:7']);
});

it('resolves namespaces by scope', () => {
  const root = tree('<a xmlns="urn:d" xmlns:p="urn:1"><p:b xmlns:p="urn:2" p:x="" y=""/><p:c/><e xmlns=""/></a>');
  const [b, c, e] = root.children;
  expect([root, b, ...b.attributes, c, e].map(({ namespace }) => namespace)).toEqual([
    'urn:d',
    'urn:2',
    'urn:2',
    undefined,
    'urn:1',
    undefined,
  ]);
  expect(b).toMatchObject({ name: 'b', prefix: 'p', namespaces: [{ prefix: 'p', uri: 'urn:2' }] });
});

describe('encodings', () => {
  const declaring = (name) => `<?xml version="1.0" encoding="${name}"?><a>Zoë</a>`;
  it.each([
    ['ISO-8859-1', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
    ['windows-1252', Buffer.from(declaring('windows-1252'), 'latin1')],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${declaring('UTF-16')}`, 'utf16le')],
    ['UTF-16BE without one', Buffer.from(declaring('UTF-8'), 'utf16le').swap16()],
    ['UTF-8 that claims to be UTF-16', Buffer.from(declaring('utf-16'))],
  ])('reads %s', (_, bytes) => expect(tree(bytes).text).toBe('Zoë'));

  it('refuses bytes that are not in the encoding, and names the option', () => {
    const bytes = Buffer.from('<a>Zoë</a>', 'latin1');
    expect(failure(bytes)).toMatch(/^BAD_ENCODING input:1:6: .*"encoding"/);
    expect(tree(bytes, { encoding: 'latin1' }).text).toBe('Zoë');
  });
});

describe('the DOCTYPE', () => {
  it.each([
    ['<!ENTITY co "A&amp;B &y;"><!ENTITY y "&#49;">', '<a b="&co;">&co;</a>', 'a@b=A&B 1=A&B 1'],
    ['<!ENTITY e "x<b>&#38;#60;</b>">', '<a>1&e;2&e;</a>', 'a(#text=1x, b=<, #text=2x, b=<)'],
    ['<!ENTITY e "1"><!ENTITY e "2"><!-- ] > --><?p ?>', '<a>&e;</a>', 'a=1'],
    ['<!ENTITY % p "<!ENTITY e \'v\'>">%p;', '<a>&e;</a>', 'a=v'],
    ['<!ENTITY __proto__ "v">', '<a>&__proto__;</a>', 'a=v'],
    ['<!ATTLIST a c (EUR|USD) "EUR" i NMTOKENS #IMPLIED>', '<a i=" x  y "/>', 'a@i=x y@c=EUR='],
  ])('applies %s', (subset, body, expected) => expect(outline(tree(`<!DOCTYPE a [${subset}]>${body}`))).toBe(expected));

  it.each([
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', /XML_ENTITY input:2:4: .*refers to itself/],
    ['<!ENTITY e SYSTEM "other.txt">', /XML_ENTITY input:2:4: .*never read/],
    ['<!ENTITY e "<b>">', /XML_ENTITY input:2:4: .*not well-formed/],
    ['<!ENTITY e "</a><a>">', /XML_ENTITY input:2:4: .*not well-formed/],
    ['<!ENTITY e>', /XML_DTD_SYNTAX input:1:14/],
  ])('refuses %s', (subset, message) => expect(failure(`<!DOCTYPE a [${subset}]>\n<a>&e;</a>`)).toMatch(message));

  it.each(['lol', ''])('refuses an entity bomb of %j before expanding it', (seed) => {
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
    expect(() => readXml(`<!DOCTYPE a [<!ENTITY e0 "${seed}">${levels}]><a>&e12;</a>`)).toThrow(/"entityExpansion"/);
  });
});

it('bounds what attribute defaults add, but lets a long file have ordinary ones', () => {
  const input = (value) => `<!DOCTYPE a [<!ATTLIST b c CDATA "${value}">]><a>${'<b/>'.repeat(500)}</a>`;
  const limits = { entityExpansion: 2000 };
  expect(readXml(input('EUR'), { limits }).children).toHaveLength(500);
  expect(() => readXml(input('x'.repeat(1000)), { limits })).toThrow(/"entityExpansion"/);
});

describe('bad input', () => {
  it.each([
    ['', /1:1: Expected an XML element/],
    ['id,name\n<a/>', /1:1: Expected an XML element, found "i"/],
    ['<a>\n<b></a>', /2:4: Expected "<\/b>", found "<\/a>"/],
    ['<a>\n<b>1', /2:5: The input ends before "<\/b>"/],
    ['<a><b c="1', /1:4: The input ends inside/],
    ['<a><b></b><', /1:11: The input ends inside/],
    ['<a/>\n<b/>', /2:1: Found a second root/],
    ['<a/> junk', /1:6: Expected nothing after/],
    ['<a>AT&T and; so on</a>', /1:6: .*"&amp;"/],
    ['<a>&nbsp;</a>', /1:4: The entity "nbsp" is not declared/],
    ['<a>&constructor;</a>', /1:4: The entity "constructor" is not declared/],
    ['<a>&#1;</a>', /1:4: .*character that XML allows/],
    ['<a>\x01</a>', /1:4: XML does not allow the character "\\u0001"/],
    ['<a>1 < 2</a>', /1:7: .*"&lt;"/],
    ['<a>]]></a>', /1:6: /],
    ['<a b="1" b="2"/>', /1:13: .*twice/],
    ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', /twice/],
    ['<a><p:b/></a>', /1:4: The prefix of "p:b" is not declared/],
    ['<a:b:c/>', /at most one prefix/],
    ['<a xmlns:p=""/>', /XML_NAMESPACE/],
  ])('locates the fault in %j', (input, message) => expect(failure(input)).toMatch(message));

  it.each([
    ['depth', 2, '<a><b><c/></b></a>', '<a><b/></a>'],
    ['valueLength', 5, '<a>12&amp;456</a>', '<a>12&amp;45</a>'],
    ['valueLength', 5, '<a><b c="123456"/></a>', '<a><b c="12345"/></a>'],
    ['fields', 1, '<a><b c="" d=""/></a>', '<a><b c=""/></a>'],
    ['recordLength', 10, '<a><b c="12"/></a>', '<a><b c="1"/></a>'],
  ])('obeys the limit %s', (name, limit, past, within) => {
    expect(failure(past, { limits: { [name]: limit } })).toContain(`limit "${name}"`);
    expect(read(within, {}, { limits: { [name]: limit } }).error).toBeUndefined();
  });
});

describe('events', () => {
  const eventsOf = (input, reader = xmlReader.stage()) =>
    runStagesSync({ reader }, [input]).events.map(({ type, node }) => (type === 'node' ? outline(node) : type));

  it('sends a short record as one node, and streams a long one', () => {
    expect(eventsOf('<a><r><x>1</x></r><r><x>2</x></r></a>')).toEqual(['open', 'r(x=1)', 'r(x=2)', 'close']);
    expect(eventsOf(`<a>${'<x/>'.repeat(300)}</a>`)).toEqual(['open', ...Array(300).fill('x='), 'close']);
  });

  it('leaves out what the sink does not want, but still checks it', () => {
    const wanted = { child: (name) => (name === 'skip' ? undefined : wanted) };
    const reader = (sink, context) => xmlReader.stage()(Object.assign(sink, { wanted }), context);
    const input = '<a><r>\n<skip><x>1</x></skip>\n</r><r><skip/><x>2</x></r></a>';
    expect(eventsOf(input, reader)).toEqual(['open', 'open', 'close', 'r(x=2)', 'close']);
    expect(() => eventsOf('<a><skip><p:x/></skip></a>', reader)).toThrow(/not declared/);
  });
});

describe('with a structure', () => {
  const id = { name: 'Id', repeats: false };
  const qty = {
    name: 'Qty',
    repeats: true,
    type: 'number',
    attributes: [{ name: 'ok', repeats: false, type: 'boolean' }],
  };
  const structure = { name: 'Order', repeats: false, ordered: true, children: [id, qty] };

  it('tells what repeats, and the types of values', () => {
    expect(tree('<Order><Id>1</Id><Qty ok="true">2</Qty></Order>', { structure })).toMatchObject({
      structure,
      children: [{ repeats: false }, { repeats: true, type: 'number', attributes: [{ type: 'boolean' }] }],
    });
  });

  it.each(['<Id/><Id/><Id/>', '<Qty/><Id/>'])('warns once of %s', (body) => {
    expect(read(`<Order>${body}</Order>`, { structure }).warnings.map(({ code }) => code)).toEqual([
      'XML_OUTSIDE_STRUCTURE',
    ]);
  });
});

it('reads an iWay XML Response, and nothing else as one', () => {
  const root = iwayResponseReader.read(
    '<iway><response><cncresult><result><row>1</row></result></cncresult></response></iway>',
  );
  expect(root.children[0].children[0].children[0].children).toMatchObject([{ name: 'row', repeats: true, text: '1' }]);
  expect(() => iwayResponseReader.read('<orders/>')).toThrow(/found "orders"/);
});

it('tells XML from other text', () => {
  expect(['<?xml v', ' <a>', '<!-- c', '<p:é b'].filter(looksLikeXml)).toHaveLength(4);
  expect(['ISA*00', '<10,20', '{"a":1}', ''].filter(looksLikeXml)).toEqual([]);
});
