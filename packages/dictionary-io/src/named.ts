import { type Dictionary, expectDictionary } from '@transloom/dictionary-model';
import { quote, TransloomError } from '@transloom/stream-core';
import { errors } from './errors.js';
import { type DictionaryOptions, resolverOf } from './input.js';
import { detectDictionaryKind } from './kinds.js';
import type { FileResolver } from './resolver.js';

/** `standard`, `standard:850,ORDERS`, `builtin`, `builtin:850`, `hl7-dictionary`, `hl7-dictionary:2.5.1:ADT_A01,ORU_R01`. */
const NAME = /^(standard|builtin|hl7-dictionary)(?::([^:]+))?(?::([^:]+))?$/;

/** The files of a folder that may be dictionaries. */
export const DICTIONARY_FILE = /\.(xml|txt|we60)$/i;

/** Whether this is the name of a bundled or installed dictionary. Only `standard` gives way to a file of its name. */
export function isDictionaryName(reference: string): boolean {
  return NAME.test(reference);
}

function only<Layout extends { id: string }>(layouts: Layout[], types: readonly string[] | undefined): Layout[] {
  const missing = types?.find((type) => !layouts.some(({ id }) => id === type));
  if (missing === undefined) return layouts.filter(({ id }) => types?.includes(id) ?? true);
  const known = [...new Set(layouts.map(({ id }) => id))].join(', ');
  throw errors.error('DICTIONARY_NOT_FOUND', `There is no starter layout ${quote(missing)}. Expected one of ${known}.`);
}

async function bundled(
  name: string,
  { format, standard }: DictionaryOptions,
  list: string | undefined,
): Promise<Dictionary> {
  const types = list?.toUpperCase().split(',');
  if (name === 'standard' && (format ?? 'fixedwidth') === 'fixedwidth' && types?.join() === 'NACHA') {
    return (await import('./fixed-width/nacha.js')).nachaDictionary();
  }
  if (format === 'swift' || (format === undefined && types?.[0]?.startsWith('MT'))) {
    const all =
      name === 'standard'
        ? (await import('./swift/standard.js')).swiftStandard()
        : (await import('./swift/starters.js')).swiftStarter();
    const numbers = types?.map((type) => type.replace(/^MT/, ''));
    return { ...all, messages: only(all.messages, numbers) };
  }
  if (format !== undefined && format !== 'edi') {
    const reason = `${quote(name)} has layouts for EDI and SWIFT, and none for ${format}. Name a file${format === 'fixedwidth' ? ', or standard:NACHA' : ''}.`;
    throw errors.error('DICTIONARY_NOT_FOUND', reason);
  }
  if (name === 'standard') return (await import('@transloom/standards')).standardDictionary(types ?? standard);
  const all = (await import('@transloom/standards/builtin')).builtinDictionary();
  return { ...all, transactionSets: only(all.transactionSets, types) };
}

/** Whether there is a file or a folder of dictionary files of this name, in a place that may be read. */
function isStored(reference: string, resolver: FileResolver, from: string | undefined): boolean {
  try {
    const files = resolver.list?.(reference, from);
    if (!files) return resolver.read(reference, from) !== undefined;
    const read = (file: string): Uint8Array | undefined => resolver.read(file)?.bytes;
    const candidates = files.filter((file) => DICTIONARY_FILE.test(file) && !resolver.list?.(file));
    return candidates.some((file) => detectDictionaryKind(read(file) ?? new Uint8Array()) !== undefined);
  } catch (error) {
    // Any other failure is about a file that exists, and loading it will report that.
    return !(error instanceof TransloomError && /_(OUTSIDE|FORBIDDEN)$/.test(error.code));
  }
}

/** The dictionary of that name, or `undefined` if it is no such name. A file called `standard` goes before the name. */
export async function namedDictionary(
  reference: string,
  options: DictionaryOptions,
  from?: string,
): Promise<Dictionary | undefined> {
  const { format } = options;
  const [, name = '', first, second] = NAME.exec(reference) ?? [];
  if (name === 'standard' && isStored(reference, resolverOf(reference, options), from)) return undefined;
  if (['standard', 'builtin'].includes(name) && second === undefined) return bundled(name, options, first);
  if (name !== 'hl7-dictionary') return undefined;
  return expectDictionary((await import('./importers/hl7.js')).importHl7(first, second?.split(',')), format ?? 'edi');
}
