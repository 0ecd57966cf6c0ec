import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import {
  createFileResolver,
  type DictionaryOptions,
  type FileResolver,
  loadDictionary,
} from '@transloom/dictionary-io';
import {
  dictionaryEntries,
  dictionaryEntry,
  Ebix,
  type EbixEntry,
  type EbixFile,
  parseEbixReference,
} from '@transloom/ebix-archive';
import { counted, failedTo } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { RunFlags } from '../flags.js';
import { printMessage } from '../io/messages.js';
import { Warnings } from '../io/warnings.js';

/** The flags that every `ebix` command has. */
export interface EbixFlags extends RunFlags {
  maxSize?: number;
  maxFiles?: number;
}

/** The flags of `ebix pack`. */
export interface PackFlags extends EbixFlags {
  output: string;
  entry?: string;
  file?: string[];
  remove?: string[];
}

/** A schema as it is, so that it can still validate, with the files that it includes. */
async function schemaEntry(path: string, options: DictionaryOptions): Promise<EbixEntry> {
  const disk = createFileResolver();
  const read = new Map<string, Uint8Array>();
  const resolver: FileResolver = {
    read(reference, from, limits) {
      const found = disk.read(reference, from, limits);
      if (found) read.set(found.file, found.bytes);
      return found;
    },
  };
  await loadDictionary(path, { ...options, format: 'xml', resolver });
  let top = dirname(path);
  for (const file of read.keys()) while (relative(top, file).startsWith(`..${sep}`)) top = join(top, '..');
  const files = [...read].map(([file, bytes], index): EbixFile => ({
    path: relative(top, file).replaceAll(sep, '/'),
    role: index === 0 ? 'schema' : 'other',
    bytes,
  }));
  return { name: parse(path).name, files };
}

/** The entries of an input that is no dictionary. */
async function readyEntries(
  input: string,
  flags: PackFlags,
  options: DictionaryOptions,
): Promise<EbixEntry[] | undefined> {
  const { limits, onWarning } = options;
  const archive = existsSync(join(input, 'ebix.xml')) ? { file: input } : parseEbixReference(input);
  if (archive) {
    const ebix = await Ebix.open(archive.file, { ...flags, limits });
    return archive.entry === undefined ? ebix.entries : [ebix.entry(archive.entry)];
  }
  if (/\.(xsd|dtd)$/i.test(input)) return [await schemaEntry(input, options)];
  if (!/\.gxp[\\/]?$/i.test(input)) return undefined;
  const { packTemplate } = await import('@transloom/gxp-loader');
  return (
    await Ebix.fromBytes(await packTemplate(input, { samples: true, limits, onWarning }), {
      ...flags,
      limits,
      file: input,
    })
  ).entries;
}

async function plainFile(path: string): Promise<EbixFile> {
  return { path: basename(path), role: 'other', bytes: await readFile(path).catch(failedTo('read', path)) };
}

async function separateEntries(
  inputs: readonly string[],
  flags: PackFlags,
  options: DictionaryOptions,
): Promise<EbixEntry[]> {
  const entries: EbixEntry[] = [];
  for (const input of inputs) {
    const ready = await readyEntries(input, flags, options);
    for (const entry of ready ?? (await dictionaryEntries(await loadDictionary(input, options), parse(input).name))) {
      if (entries.some(({ name }) => name.toLowerCase() === entry.name.toLowerCase())) {
        throw errors.error('BAD_COMMAND', `Two inputs make the entry ${entry.name}. Pack one of them with --entry.`);
      }
      entries.push(entry);
    }
  }
  return entries;
}

async function oneEntry(
  name: string,
  inputs: readonly string[],
  flags: PackFlags,
  options: DictionaryOptions,
): Promise<EbixEntry> {
  const parts: EbixEntry[] = [];
  const dictionaries: string[] = [];
  for (const input of inputs) {
    const ready = await readyEntries(input, flags, options);
    if (ready) parts.push(...ready);
    else dictionaries.push(input);
  }
  if (dictionaries.length > 0) parts.unshift(await dictionaryEntry(name, await loadDictionary(dictionaries, options)));
  const all = [...parts.flatMap(({ files }) => files), ...(await Promise.all((flags.file ?? []).map(plainFile)))];
  // Templates often share a file. Different files under one path stay, for the archive to refuse.
  const files = all.filter(
    (file) => file === all.find(({ path, bytes }) => path === file.path && Buffer.compare(bytes, file.bytes) === 0),
  );
  return { name, files };
}

/** Runs `ebix pack`. Nothing changes unless every input can be packed. */
export async function packArchive(inputs: readonly string[], flags: PackFlags): Promise<void> {
  const { output, entry, file = [], remove = [] } = flags;
  const refuse = (reason: string): Error => errors.error('BAD_COMMAND', reason);
  if (!/\.ebx$/i.test(output)) throw refuse(`The name of an archive must end in .ebx, and ${output} does not.`);
  if (inputs.length + file.length + remove.length === 0) throw refuse('Name something to pack or to remove.');
  if (file.length > 0 && entry === undefined) throw refuse('--file needs --entry.');
  const warnings = new Warnings(flags);
  const options = { limits: flags.limit, onWarning: warnings.onLoadWarning };
  const entries =
    entry === undefined || inputs.length + file.length === 0
      ? await separateEntries(inputs, flags, options)
      : [await oneEntry(entry, inputs, flags, options)];
  warnings.finish();
  const done: string[] = [];
  const change = (ebix: Ebix): void => {
    for (const name of remove) ebix.remove(name);
    for (const each of entries) {
      done.push(`${ebix.has(each.name) ? 'Replaced' : 'Added'} ${each.name} (${counted(each.files.length, 'file')}).`);
      ebix.put(each);
    }
  };
  await Ebix.update(output, change, { ...flags, limits: flags.limit });
  for (const message of [...remove.map((name) => `Removed ${name}.`), ...done]) printMessage(message);
}
