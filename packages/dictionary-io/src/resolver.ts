import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { quote } from '@transloom/stream-core';
import { errors } from './errors.js';

/** Finds and reads the files of a dictionary. Every file access goes through one, so a caller can confine it. */
export interface FileResolver {
  /**
   * Reads `reference`, relative to the file `from` if that is given. It returns `undefined` when there is no such
   * file, and throws when it may not be read.
   */
  read(reference: string, from?: string): { file: string; bytes: Uint8Array } | undefined;
}

/** The most bytes in one dictionary file. */
export const MOST_BYTES = 64 * 1024 * 1024;

function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

function readPlainFile(file: string): Buffer {
  const stats = statSync(file);
  if (!stats.isFile()) throw errors.error('DICTIONARY_NOT_FOUND', 'Expected a file, found something else.', { file });
  if (stats.size <= MOST_BYTES) return readFileSync(file);
  throw errors.error('DICTIONARY_BAD_FILE', `This dictionary is past the limit of ${MOST_BYTES} bytes.`, { file });
}

/** Reads from the disk, never from a network. With `folders`, it reads only inside them, links included. */
export function createFileResolver(folders?: readonly string[]): FileResolver {
  const outside = (reference: string, file: string | undefined, what: string): Error =>
    errors.error('DICTIONARY_OUTSIDE', `${quote(reference)} is ${what}. Put a copy beside the dictionary.`, { file });
  return {
    read(reference, from) {
      if (/^([a-z][a-z\d+.-]+:)?\/\/[^/]/i.test(reference))
        throw outside(reference, from, 'a URL, which is never read');
      const file = from === undefined || isAbsolute(reference) ? reference : join(dirname(from), reference);
      const refuse = (): Error => outside(reference, from, 'outside the folders that may be read');
      try {
        const real = folders?.map((folder) => realpathSync(folder));
        // The name is checked first, so that an answer never tells which files exist outside.
        if (folders && real && ![...folders, ...real].some((folder) => isInside(resolve(folder), resolve(file)))) {
          throw refuse();
        }
        if (real && !real.some((folder) => isInside(folder, realpathSync(file)))) throw refuse();
        return { file, bytes: readPlainFile(file) };
      } catch (cause) {
        if (!(cause instanceof Error) || cause.name === 'TransloomError') throw cause;
        const { code } = cause as NodeJS.ErrnoException;
        if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
        const reason = `This file cannot be read (${code ?? cause.message}).`;
        throw errors.error('DICTIONARY_NOT_FOUND', reason, { file }, { cause });
      }
    },
  };
}
