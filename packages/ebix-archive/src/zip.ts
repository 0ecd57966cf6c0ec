import { crc32 } from 'node:zlib';
import { defaultLimits, type Limits, quote, TransloomError } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type * as Yauzl from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';
import { errors } from './errors.js';

/** Bounds on an archive. Each can be raised. */
export interface EbixLimits {
  /** Bytes in all files together, unpacked. The default is 128 MiB. */
  maxSize?: number;
  /** The default is 10,000. */
  maxFiles?: number;
  /** Raising `dictionarySize` or `dictionaryFiles` raises those two defaults in proportion. */
  limits?: Partial<Limits>;
}

const DEFAULT_MAX_SIZE = 128 * 1024 * 1024;
const DEFAULT_MAX_FILES = 10_000;

/** An archive has to have room for the dictionaries that the limits allow. */
function growthOf(name: keyof Limits, { limits }: EbixLimits): number {
  return Math.max(1, (limits?.[name] ?? 0) / defaultLimits[name]);
}

/** Fails if this many files of this total size are past a limit. */
export function checkSize(count: number, size: number, limits: EbixLimits): void {
  const { maxSize = Math.round(DEFAULT_MAX_SIZE * growthOf('dictionarySize', limits)) } = limits;
  const { maxFiles = Math.round(DEFAULT_MAX_FILES * growthOf('dictionaryFiles', limits)) } = limits;
  const passed = count > maxFiles ? `"maxFiles" of ${maxFiles}` : size > maxSize && `"maxSize" of ${maxSize} bytes`;
  if (passed)
    throw errors.error('EBIX_TOO_LARGE', `This archive is past the limit ${passed}. Raise it if the archive is sound.`);
}

async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  const chunks: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry);
  // yauzl fails a stream that gives more or less than the declared size.
  const bytes = Buffer.alloc(entry.uncompressedSize);
  let length = 0;
  for await (const chunk of chunks) length += chunk.copy(bytes, length);
  if (crc32(bytes) !== entry.crc32) throw new Error(`the checksum of ${quote(entry.fileName)} is wrong`);
  return bytes;
}

/** The files of a zip archive, by path. Sizes are checked before anything is unpacked. */
export async function readZip(bytes: Uint8Array, limits: EbixLimits): Promise<Map<string, Uint8Array>> {
  const { fromBufferPromise } = loadLibrary('yauzl', import.meta.url, () => require('yauzl')) as typeof Yauzl;
  try {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    checkSize(zip.entryCount, 0, limits);
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) if (!entry.fileName.endsWith('/')) entries.push(entry);
    const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    checkSize(entries.length, size, limits);
    const files = new Map<string, Uint8Array>();
    for (const entry of entries) {
      if (files.has(entry.fileName)) throw new Error(`${quote(entry.fileName)} stands in it twice`);
      files.set(entry.fileName, await unpack(zip, entry));
    }
    return files;
  } catch (cause) {
    if (cause instanceof TransloomError || !(cause instanceof Error)) throw cause;
    const [, path] = /^(?:invalid relative path|absolute path): (.*)/s.exec(cause.message) ?? [];
    if (path !== undefined)
      throw errors.error('EBIX_BAD_NAME', `The path ${quote(path)} would leave the archive's folder.`);
    const why = cause.message.replace(/\p{Cc}/gu, '?').replace(/\.$/, '');
    throw errors.error('EBIX_DAMAGED', `This is no zip archive, or a damaged one: ${why}.`, {}, { cause });
  }
}

/** A zip archive. The same files always give the same bytes. */
export async function writeZip(files: ReadonlyMap<string, Uint8Array>): Promise<Buffer> {
  const { zipSync } = await import('fflate');
  const zipped = zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
  return Buffer.from(zipped.buffer, zipped.byteOffset, zipped.byteLength);
}
