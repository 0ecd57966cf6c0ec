import { exportXsd, saveDictionary } from '@transloom/dictionary-io';
import {
  type Dictionary,
  type EdiDictionary,
  resolveTransactionSet,
  type TransactionSet,
  withSharedDefinitions,
} from '@transloom/dictionary-model';
import type { EbixEntry } from './entry.js';

const ANY = 'ANY';
const MOST_GENERAL_ENTRIES = 100;

function nameOf(family: string, release: string, version: string, type: string): string {
  const plain = (part: string): string => part.replace(/\*/g, '').replace(/[^\w.-]/g, '_') || ANY;
  return `${family}_${plain(release)}.${plain(version)}.${plain(type)}`;
}

function ediName({ standard, version = '', id }: TransactionSet): string {
  if (standard !== 'x12') return nameOf(standard.toUpperCase(), version, version, id);
  const short = version.replace(/^00/, '');
  return nameOf(/X\d{3}/.test(short) ? 'HIPAA' : 'X12', /^\d*/.exec(short)?.[0] ?? '', short, id);
}

/**
 * Layouts share an entry when only BHT02, or a character that names leave out, tells them apart. So do those of each
 * standard, when all of `standard` is packed.
 */
function ediParts(dictionary: EdiDictionary): [string, Dictionary][] {
  const all = dictionary.transactionSets;
  const isWhole = all.filter(({ nearby }) => nearby).length > MOST_GENERAL_ENTRIES;
  const entries = new Map<string, TransactionSet[]>();
  for (const set of all) {
    const isJoined = isWhole && set.nearby;
    const name = isJoined ? nameOf(set.standard.toUpperCase(), '', '', '') : ediName(set);
    const sets = entries.get(name);
    const isTwin = ({ id, version }: TransactionSet): boolean => id === set.id && version === set.version;
    if (!sets) entries.set(name, [set]);
    else if (isJoined || set.purposes || !sets.some(isTwin)) sets.push(set);
  }
  return [...entries].map(([name, sets]) => {
    if (all.length === 1) return [name, dictionary];
    const headers = dictionary.headers?.filter(({ standard }) => standard === sets[0]?.standard);
    // Only headers can still name a definition.
    const definitions = headers?.length ? dictionary.definitions : undefined;
    const transactionSets = dictionary.definitions ? sets.map((set) => resolveTransactionSet(dictionary, set)) : sets;
    return [name, { ...dictionary, headers, transactionSets, definitions }];
  });
}

/** A dictionary's layouts, each as a dictionary of its own under its conventional name. */
function partsOf(dictionary: Dictionary): [string, Dictionary][] {
  switch (dictionary.format) {
    case 'edi':
      return ediParts(dictionary);
    case 'swift':
      return dictionary.messages.map((message) => [
        nameOf('SWIFT', '', '', `MT${message.id}${message.variant ?? ''}`),
        { ...dictionary, messages: [message] },
      ]);
    case 'idoc':
      return dictionary.types.map((type) => [
        nameOf('IDOC', '', type.extension ?? '', type.basicType),
        { ...dictionary, types: [type] },
      ]);
    default:
      return [];
  }
}

/** One entry that holds a whole dictionary, and the XSD of its documents. */
export async function dictionaryEntry(name: string, dictionary: Dictionary): Promise<EbixEntry> {
  const stored = dictionary.format === 'edi' ? withSharedDefinitions(dictionary) : dictionary;
  const files = [
    { path: 'dictionary.xml', role: 'dictionary' as const, bytes: Buffer.from(saveDictionary(stored)) },
    { path: 'schema.xsd', role: 'schema' as const, bytes: Buffer.from(await exportXsd(dictionary)) },
  ];
  return { name, files };
}

/**
 * One entry for each layout of an EDI, SWIFT or IDoc dictionary, named like `X12_4010.4010.850`. Any other dictionary
 * gives one entry named `fallbackName`.
 */
export async function dictionaryEntries(dictionary: Dictionary, fallbackName: string): Promise<EbixEntry[]> {
  const entries = new Map<string, EbixEntry>();
  // Of two layouts with one name, the first is the one that is used.
  for (const [name, part] of partsOf(dictionary))
    if (!entries.has(name)) entries.set(name, await dictionaryEntry(name, part));
  return entries.size > 0
    ? [...entries.values()]
    : [await dictionaryEntry(fallbackName.replace(/^standard:/, ''), dictionary)];
}
