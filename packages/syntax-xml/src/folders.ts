import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInside } from '@transloom/stream-core/internal';

/** Whether a file lies in one of the folders, by its name and also once links are followed. */
export function isInFolders(file: string, folders: readonly string[]): boolean {
  // The name comes first, so that the answer never tells which files exist outside.
  if (!folders.some((folder) => isInside(resolve(folder), file))) return false;
  return (
    !existsSync(file) ||
    folders.some((folder) => existsSync(folder) && isInside(realpathSync(folder), realpathSync(file)))
  );
}

/** The path that a reference in a document of that folder stands for, or `undefined` if it is not a local file. */
export function localPath(reference: string, folder: string): string | undefined {
  try {
    const url = new URL(reference, pathToFileURL(resolve(folder) + sep));
    return url.protocol === 'file:' && url.host === '' ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a file, but never a device or a pipe, which might not end. */
export function readPlainFile(path: string): Buffer {
  if (!statSync(path).isFile()) throw new Error('it is not a file');
  return readFileSync(path);
}
