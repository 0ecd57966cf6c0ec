import type { Dictionary, EdiOverlay } from '@transloom/dictionary-model';
import { findCharset, type Location, sniffEncoding } from '@transloom/stream-core';
import { errors } from './errors.js';
import { readDictionaryFile } from './file-form/dictionary-file.js';
import { looksLikeWe60, parseWe60 } from './idoc/we60.js';
import { importPydifactDirectory, importPydifactMessage } from './importers/pydifact.js';
import { importPyx12, importPyx12Index } from './importers/pyx12.js';
import { importStaedi } from './importers/staedi.js';
import { inferXml } from './infer/xml.js';
import type { LoadOptions } from './input.js';
import { type DictionarySource, sourceText } from './source.js';
import { importDtd, importXsd } from './xml-schema/index.js';
import { parseXml } from './xml/parse.js';

/** The start of a file, and its root element's local name and start tag if it is XML. */
interface Head {
  text: string;
  root?: string;
  tag?: string;
}

interface Importer {
  kind: string;
  matches(head: Head): boolean;
  load(source: DictionarySource, options: LoadOptions, places: Map<object, Location>): Dictionary | EdiOverlay;
}

const HEAD_BYTES = 64 * 1024;

/** The first that matches is used. */
const IMPORTERS = [
  {
    kind: 'transloom',
    matches: ({ root }) => root === 'Dictionary',
    load: (source, _, places) => readDictionaryFile(parseXml(source), places),
  },
  { kind: 'pyx12', matches: ({ root, tag }) => root === 'transaction' && !!tag?.includes('xid'), load: importPyx12 },
  {
    kind: 'pyx12-index',
    matches: ({ root, text }) => root === 'maps' && text.includes('icvn'),
    load: importPyx12Index,
  },
  {
    kind: 'staedi',
    matches: ({ root, tag = '' }) => root === 'schema' && tag.includes('xlate.io/') && !tag.includes('targetNamespace'),
    load: importStaedi,
  },
  {
    kind: 'pydifact',
    matches: ({ root, text }) => root === 'message' && text.includes('maxrepeat'),
    load: importPydifactMessage,
  },
  {
    kind: 'pydifact-directory',
    matches: ({ root, text }) => root === 'segments' && text.includes('data_element'),
    load: importPydifactDirectory,
  },
  { kind: 'xsd', matches: ({ root }) => root === 'schema', load: importXsd },
  { kind: 'dtd', matches: ({ root, text }) => !root && /<!(ELEMENT|ENTITY|ATTLIST)\s/.test(text), load: importDtd },
  {
    kind: 'we60',
    matches: ({ root, text }) => !root && looksLikeWe60(text),
    // SAP exports in the code page of the user's language, which only the descriptions depend on.
    load: (source) => parseWe60(sourceText(source, 'windows-1252'), source.file, source),
  },
] as const satisfies readonly Importer[];

/** The kinds of file that load as a dictionary. */
export type DictionaryKind = (typeof IMPORTERS)[number]['kind'];

/** The start of a file as text, good enough to tell its kind. */
export function headOf(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES));
  const charset = findCharset(sniffEncoding(head) ?? '');
  return (charset ? charset.createDecoder()(head).text : head.toString('latin1')).replace(/^\uFEFF/, '');
}

function rootOf(text: string): Omit<Head, 'text'> {
  const prolog = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
  let at = 0;
  while (prolog.test(text)) at = prolog.lastIndex;
  const [tag, root] = /^<(?:[\w.-]+:)?([^\s/>!?]+)[^>]*/.exec(text.slice(at)) ?? [];
  return { root, tag };
}

function importerOf(head: Head): (Importer & { kind: DictionaryKind }) | undefined {
  return IMPORTERS.find(({ matches }) => matches(head));
}

function look(bytes: Uint8Array): Head {
  const text = headOf(bytes);
  return { text, ...rootOf(text) };
}

/** Which kind of dictionary a file is, by its first 64 KB, or `undefined` if it is none. */
export function detectDictionaryKind(bytes: Uint8Array): DictionaryKind | undefined {
  return importerOf(look(bytes))?.kind;
}

/** Reads a file of any known kind. Where a dictionary for XML is wanted, any other XML counts as a sample. */
export function importSource(
  source: DictionarySource,
  options: LoadOptions,
  places: Map<object, Location>,
): Dictionary | EdiOverlay {
  const head = look(source.bytes);
  const importer = importerOf(head);
  if (importer) return importer.load(source, options, places);
  const root = head.root !== undefined || head.text.trimStart().startsWith('<') ? parseXml(source) : undefined;
  if (root && options.format === 'xml') return inferXml([root]);
  let found = root ? `XML with the root <${root.name}>` : 'something else';
  if (head.text.trim() === '') found = 'an empty file';
  if (head.text.startsWith('PK')) found = 'a zip file. The name of an Ebix archive must end in .ebx';
  const reason =
    'Expected a Transloom dictionary, a FIXED_WIDTH or CDF layout, a pyx12 map, a StAEDI schema, a pydifact directory, ' +
    `an XSD, a DTD, a WE60 file or a COBOL copybook, found ${found}. For a sample of data, use "dictionary infer".`;
  throw errors.error('DICTIONARY_UNKNOWN_KIND', reason, { file: source.file, ...root?.location });
}
