import { realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import type { TransloomError } from '@transloom/stream-core';
import { type FileContent, fileError, writeFileAtomically } from '@transloom/stream-core/files';
import { failedTo, piecesOf, TempFile } from '@transloom/stream-core/internal';
import { interruptibly } from './interrupt.js';

/** Whether `-o` leaves the data on standard output. */
export function isStandardOutput(path: string | undefined): path is undefined | '-' | '/dev/stdout' {
  return path === undefined || path === '-' || path === '/dev/stdout';
}

function print(chunk: string | Uint8Array): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
  }).catch(failedTo('write', 'standard output'));
}

/** Writes a command's data to the file of `-o`, or to standard output. It stops quietly when a pipe is closed. */
export async function writeOutput(path: string | undefined, content: FileContent, signal?: AbortSignal): Promise<void> {
  try {
    if (!isStandardOutput(path)) await writeFileAtomically(path, content, { signal });
    else if (typeof content === 'string' || content instanceof Uint8Array) await print(content);
    else for await (const chunk of content) await print(chunk);
  } catch (error) {
    const { code, cause } = error as { code?: string; cause?: NodeJS.ErrnoException };
    if (code !== 'FILE_FAILED' || !['EPIPE', 'ECONNRESET'].includes(cause?.code ?? '')) throw error;
  }
}

/**
 * Writes the output of a job that may block. It waits in a file without a name, of which no kill leaves a trace. Without
 * `signal`, the job is on this thread, where a handler of signals would not get its turn. So there is none until it ends.
 */
export async function writeAfterwards(
  path: string,
  output: AsyncIterable<Buffer>,
  signal?: AbortSignal,
): Promise<void> {
  // A device or a pipe has no draft.
  if ((await stat(path).catch(() => undefined))?.isFile() === false) return writeOutput(path, output, signal);
  const onDisk = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw fileError((error as TransloomError).cause, 'write', path);
    }
  };
  const folder = dirname(await realpath(path).catch(() => path));
  const spool = onDisk(() => new TempFile(folder));
  try {
    for await (const chunk of output) onDisk(() => spool.write(chunk));
    const save = (own: AbortSignal): Promise<void> => writeOutput(path, Readable.from(piecesOf(spool)), own);
    await (signal ? save(signal) : interruptibly(save));
  } finally {
    spool.close();
  }
}
