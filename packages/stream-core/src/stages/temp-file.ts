import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../diagnostics/wording.js';
import { errors } from '../errors.js';

const OWNER_ONLY = 0o600;
const PIECE_BYTES = 64 * 1024;

/** Private scratch space on disk. It loses its name as soon as it is open, so even a killed process leaves nothing. */
export class TempFile {
  /** The offset after the last byte written. */
  size = 0;
  private descriptor: number;

  constructor(
    private readonly directory = tmpdir(),
    private readonly onClose?: () => void,
  ) {
    const path = join(directory, `transloom-${crypto.randomUUID()}`);
    this.descriptor = this.attempt(() => {
      const descriptor = openSync(path, 'wx+', OWNER_ONLY);
      unlinkSync(path);
      return descriptor;
    });
  }

  /** Writes at `offset`, by default the end. Returns that offset. */
  write(bytes: Uint8Array, offset = this.size): number {
    for (let done = 0; done < bytes.length;) {
      done += this.attempt(() => writeSync(this.descriptor, bytes, done, bytes.length - done, offset + done));
    }
    this.size = Math.max(this.size, offset + bytes.length);
    return offset;
  }

  /** Fills `target`, or its first `length` bytes, from `offset`. What was never written reads as zeros. */
  read(target: Buffer, offset: number, length = target.length): Buffer {
    for (let done = 0; done < length;) {
      const count = this.attempt(() => readSync(this.descriptor, target, done, length - done, offset + done));
      if (count === 0) return target.fill(0, done, length);
      done += count;
    }
    return target;
  }

  /** Gives the space back. The end of the run does so too. */
  close(): void {
    if (this.descriptor < 0) return;
    closeSync(this.descriptor);
    this.descriptor = -1;
    this.onClose?.();
  }

  private attempt(action: () => number): number {
    try {
      return action();
    } catch (cause) {
      const reason =
        `A temporary file in ${this.directory} failed: ${messageOf(cause)}. ` +
        'Make room there, or name another folder with "tempDirectory".';
      throw errors.error('TEMP_FILE_FAILED', reason, {}, { cause });
    }
  }
}

/** A stretch of a file, in pieces that their taker may keep. */
export function* piecesOf(file: Pick<TempFile, 'read' | 'size'>, start = 0, end = file.size): Generator<Buffer, void> {
  for (let at = start; at < end; at += PIECE_BYTES)
    yield file.read(Buffer.allocUnsafe(Math.min(PIECE_BYTES, end - at)), at);
}
