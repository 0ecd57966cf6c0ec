import { mkdir } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import type { Location } from '../diagnostics/diagnostic.js';
import { defineErrors, type TransloomError } from '../diagnostics/error.js';

export const errors = defineErrors({
  BAD_FILE: ['usage', 'A file is missing, is a folder, or may not be read or written.'],
  BAD_FILE_NAME: ['data', 'A name cannot be that of a file in a folder, or two files have it.'],
  FILE_EXISTS: ['usage', 'A file of that name is in the folder already, and overwriting was not asked for.'],
  FILE_FAILED: ['system', 'Reading or writing a file failed, as on a full disk.'],
});

const WRONG_NAME = ['ENOENT', 'ENOTDIR', 'EISDIR', 'EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG', 'EROFS', 'EEXIST'];

/** Turns what `node:fs` threw into a plain message that names the file. */
export function fileError(cause: unknown, action: 'read' | 'write', path: string, location?: Location): TransloomError {
  const { code = '', errno = 0, message } = cause as NodeJS.ErrnoException;
  let why = getSystemErrorMap().get(errno)?.[1] ?? message;
  if (code === 'EISDIR') why = 'it is a folder';
  if (code === 'ENOENT') why = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  const reason = `Cannot ${action} ${path}: ${why}.`;
  return errors.error(WRONG_NAME.includes(code) ? 'BAD_FILE' : 'FILE_FAILED', reason, location, { cause });
}

/** For the `catch` of a step on a file: throws its failure as `fileError` words it. */
export function failedTo(action: 'read' | 'write', path: string): (cause: unknown) => never {
  return (cause) => {
    throw fileError(cause, action, path);
  };
}

/** Makes a folder, and those above it. */
export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch(failedTo('write', folder));
}
