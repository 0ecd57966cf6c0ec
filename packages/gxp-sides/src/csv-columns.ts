import { readFileSync, statSync } from 'node:fs';
import type { FileReference } from '@transloom/gxp-document';
import { TransloomError } from '@transloom/stream-core';
import { noteRead } from '@transloom/stream-core/internal';
import type { Options } from './parameters.js';
import type { TemplateFiles } from './template-files.js';

const LONGEST_HEADER = 256 * 1024;

/** A small file's bytes. A sample may be huge or private, so it is neither read whole nor counted as needed. */
function peek(path: string, files: TemplateFiles): Uint8Array | undefined {
  if (!files.isOnDisk) return files.read(path)?.bytes;
  const file = files.nameOf(path);
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  noteRead(file);
  return stats?.isFile() && stats.size <= LONGEST_HEADER ? readFileSync(file) : undefined;
}

async function onlyRow(bytes: Uint8Array, delimiter?: string, encoding?: string): Promise<string[] | undefined> {
  const { readCsv } = await import('@transloom/reader-csv');
  try {
    const options = { header: false, skipLines: 0, trim: true, delimiter, encoding, onWarning: () => undefined };
    const [row, another] = readCsv(bytes, options).children ?? [];
    return another ? undefined : row?.children?.map((cell) => cell.text ?? '');
  } catch (error) {
    // A sample need not be well-formed.
    if (error instanceof TransloomError) return undefined;
    throw error;
  }
}

/** The columns of a CSV `StructureFile` that is one row of names. Any other is a mere sample. */
export async function readCsvColumns(
  { path, encoding }: FileReference,
  { delimiter }: Options,
  files: TemplateFiles,
): Promise<string[] | undefined> {
  const bytes = peek(path, files);
  const names = bytes && (await onlyRow(bytes, delimiter as string | undefined, encoding));
  if (!names?.every((name) => new RegExp('\\p{L}', 'u').test(name)) || new Set(names).size < names.length)
    return undefined;
  // Now it is needed, so packing must see it read.
  files.read(path);
  return names;
}
