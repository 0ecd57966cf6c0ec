import { createHash } from 'node:crypto';
import { open, readdir, readFile } from 'node:fs/promises';
import type { TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';

/** The digest, in hexadecimal. */
export const sha256Of = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** The error for a part of the store that is not as it was written. */
export function damaged(what: string): TransloomError {
  return errors.error('SERVER_STORE', `In the server's folder, ${what} is damaged. Restore it from a backup.`);
}

function unlessMissing(error: unknown): undefined {
  if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
  throw error;
}

/** The names in a folder. A missing one has none. */
export const listFolder = async (folder: string): Promise<string[]> =>
  (await readdir(folder).catch(unlessMissing)) ?? [];

/** The object in a JSON file, if the file is there. */
export async function readRecord(file: string, what: string): Promise<Record<string, unknown> | undefined> {
  const text = await readFile(file, 'utf8').catch(unlessMissing);
  try {
    return text === undefined ? undefined : (Object(JSON.parse(text)) as Record<string, unknown>);
  } catch {
    throw damaged(what);
  }
}

/** Reads an archive, unless it has changed since it was published. */
export async function readArchive({ file, sha256 }: { file: string; sha256: string }): Promise<Buffer> {
  const bytes = await readFile(file).catch(unlessMissing);
  if (!bytes || sha256Of(bytes) !== sha256) throw damaged('the archive of this version');
  return bytes;
}

/** Makes a folder's new names outlast a power cut. */
export async function syncFolder(folder: string): Promise<void> {
  // Windows and some network file systems cannot do this.
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
