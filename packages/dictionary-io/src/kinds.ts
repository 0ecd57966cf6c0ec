import type { Dictionary, EdiOverlay } from '@transloom/dictionary-model';
import { findCharset, type Location, sniffEncoding } from '@transloom/stream-core';
import { sniffEbcdic } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { readDictionaryFile } from './file-form/dictionary-file.js';
import { importFixedWidth, isFixedWidthRoot } from './fixed-width/index.js';
import { looksLikeWe60, parseWe60 } from './idoc/we60.js';
import { inferXml } from './infer/xml.js';
import type { DictionaryOptions } from './input.js';
import { type DictionarySource, sourceText } from './source.js';
import { parseXml } from './xml/parse.js';

/** The start of a file, and its root element's local name and start tag if it is XML. */
interface Head {
  text: string;
  root?: string;
  tag?: string;
}

type Loaded = Dictionary | EdiOverlay;

interface Importer {
  kind: string;
  matches(head: Head): boolean;
  load(source: DictionarySource, options: DictionaryOptions, places: Map<object, Location>): Loaded | Promise<Loaded>;
}

const HEAD_BYTES = 64 * 1024;
const ZIP = 'PK\x03\x04';
/** A zip's start shows only the names of its first files. Those of a UN directory name a part or the release. */
const DIRECTORY_NAMES =
  /(?:ED|TR|ID)[MSCE]D\.|UN[CS]L\.|EDIFACT[/\\]|^.{30}[^\0]{0,60}?(?<![a-z\d])(?:D\.?)?\d\d[AB]/is;

async function importZip(source: DictionarySource, options: DictionaryOptions): Promise<Loaded> {
  return (await import('./untdid/index.js')).importUntdid(source, options);
}

/** Whether a text has a COBOL level number, followed by a picture. */
function looksLikeCopybook(text: string): boolean {
  return (
    !/^\s*</.test(text) &&
    /^.{0,6}[ \t]{0,72}\d\d?\s/m.test(text) &&
    /\s(?:PIC(?:TURE)?\s+(?:IS\s+)?[-+$*SVP9XAZN]|COMP(?:UTATIONAL)?-[12]\b)/i.test(text)
  );
}

/** The first that matches is used. An importer of any size is loaded only then. */
const IMPORTERS = [
  {
    kind: 'untdid',
    matches: ({ text }) => text.startsWith(ZIP) && DIRECTORY_NAMES.test(text),
    load: importZip,
  },
  {
    kind: 'transloom',
    matches: ({ root }) => root === 'Dictionary',
    load: (source, _, places) => readDictionaryFile(parseXml(source), places),
  },
  {
    kind: 'pyx12',
    matches: ({ root, tag }) => root === 'transaction' && !!tag?.includes('xid'),
    load: async (source, options) => (await import('./importers/pyx12.js')).importPyx12(source, options),
  },
  {
    kind: 'pyx12-index',
    matches: ({ root, text }) => root === 'maps' && text.includes('icvn'),
    load: async (source) => (await import('./importers/pyx12.js')).importPyx12Index(source),
  },
  {
    kind: 'staedi',
    matches: ({ root, tag = '' }) => root === 'schema' && tag.includes('xlate.io/') && !tag.includes('targetNamespace'),
    load: async (source, options) => (await import('./importers/staedi.js')).importStaedi(source, options),
  },
  {
    kind: 'pydifact',
    matches: ({ root, text }) => root === 'message' && text.includes('maxrepeat'),
    load: async (source, options) => (await import('./importers/pydifact.js')).importPydifactMessage(source, options),
  },
  {
    kind: 'pydifact-directory',
    matches: ({ root, text }) => root === 'segments' && text.includes('data_element'),
    load: async (source, options) => (await import('./importers/pydifact.js')).importPydifactDirectory(source, options),
  },
  {
    kind: 'xsd',
    matches: ({ root }) => root === 'schema',
    load: async (source) => (await import('./xml-schema/import-xsd.js')).importXsd(source),
  },
  {
    kind: 'dtd',
    matches: ({ root, text }) => !root && /<!(ELEMENT|ENTITY|ATTLIST)\s/.test(text),
    load: async (source) => (await import('./xml-schema/import-dtd.js')).importDtd(source),
  },
  {
    kind: 'we60',
    matches: ({ root, text }) => !root && looksLikeWe60(text),
    // SAP exports in the code page of the user's language, which only the descriptions depend on.
    load: (source) => parseWe60(sourceText(source, 'windows-1252'), source.file, source),
  },
  {
    kind: 'fixedwidth',
    matches: ({ root = '' }) => isFixedWidthRoot(root),
    load: (source, _, places) => importFixedWidth(source, places),
  },
  {
    kind: 'copybook',
    matches: ({ text }) => looksLikeCopybook(text),
    load: async (source, options) => (await import('./copybook/index.js')).importCopybook(source, options),
  },
] as const satisfies readonly Importer[];

/** The kinds of file that load as a dictionary. */
export type DictionaryKind = (typeof IMPORTERS)[number]['kind'];

/** The start of a file as text, good enough to tell its kind. */
export function headOf(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES));
  const charset = findCharset(sniffEncoding(head) ?? sniffEbcdic(head) ?? '');
  return (charset ? charset.createDecoder()(head).text : head.toString('latin1')).replace(/^\uFEFF/, '');
}

function look(bytes: Uint8Array): Head {
  const text = headOf(bytes);
  const prolog = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
  let at = 0;
  while (prolog.test(text)) at = prolog.lastIndex;
  const [tag, root] = /^<(?:[\w.-]+:)?([^\s/>!?]+)[^>]*/.exec(text.slice(at)) ?? [];
  return { text, root, tag };
}

function importerOf(head: Head): (Importer & { kind: DictionaryKind }) | undefined {
  return IMPORTERS.find(({ matches }) => matches(head));
}

/** Which kind of dictionary a file is, by its first 64 KB, or `undefined` if it is none. */
export function detectDictionaryKind(bytes: Uint8Array): DictionaryKind | undefined {
  return importerOf(look(bytes))?.kind;
}

/** Reads a file of any known kind. Where a dictionary for XML is wanted, any other XML counts as a sample. */
export async function importSource(
  source: DictionarySource,
  options: DictionaryOptions,
  places: Map<object, Location>,
): Promise<Loaded> {
  const head = look(source.bytes);
  const importer = importerOf(head);
  if (importer) return importer.load(source, options, places);
  if (head.text.startsWith(ZIP)) return importZip(source, options);
  const root = head.root !== undefined || head.text.trimStart().startsWith('<') ? parseXml(source) : undefined;
  if (root && options.format === 'xml') return inferXml([root]);
  let found = root ? `XML with the root <${root.name}>` : 'something else';
  if (head.text.trim() === '') found = 'an empty file';
  const reason =
    'Expected a Transloom dictionary, a FIXED_WIDTH or CDF layout, a pyx12 map, a StAEDI schema, a pydifact directory, ' +
    `a UN/EDIFACT directory's zip, an XSD, a DTD, a WE60 file or a COBOL copybook, found ${found}. For a sample of data, use "dictionary infer".`;
  throw errors.error('DICTIONARY_UNKNOWN_KIND', reason, { file: source.file, ...root?.location });
}
