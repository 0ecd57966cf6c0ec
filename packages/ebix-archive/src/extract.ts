import { lstat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeFileAtomically } from '@transloom/stream-core/files';
import { makeFolder } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

async function checkTarget(folder: string, path: string, overwrite: boolean): Promise<void> {
  const steps = path.split('/');
  let file = folder;
  for (const [index, step] of steps.entries()) {
    file = join(file, step);
    const stats = await lstat(file).catch(() => undefined);
    if (!stats) return;
    const isLast = index === steps.length - 1;
    if (!(isLast ? stats.isFile() : stats.isDirectory())) {
      const reason = `Expected nothing or a plain ${isLast ? 'file' : 'folder'} here. A link is never followed.`;
      throw errors.error('EBIX_CANNOT_EXTRACT', reason, { file });
    }
  }
  if (overwrite) return;
  throw errors.error('EBIX_CANNOT_EXTRACT', 'This file exists. Choose another folder, or set "overwrite".', { file });
}

/** Writes files below a folder. Nothing is written unless every target is free and inside it. */
export async function extractFiles(
  files: ReadonlyMap<string, Uint8Array>,
  folder: string,
  overwrite: boolean,
): Promise<void> {
  for (const path of files.keys()) await checkTarget(folder, path, overwrite);
  for (const [path, bytes] of files) {
    const file = join(folder, path);
    await makeFolder(dirname(file));
    await writeFileAtomically(file, bytes);
  }
}
