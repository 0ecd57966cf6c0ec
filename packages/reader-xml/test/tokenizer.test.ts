import { createRequire } from 'node:module';
import { defaultLimits, TransloomError, TreeBuilder } from '@transloom/stream-core';
import { readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InternalSubset } from '../src/dtd/internal-subset.js';
import { xmlReader } from '../src/index.js';
import { FastTokenizer } from '../src/plain/fast-tokenizer.js';
import { NameTable } from '../src/tokens/name-table.js';
import { Tokenizer } from '../src/tokens/tokenizer.js';
import { EventBuilder } from '../src/tree/event-builder.js';

const { SaxesParser } = createRequire(import.meta.url)('saxes');

const SOUND = ['x', ' ', '\n', '\r\n', '\r', '\t', '&amp;', '&#10;', ']', '>', 'é', '😀', '<b/>', '<b />', '<é/>'];
const MARKUP = [
  '<!--c-->',
  '<![CDATA[<]]>',
  '<?p q?>',
  '<p:c xmlns:p="u" p:d="1"/>',
  `<b c='"' d="&lt;\n"  e = "😀"/>`,
];
const BROKEN = [
  '<',
  '&',
  ']]>',
  '\x01',
  '\uFFFE',
  '</b>',
  '<b>',
  '<b c>',
  '<b c="<"/>',
  '<b c=""d=""/>',
  '<b/ >',
  '"',
  '<1/>',
];
const often = (usual, rare) =>
  fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });
const names = often(
  ['a', 'a', 'ab', 'ab', 'abcde', 'abcdefghijklm', 'abcdXfghijklm'],
  ['aé', 'xml:a', 'p:a', '名', '前', 'aÿ', 'a:'],
);
const values = often(
  ['', 'x', '12', 'ÿ€', ' é> ', 'a &amp; b', '&lt;&#233;&#x20AC;&quot;', '😀]', '<![CDATA[ <&amp;]]]>'],
  [
    '"',
    "'",
    '\t',
    '\n',
    ']]>',
    '&#1;',
    '&#10;',
    '&e;',
    '&amp',
    '\uFFFF',
    '\x01',
    '<!--c-->',
    '<![CDATA[]]>',
    '<![CDATA[\r\n]]>',
    '<![CDATA[x]]>y',
    '<![CDATA[\x01]]>',
  ],
);
const attributeNames = often(['c', 'd', 'cd'], ['p:c', 'q:c', 'xmlns', 'xmlns:p', 'xml:lang', 'xml:space']);
const attributes = fc
  .array(fc.tuple(often([' '], ['', '\n ', '  ']), attributeNames, fc.oneof(values, fc.constant('preserve'))), {
    maxLength: 2,
  })
  .map((all) => all.map(([space, name, value]) => `${space}${name}="${value}"`).join(''));
const element = (inner) =>
  fc
    .tuple(names, fc.oneof(fc.constant(''), attributes), inner, fc.boolean())
    .map(([name, rest, text, isShort]) =>
      isShort && !text ? `<${name}${rest}/>` : `<${name}${rest}>${text}</${name}>`,
    );
const gaps = often(['', '', '\n ', '\r\n\t', ' '], ['\r', 'x']);
const row = fc.array(fc.tuple(gaps, element(values), gaps), { maxLength: 3 }).map((parts) => parts.flat().join(''));
const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('piece'), { maxLength: 6 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 4 },
    { weight: 10, arbitrary: fc.constantFrom(...SOUND, ...MARKUP) },
    { weight: 1, arbitrary: fc.constantFrom(...BROKEN) },
    { weight: 10, arbitrary: gaps },
    { weight: 10, arbitrary: element(tie('content')) },
    { weight: 8, arbitrary: element(values) },
    { weight: 12, arbitrary: element(row) },
  ),
}));
const documents = fc
  .tuple(fc.constantFrom('', ' xmlns:p="u" xmlns:q="u"', ' xmlns="v" xmlns:p="u" xmlns:q="w"'), content)
  .map(([declarations, inner]) => `<r${declarations}>${inner}${inner}</r>`);
const seeded = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

/** The events, the warnings and the error of a whole text, as JSON, which also shows the order of properties. */
function outcomeOf(Kind, text, { wanted, limits: given, ...options }) {
  const outcome = [];
  const note = (kind) => (node) => outcome.push(`${kind} ${JSON.stringify(node)}`);
  const limits = { ...defaultLimits, ...given };
  const events = { open: note('open'), node: note('node'), close: note('close') };
  const sink = Object.assign(wanted?.takesWhole ? new TreeBuilder(note('tree')) : events, { wanted });
  const handler = new EventBuilder(sink, { limits, warn: note('warning') }, options);
  const parts = { handler, names: new NameTable(true), limits };
  try {
    const tokenizer = new Kind({ ...parts, entities: (handler.subset = new InternalSubset(parts)) });
    tokenizer.feed(text);
    tokenizer.finish();
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    outcome.push(error.message);
  }
  return outcome;
}

it('gives the same events, places, warnings and errors on the fast path as on the plain one', () => {
  const withoutAb = { child: (name) => (name === 'ab' ? undefined : withoutAb) };
  const a = { name: 'a', repeats: false, type: 'number', attributes: [{ name: 'c', type: 'number' }] };
  const structure = {
    name: 'r',
    children: [
      { name: 'ab', repeats: true, children: [a] },
      { ...a, children: [a] },
    ],
  };
  const setups = fc.record({
    wanted: fc.constantFrom(undefined, withoutAb, { ...withoutAb, takesWhole: true }),
    limits: often([{}], [{ depth: 2 }, { depth: 14 }, { valueLength: 9 }, { fields: 3 }, { recordLength: 60 }]),
    trim: fc.boolean(),
    comments: fc.boolean(),
    keepWhitespace: often([false], [true]),
    attributePositions: often([false], [true]),
    structure: fc.constantFrom(undefined, structure),
  });
  const prologs = often([''], ['<!DOCTYPE r [<!ATTLIST a d CDATA "1">]>', '<!DOCTYPE r [<!ENTITY e "<a/>">]>']);
  fc.assert(
    fc.property(prologs, documents, setups, (prolog, text, setup) => {
      expect(outcomeOf(FastTokenizer, prolog + text, setup)).toEqual(outcomeOf(Tokenizer, prolog + text, setup));
    }),
    { ...seeded, numRuns: 3 * seeded.numRuns },
  );
});

it.each([
  ['rows around the width that is streamed', [254, 255, 256, 257].map((count) => `<a>${'<b>1</b>'.repeat(count)}</a>`)],
  ['more paths than are remembered', Array.from({ length: 3000 }, (_, at) => `<a${at} b="1"><c>1</c><c/></a${at}>`)],
  ['deep nesting', [11, 12, 13, 14, 30].map((depth) => `${'<a>'.repeat(depth)}1${'</a>'.repeat(depth)}`)],
  ['long names', [127, 129, 300].map((length) => `<N N="1"><N>1</N></N>`.replaceAll('N', 'n'.repeat(length)))],
])('reads %s as the plain path does', (_, parts) => {
  const text = `<r>${parts.join('\n').repeat(2)}<z y="1" y="2"/></r>`;
  expect(outcomeOf(FastTokenizer, text, {})).toEqual(outcomeOf(Tokenizer, text, {}));
});

it('leaves out the attributes that are not read', () => {
  const wanted = { child: () => wanted, attribute: (name) => name === 'c' };
  expect(outcomeOf(FastTokenizer, '<r><a b="1" c="2"/></r>', { wanted })[0]).toContain('[{"name":"c","value":"2"}]');
});

it('accepts just what unchanged saxes accepts', () => {
  const saxesAccepts = (text) => {
    let accepts = true;
    const parser = new SaxesParser({ xmlns: true });
    parser.on('error', () => (accepts = false));
    parser.write(text).close();
    return accepts;
  };
  const accepts = (text) => !readChunks(xmlReader.stage(), [Buffer.from(text)]).error;
  fc.assert(
    fc.property(documents, (text) => accepts(text) === saxesAccepts(text)),
    seeded,
  );
});

it('gives one outcome for a damaged document, however it is split, and only errors with a place', () => {
  const sample =
    '<?xml version="1.0"?>\r\n<!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY % p "<!ENTITY f \'g\'>">%p;<!ENTITY e "<i>&f;</i>">' +
    '<!ATTLIST r d CDATA "&f;">]>\n<r xmlns:p="u"><!--c--><p:a b="&f;">t&e;&#65;<![CDATA[x]]></p:a><?p q?></r>\r';
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(3), fc.constantFrom('', ...'<>&;%"\'[]-?!:= \r\n#'));
  const reader = xmlReader.stage({ comments: true });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 2 }), fc.integer({ min: 1, max: 9 }), (edits, size) => {
      const bytes = Buffer.from(
        edits.reduce((text, [at, gone, put]) => text.slice(0, at) + put + text.slice(at + gone), sample),
      );
      const [whole, split] = [[bytes], rechunk(bytes, [size])].map((chunks) => readChunks(reader, chunks));
      expect([split.tree, split.error?.message]).toEqual([whole.tree, whole.error?.message]);
      expect(whole.error?.location.line ?? 1).toBeGreaterThan(0);
      expect(whole.tree ?? whole.error.location.column).toBeTruthy();
    }),
    seeded,
  );
});
