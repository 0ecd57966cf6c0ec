import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileError } from '@transloom/stream-core/files';
import { noteRead } from '@transloom/stream-core/internal';

/** The file of a template. iWay's editor stores `Name.gxp` as a folder that holds `Name.gxp`. */
export function findTemplateFile(path: string): string {
  let names: string[];
  try {
    names = readdirSync(path);
  } catch {
    // It is not a folder. Whoever opens it reports what else may be wrong.
    return path;
  }
  const own = basename(resolve(path));
  const [only, another] = names.filter((name) => /\.gxp$/i.test(name));
  if (names.includes(own)) return join(path, own);
  return only !== undefined && another === undefined ? join(path, only) : path;
}

/** Reads a file, with an error that names it. */
export function readBytes(file: string): Buffer {
  try {
    noteRead(file);
    return readFileSync(file);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}
