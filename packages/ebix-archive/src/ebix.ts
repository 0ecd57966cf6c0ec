import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { createFileResolver, type FileResolver } from '@transloom/dictionary-io';
import { didYouMean, limitsForDictionaries, quote, TransloomError } from '@transloom/stream-core';
import { fileError, writeFileAtomically } from '@transloom/stream-core/files';
import { noteRead } from '@transloom/stream-core/internal';
import { checkEntry, type EbixEntry, folded } from './entry.js';
import { errors } from './errors.js';
import { extractFiles } from './extract.js';
import { filesOf, readIndex } from './index-file.js';
import { withLock } from './lock.js';
import { checkSize, type EbixLimits, readZip, writeZip } from './zip.js';

/** An archive's limits, and its name for messages. */
export interface EbixOptions extends EbixLimits {
  file?: string;
}

/** An Ebix archive in memory: named entries, each with dictionaries, schemas and templates. */
export class Ebix {
  private readonly byName = new Map<string, EbixEntry>();

  /** An empty archive. */
  constructor(private readonly options: EbixOptions = {}) {}

  /** Reads and checks a whole archive. */
  static async fromBytes(bytes: Uint8Array, options: EbixOptions = {}): Promise<Ebix> {
    try {
      const unlisted = await readZip(bytes, options);
      const ebix = Ebix.fromIndex(options, (path) => {
        const content = unlisted.get(path);
        unlisted.delete(path);
        return content;
      });
      // The next update would drop it.
      const [stray] = unlisted.keys();
      if (stray === undefined) return ebix;
      throw errors.error('EBIX_DAMAGED', `The archive holds ${quote(stray)}, which its index does not list.`);
    } catch (error) {
      throw error instanceof TransloomError ? error.locate({ file: options.file }) : error;
    }
  }

  /** Reads an archive's file, or a folder that one was extracted into. */
  static async open(file: string, limits: EbixLimits = {}): Promise<Ebix> {
    try {
      const stats = await stat(file);
      if (stats.isDirectory()) {
        const resolver = createFileResolver([file]);
        const ofFiles = limitsForDictionaries(limits.limits);
        return Ebix.fromIndex(
          { ...limits, file },
          (path) => resolver.read(join(file, path), undefined, ofFiles)?.bytes,
        );
      }
      if (!stats.isFile()) throw errors.error('EBIX_DAMAGED', 'Expected a file or a folder, found something else.');
      checkSize(0, stats.size, limits);
      noteRead(file);
      return await Ebix.fromBytes(await readFile(file), { ...limits, file });
    } catch (error) {
      throw error instanceof TransloomError ? error.locate({ file }) : fileError(error, 'read', file);
    }
  }

  /** Changes an archive's file, or makes it. Updates of one file take turns, and a failed one changes nothing. */
  static update(file: string, change: (ebix: Ebix) => unknown, limits: EbixLimits = {}): Promise<Ebix> {
    return withLock(file, async () => {
      const ebix = existsSync(file) ? await Ebix.open(file, limits) : new Ebix({ ...limits, file });
      await change(ebix);
      await ebix.save(file);
      return ebix;
    });
  }

  private static fromIndex(options: EbixOptions, take: (path: string) => Uint8Array | undefined): Ebix {
    const ebix = new Ebix(options);
    for (const entry of readIndex(take, limitsForDictionaries(options.limits))) {
      if (ebix.has(entry.name)) throw errors.error('EBIX_BAD_NAME', `The entry ${quote(entry.name)} stands twice.`);
      ebix.put(entry);
    }
    return ebix;
  }

  /** In the order in which they were first put. */
  get entries(): EbixEntry[] {
    return [...this.byName.values()];
  }

  /** Letter case does not matter in an entry's name. */
  has(name: string): boolean {
    return this.byName.has(folded(name));
  }

  /** The entry of that name. A missing one is an error. */
  entry(name: string): EbixEntry {
    const entry = this.byName.get(folded(name));
    if (entry) return entry;
    const names = this.entries.map((known) => known.name);
    const advice = didYouMean(name, names) || ` It has: ${names.slice(0, 20).join(', ') || 'none'}.`;
    throw errors.error('EBIX_NOT_FOUND', `This archive has no entry ${quote(name)}.${advice}`, {
      file: this.options.file,
    });
  }

  /** Adds an entry, or replaces the one of its name. */
  put(entry: EbixEntry): this {
    checkEntry(entry);
    this.byName.set(folded(entry.name), { ...entry, files: entry.files.map((file) => ({ ...file })) });
    return this;
  }

  /** Removes an entry. A missing one is an error. */
  remove(name: string): this {
    this.byName.delete(folded(this.entry(name).name));
    return this;
  }

  /** Reads the files of one entry and nothing else. It names them `archive.ebx#entry/path`. */
  resolver(name: string): FileResolver {
    const entry = this.entry(name);
    const files = new Map(entry.files.map(({ path, bytes }) => [path, bytes]));
    const prefix = `${this.options.file ?? 'archive.ebx'}#${entry.name}/`;
    const inside = (file: string): string => (file.startsWith(prefix) ? file.slice(prefix.length) : file);
    return {
      read(reference, from) {
        const folder = from === undefined || reference.startsWith(prefix) ? '' : posix.dirname(inside(from));
        const path = posix.join(folder, inside(reference).replaceAll('\\', '/'));
        const bytes = files.get(path);
        return bytes && { file: prefix + path, bytes };
      },
    };
  }

  /** The zip file. It fails rather than give one that these limits would not open. */
  async toBytes(): Promise<Buffer> {
    const files = filesOf(this.entries);
    const size = [...files.values()].reduce((sum, { length }) => sum + length, 0);
    checkSize(files.size, size, this.options);
    return writeZip(files);
  }

  /** Writes the zip file, which appears whole or not at all. */
  async save(file: string): Promise<void> {
    await writeFileAtomically(file, await this.toBytes());
  }

  /** Writes the index, and a folder for each entry or for those named. It returns the paths below `folder`. */
  async extract(folder: string, options: { entries?: readonly string[]; overwrite?: boolean } = {}): Promise<string[]> {
    const files = filesOf([...new Set(options.entries?.map((name) => this.entry(name)) ?? this.entries)]);
    await extractFiles(files, folder, options.overwrite ?? false);
    return [...files.keys()];
  }
}
