import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { defaultLimits, type Limits, quote, TransloomError } from '@transloom/stream-core';
import { isInside, noteRead } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { checkFileSize } from './limits.js';

/** Finds and reads the files of a dictionary. Every file access goes through one, so a caller can confine it. */
export interface FileResolver {
  /**
   * Reads `reference`, relative to the file `from` if that is given. It returns `undefined` when there is no such
   * file, and throws when it may not be read. With `limits` it can refuse a large file without reading it.
   */
  read(reference: string, from?: string, limits?: Limits): { file: string; bytes: Uint8Array } | undefined;
  /** The paths of what a folder holds, or `undefined` if `reference` is no folder. Without it, folders do not load. */
  list?(reference: string, from?: string): string[] | undefined;
}

function readPlainFile(file: string, limits: Limits): Buffer {
  const stats = statSync(file);
  if (!stats.isFile()) throw errors.error('DICTIONARY_NOT_FOUND', 'Expected a file, found something else.', { file });
  checkFileSize(stats.size, file, limits);
  noteRead(file);
  return readFileSync(file);
}

function listFolder(folder: string): string[] | undefined {
  if (!statSync(folder).isDirectory()) return undefined;
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}

function isAllowed(folders: readonly string[], file: string): boolean {
  const real = folders.map((folder) => realpathSync(folder));
  // The name is checked first, so that an answer never tells which files exist outside.
  if (![...folders, ...real].some((folder) => isInside(resolve(folder), resolve(file)))) return false;
  return real.some((folder) => isInside(folder, realpathSync(file)));
}

/** Reads from the disk, never from a network. With `folders`, it reads only inside them, links included. */
export function createFileResolver(folders?: readonly string[]): FileResolver {
  function access<Result>(
    reference: string,
    from: string | undefined,
    use: (file: string) => Result,
  ): Result | undefined {
    const refuse = (what: string): Error =>
      errors.error('DICTIONARY_OUTSIDE', `${quote(reference)} is ${what}. Use a copy in your project.`, { file: from });
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(reference)) throw refuse('a URL, and nothing is fetched');
    const file = from === undefined || isAbsolute(reference) ? reference : join(dirname(from), reference);
    try {
      if (folders && !isAllowed(folders, file)) throw refuse('outside the folders that may be read');
      return use(file);
    } catch (cause) {
      if (!(cause instanceof Error) || cause instanceof TransloomError) throw cause;
      const { code } = cause as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      const reason = `This file cannot be read (${code ?? cause.message}).`;
      throw errors.error('DICTIONARY_NOT_FOUND', reason, { file }, { cause });
    }
  }
  return {
    read: (reference, from, limits = defaultLimits) =>
      access(reference, from, (file) => ({ file, bytes: readPlainFile(file, limits) })),
    list: (reference, from) => access(reference, from, listFolder),
  };
}
