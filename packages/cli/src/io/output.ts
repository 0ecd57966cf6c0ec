import { type FileContent, writeFileAtomically } from '@transloom/stream-core/files';
import { failedTo } from '@transloom/stream-core/internal';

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
