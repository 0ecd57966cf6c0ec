import type { DictionaryOptions } from '@transloom/dictionary-io';
import type { Dictionary, DictionaryFormat, DictionaryOf } from '@transloom/dictionary-model';
import type { Format } from '@transloom/format-registry';
import { errors, type FileReference, placeOf, type TemplateSide } from '@transloom/gxp-document';
import { limitsForDictionaries, type Structure } from '@transloom/stream-core';
import type { Loading } from './loading.js';
import type { FoundFile } from './template-files.js';

const IN_ARCHIVE = /\.ebx(#|$)/i;

/** The options of a stage that matter to the loading of its dictionary. */
export type Hints = Pick<DictionaryOptions, 'views' | 'standard'>;

/** Whether a `StructureFile` is an XSD, a DTD or a dictionary made from one, and not a mere sample. */
export function isSchema({ type = '', path }: FileReference): boolean {
  return /^(xsd|dtd|dictionary)$/i.test(type) || /\.(xsd|dtd)$/i.test(path) || IN_ARCHIVE.test(path);
}

/** The caller's archive for a bare `NAME.ebx` that the template does not bring itself. */
async function sharedArchive(path: string, { options, files }: Loading): Promise<FoundFile | undefined> {
  const [, file, name] = /^(([^/\\#]+)\.ebx)(?:#|$)/i.exec(path) ?? [];
  if (!options.findArchive || !file || !name || files.read(file)) return undefined;
  const bytes = await options.findArchive(name);
  return bytes && { file, bytes };
}

async function loadFile<Kind extends DictionaryFormat>(
  { path }: FileReference,
  format: Kind,
  loading: Loading,
  hints?: Hints,
): Promise<DictionaryOf<Kind>> {
  const limits = limitsForDictionaries(loading.options.limits);
  const options = { format, resolver: loading.files, limits, onWarning: loading.warn, ...hints };
  if (!IN_ARCHIVE.test(path)) return (await import('@transloom/dictionary-io')).loadDictionary(path, options);
  const { loadDictionaryReference } = await import('@transloom/ebix-archive');
  const shared = await sharedArchive(path, loading);
  return loadDictionaryReference(path, shared ? { ...options, resolver: { read: () => shared } } : options);
}

/** The one dictionary that a side's `HeaderFile` and `StructureFile` make. */
export async function loadDictionary(
  side: TemplateSide,
  format: Format,
  loading: Loading,
  hints: Hints,
): Promise<Dictionary | undefined> {
  const { headerFile, structureFile } = side;
  const kind = format.dictionary;
  if (headerFile && kind !== 'edi' && kind !== 'swift') {
    const reason = `The format "${format.name}" has no envelope, so it takes no <HeaderFile>.`;
    loading.problems.push(errors.diagnostic('TEMPLATE_FILE', reason, placeOf(headerFile.source)));
    return undefined;
  }
  if (kind === undefined || kind === 'xml') return undefined;
  const parts: Dictionary[] = [];
  for (const file of [headerFile, structureFile]) {
    const part = file && (await loading.attempt(placeOf(file.source), () => loadFile(file, kind, loading, hints)));
    if (part) parts.push(part);
  }
  if (parts.length < 2) return parts[0];
  return (await import('@transloom/dictionary-model')).combineDictionaries(parts);
}

/** What a schema allows. A missing one only warns, since a run can do without it. */
export function loadSchemaStructure(file: FileReference, loading: Loading): Promise<Structure | undefined> {
  return loading.attempt(placeOf(file.source), async () => {
    if (!IN_ARCHIVE.test(file.path) && !loading.files.read(file.path)) {
      const reason = `The schema ${file.path} is missing, so the run goes on without what it says.`;
      loading.warn(errors.diagnostic('TEMPLATE_SCHEMA_MISSING', reason, placeOf(file.source)));
      return undefined;
    }
    const { xmlDictionaryStructure } = await import('@transloom/dictionary-model');
    const dictionary = await loadFile(file, 'xml', loading);
    return xmlDictionaryStructure(dictionary, file.schemaRoot?.replace(/^.*[:}]/, ''));
  });
}
