import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

function holds(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

/** Whether a file lies in one of the folders, by its name and also once links are followed. */
export function isInFolders(file: string, folders: readonly string[]): boolean {
  // The name comes first, so that the answer never tells which files exist outside.
  if (!folders.some((folder) => holds(resolve(folder), file))) return false;
  return (
    !existsSync(file) || folders.some((folder) => existsSync(folder) && holds(realpathSync(folder), realpathSync(file)))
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
