import type { XmlAttribute, XmlContent, XmlDictionary } from '@transloom/dictionary-model';
import { type Dtd, type DtdAttribute, readDtd } from '@transloom/reader-xml';
import { quote, TransloomError } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { pastLimit } from '../limits.js';
import { type DictionarySource, sourceText } from '../source.js';
import { ANYTHING, combined, contentOf, EMPTY, type Model, repeated, single } from './content-model.js';

const COUNTS = new Map<string | undefined, [min: number, max: number]>([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function declarationsOf(source: DictionarySource): Dtd {
  const { file, limits, resolver } = source;
  const load = (reference: string, from: string | undefined): { file: string; text: string } => {
    const found = resolver.read(reference, from);
    if (found) return { file: found.file, text: sourceText(found) };
    throw errors.error('DICTIONARY_NOT_FOUND', `The DTD file ${quote(reference)} does not exist.`, { file: from });
  };
  try {
    return readDtd(sourceText(source), { file, limits, load });
  } catch (cause) {
    if (!(cause instanceof TransloomError) || cause.kind !== 'data') throw cause;
    throw errors.error('DICTIONARY_BAD_FILE', cause.reason, cause.location, { cause });
  }
}

/** Reads a content model such as `(Id, (Line | Note)*, Total?)`, or gives `undefined` if it is malformed. */
function parseModel(
  owner: string,
  text: string,
  { elements }: Dtd,
  { file, limits }: DictionarySource,
): Model | undefined {
  if (text === 'EMPTY' || text === 'ANY') return text === 'ANY' ? ANYTHING : EMPTY;
  const tokens = (text.match(/[(),|?*+]|[^\s(),|?*+]+/g) ?? []).reverse();
  const group = (depth: number): Model | undefined => {
    if (depth >= limits.dictionaryDepth) {
      throw pastLimit(limits, 'dictionaryDepth', `The nesting of brackets in the element ${quote(owner)}`, { file });
    }
    const parts: Model[] = [];
    const marks = new Set<string | undefined>();
    for (let mark: string | undefined = '('; mark !== ')'; marks.add((mark = tokens.pop()))) {
      const part = /^[(,|]$/.test(mark ?? '') ? particle(depth + 1) : undefined;
      if (!part) return undefined;
      parts.push(part);
    }
    return marks.size > 2 ? undefined : combined(marks.has('|') ? 'choice' : 'sequence', parts);
  };
  const particle = (depth: number): Model | undefined => {
    const token = tokens.pop() ?? ')';
    if (/^[),|?*+]$/.test(token)) return undefined;
    const typing = elements.has(token) ? { ref: token } : { open: true };
    const model =
      token === '(' ? group(depth) : token === '#PCDATA' ? EMPTY : single({ name: localName(token), ...typing });
    const counts = COUNTS.get(tokens.at(-1));
    if (counts) tokens.pop();
    return model && counts ? repeated(model, ...counts) : model;
  };
  const model = text.startsWith('(') ? particle(0) : undefined;
  return tokens.length === 0 ? model : undefined;
}

function attributeOf([name, { type, required }]: [string, DtdAttribute]): XmlAttribute[] {
  if (/^xmlns(?::|$)/.test(name)) return [];
  const codes = type.startsWith('(') ? type.match(/[^\s()|]+/g)?.map((value) => ({ value })) : undefined;
  return [compact({ name: localName(name), required: required || undefined, codes })];
}

/** Reads the structure that a DTD describes, with the files that its parameter entities name. */
export function importDtd(source: DictionarySource): XmlDictionary {
  const dtd = declarationsOf(source);
  const { file } = source;
  if (dtd.elements.size === 0) throw errors.error('DICTIONARY_BAD_FILE', 'This DTD declares no element.', { file });
  const types = [...dtd.elements].map(([key, text]): XmlContent & { key: string } => {
    const model = parseModel(key, text, dtd, source);
    if (!model) {
      const reason = `Expected EMPTY, ANY or a list in brackets for the element ${quote(key)}, found ${quote(text)}.`;
      throw errors.error('DICTIONARY_BAD_FILE', reason, { file });
    }
    const attributes = [...(dtd.attributes.get(key) ?? [])].flatMap(attributeOf);
    const mixed = (text.includes('#PCDATA') && model.elements.size > 0) || undefined;
    return compact({ key, attributes: attributes.length > 0 ? attributes : undefined, ...contentOf(model), mixed });
  });
  const held = new Set(types.flatMap(({ key, children = [] }) => children.map(({ ref }) => (ref === key ? '' : ref))));
  const likeliestFirst = types.toSorted((a, b) => Number(held.has(a.key)) - Number(held.has(b.key)));
  return { format: 'xml', roots: likeliestFirst.map(({ key }) => ({ name: localName(key), ref: key })), types };
}
