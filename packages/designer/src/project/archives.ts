import { posix } from 'node:path';
import { exportXsd, loadDictionary } from '@transloom/dictionary-io';
import type { Dictionary } from '@transloom/dictionary-model';
import { dictionaryEntries, Ebix, type EbixEntry, type EbixFile } from '@transloom/ebix-archive';
import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { RequestOf } from '../protocol.js';
import { dictionaryText, openDictionary, type Opened } from './contents.js';
import type { ProjectFolder } from './folder.js';

function onlyDictionary({ name, files }: EbixEntry): EbixFile {
  const [file, other] = files.filter(({ role }) => role === 'dictionary');
  if (file && !other) return file;
  throw errors.error(
    'DESIGNER_CANNOT_EDIT',
    `The entry ${quote(name)} does not hold exactly one dictionary. Extract it to edit its files.`,
  );
}

/** An archive's list of entries, or the dictionary of one entry. */
export async function openArchive(
  project: ProjectFolder,
  bytes: Buffer,
  file: string,
  entry: string | undefined,
): Promise<Opened> {
  const ebix = await Ebix.fromBytes(bytes, { file });
  if (entry !== undefined) {
    const opened = await openDictionary(
      Buffer.from(onlyDictionary(ebix.entry(entry)).bytes),
      project.locate(file),
      project,
    );
    return opened.content.kind === 'text' ? { ...opened, keepReason: 'Extract this entry to edit its text.' } : opened;
  }
  const entries = ebix.entries.map(({ name, description, files }) => ({
    name,
    description,
    files: files.map(({ path, role, bytes: { length } }) => ({ path, role, size: length })),
  }));
  return { content: { kind: 'archive', entries } };
}

/** The archive with one entry's dictionary replaced, and the schema that was made from it. */
export async function withDictionary(
  project: ProjectFolder,
  bytes: Buffer,
  name: string,
  dictionary: Dictionary,
): Promise<Buffer> {
  const ebix = await Ebix.fromBytes(bytes);
  const entry = ebix.entry(name);
  const old = onlyDictionary(entry);
  const update = async (file: EbixFile): Promise<EbixFile> => {
    if (file === old)
      return { ...file, bytes: Buffer.from(await dictionaryText(dictionary, Buffer.from(old.bytes), project)) };
    const isGenerated = file.path === 'schema.xsd' && old.path === 'dictionary.xml';
    return isGenerated ? { ...file, bytes: Buffer.from(await exportXsd(dictionary)) } : file;
  };
  return ebix.put({ ...entry, files: await Promise.all(entry.files.map(update)) }).toBytes();
}

async function entriesFor(project: ProjectFolder, path: string): Promise<EbixEntry[]> {
  const dictionary = await loadDictionary(project.locate(path), project.dictionaryOptions());
  return dictionaryEntries(dictionary, posix.parse(path).name);
}

export async function changeArchive(
  project: ProjectFolder,
  { path, version, add, merge, remove }: RequestOf<'changeArchive'>,
): Promise<string> {
  const ebix = version === null ? new Ebix() : await Ebix.fromBytes(await project.read(path), { file: path });
  if (remove !== undefined) ebix.remove(remove);
  const added = add === undefined ? [] : await entriesFor(project, add);
  const merged = merge === undefined ? [] : (await Ebix.fromBytes(Buffer.from(merge, 'base64'))).entries;
  for (const entry of [...added, ...merged]) {
    if (ebix.has(entry.name))
      throw errors.error(
        'DESIGNER_CANNOT_EDIT',
        `The archive has an entry ${quote(entry.name)} already. Remove that first.`,
      );
    ebix.put(entry);
  }
  return project.write(path, await ebix.toBytes(), version);
}

export async function extractEntry(
  project: ProjectFolder,
  { path, entry }: RequestOf<'extractEntry'>,
): Promise<string> {
  const { name, files } = (await Ebix.fromBytes(await project.read(path), { file: path })).entry(entry);
  const folder = posix.join(posix.dirname(path), name);
  for (const file of files) await project.write(`${folder}/${file.path}`, file.bytes, null);
  return folder;
}
