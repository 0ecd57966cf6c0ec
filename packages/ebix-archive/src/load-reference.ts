import { type DictionaryInput, loadDictionary, type DictionaryOptions } from '@transloom/dictionary-io';
import {
  combineDictionaries,
  type Dictionary,
  type DictionaryFormat,
  type DictionaryOf,
} from '@transloom/dictionary-model';
import { limitsForDictionaries } from '@transloom/stream-core';
import { Ebix } from './ebix.js';
import type { EbixEntry, EbixRole } from './entry.js';
import { errors } from './errors.js';
import type { EbixLimits } from './zip.js';

/** The two parts of `archive.ebx` or `archive.ebx#entry`, or `undefined` for any other name. */
export function parseEbixReference(reference: string): { file: string; entry?: string } | undefined {
  const [, file, entry] = /^(.*?\.ebx)(?:#(.*))?$/is.exec(reference) ?? [];
  return file === undefined ? undefined : { file, entry };
}

async function openThrough(file: string, options: DictionaryOptions & EbixLimits): Promise<Ebix> {
  if (!options.resolver) return Ebix.open(file, options);
  const found = options.resolver.read(file, undefined, limitsForDictionaries(options.limits));
  if (!found) throw errors.error('EBIX_NOT_FOUND', 'There is no such archive.', { file });
  return Ebix.fromBytes(found.bytes, { ...options, file: found.file });
}

async function loadEntries(
  ebix: Ebix,
  entries: EbixEntry[],
  role: EbixRole,
  options: DictionaryOptions,
): Promise<Dictionary[]> {
  const loaded: Dictionary[] = [];
  for (const { name, files } of entries) {
    const paths = files.filter((file) => file.role === role).map(({ path }) => path);
    if (paths.length > 0)
      loaded.push(await loadDictionary(paths, { ...options, format: undefined, resolver: ebix.resolver(name) }));
  }
  return loaded.filter(({ format }) => format === (options.format ?? format));
}

async function loadArchive(
  file: string,
  entry: string | undefined,
  options: DictionaryOptions & EbixLimits,
): Promise<Dictionary> {
  const ebix = await openThrough(file, options);
  const entries = entry === undefined ? ebix.entries : [ebix.entry(entry)];
  let found = await loadEntries(ebix, entries, 'dictionary', options);
  if (found.length === 0 && (options.format ?? 'xml') === 'xml')
    found = await loadEntries(ebix, entries, 'schema', options);
  const formats = [...new Set(found.map(({ format }) => format))];
  const [only] = formats;
  if (only === undefined) {
    const reason = `This ${entry === undefined ? 'archive' : 'entry'} holds no ${options.format ?? 'usable'} dictionary.`;
    throw errors.error('EBIX_NOT_FOUND', reason, { file });
  }
  if (formats.length > 1 || (found.length > 1 && (only === 'xml' || only === 'fixedwidth'))) {
    const reason = `This archive holds several dictionaries (${formats.join(', ')}). Name one as ${file}#ENTRY.`;
    throw errors.error('EBIX_NOT_FOUND', reason, { file });
  }
  return combineDictionaries(found);
}

/**
 * As `loadDictionary`, but a name may also be `archive.ebx#entry`, or `archive.ebx` for all of its dictionaries of the
 * wanted format. Where XML is wanted and there is no such dictionary, an entry's schema serves.
 */
export async function loadDictionaryReference<Format extends DictionaryFormat = DictionaryFormat>(
  reference: DictionaryInput | readonly DictionaryInput[],
  options: DictionaryOptions & EbixLimits & { format?: Format } = {},
): Promise<DictionaryOf<Format>> {
  const inputs: (DictionaryInput | Dictionary)[] = [];
  for (const one of [reference].flat()) {
    const named = typeof one === 'string' ? parseEbixReference(one) : undefined;
    inputs.push(named ? await loadArchive(named.file, named.entry, options) : one);
  }
  return loadDictionary(inputs, options);
}
