import { createRequire } from 'node:module';
import { defaultLimits, TransloomError } from '@transloom/stream-core';
import { readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InternalSubset } from '../src/dtd/internal-subset.js';
import { xmlReader } from '../src/index.js';
import { FastTokenizer } from '../src/tokens/fast-tokenizer.js';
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
const names = fc.constantFrom('a', 'ab', 'abc', 'aé', 'xml:a');
const plainText = fc.constantFrom('', 'x', ' é> ');
const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('piece'), { maxLength: 6 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 4 },
    { weight: 20, arbitrary: fc.constantFrom(...SOUND, ...MARKUP) },
    { weight: 1, arbitrary: fc.constantFrom(...BROKEN) },
    { weight: 8, arbitrary: tie('content').map((inner) => `<ab c="1">${inner}</ab>`) },
    { weight: 8, arbitrary: fc.tuple(names, tie('content')).map(([name, inner]) => `<${name}>${inner}</${name}>`) },
    { weight: 8, arbitrary: fc.tuple(names, plainText).map(([name, text]) => `<${name}>${text}</${name}>`) },
  ),
}));
const documents = content.map((inner) => `<r>${inner}</r>`);
const seeded = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

/** Reads a whole text, and gives the message of its error, if there is one, as a list. */
function faultsOf(Kind, text, handler, limits = defaultLimits) {
  const parts = { handler, names: new NameTable(true), limits };
  try {
    const tokenizer = new Kind({ ...parts, entities: (handler.subset = new InternalSubset(parts)) });
    tokenizer.feed(text);
    tokenizer.finish();
    return [];
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    return [error.message];
  }
}

function tokensOf(Kind, text) {
  const tokens = [];
  let run = '';
  const note = (...token) => {
    tokens.push(run, token);
    run = '';
  };
  const handler = { start: note, end: note, comment: note, instruction: note, text: (piece) => (run += piece) };
  handler.leaf = (name, value, line, column) => {
    note(name, undefined, line, column);
    run += value;
    note();
  };
  tokens.push(...faultsOf(Kind, text, handler));
  return tokens;
}

it('gives the same tokens, places and errors on the fast path as on the plain one', () => {
  fc.assert(
    fc.property(documents, (text) => void expect(tokensOf(FastTokenizer, text)).toEqual(tokensOf(Tokenizer, text))),
    seeded,
  );
});

it('sends the same events for a leaf in one call as in three', () => {
  const withoutAb = { child: (name) => (name === 'ab' ? undefined : withoutAb) };
  const eventsOf = (Kind, text, { wanted, limits, ...options }) => {
    const events = [];
    const note = (node) => events.push(structuredClone(node));
    const context = { limits: { ...defaultLimits, ...limits }, warn: note };
    const handler = new EventBuilder({ open: note, node: note, close: note, wanted }, context, options);
    events.push(...faultsOf(Kind, text, handler, context.limits));
    return events;
  };
  const setups = fc.record({
    wanted: fc.constantFrom(undefined, withoutAb),
    limits: fc.constantFrom({}, {}, { depth: 2 }, { valueLength: 3 }),
    trim: fc.boolean(),
    structure: fc.constantFrom(undefined, { name: 'r', children: [{ name: 'a', repeats: false, type: 'number' }] }),
  });
  const prologs = fc.constantFrom('', '', '<!DOCTYPE r [<!ATTLIST a d CDATA "1">]>');
  fc.assert(
    fc.property(prologs, documents, setups, (prolog, text, setup) => {
      expect(eventsOf(FastTokenizer, prolog + text, setup)).toEqual(eventsOf(Tokenizer, prolog + text, setup));
    }),
    seeded,
  );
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
