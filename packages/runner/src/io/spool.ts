import { TempFile } from '@transloom/stream-core/internal';
import { PIECE_BYTES } from '../threads/messages.js';

/** Bytes that wait on disk, first in and first out. */
export class Spool extends TempFile {
  private offset = 0;

  /** All pieces that have not been taken. */
  *pieces(): Generator<Buffer> {
    for (let piece = this.take(); piece; piece = this.take()) yield piece;
  }

  /** The oldest piece that has not been taken. */
  take(): Buffer | undefined {
    const { offset } = this;
    if (offset === this.size) return undefined;
    this.offset = Math.min(offset + PIECE_BYTES, this.size);
    return this.read(Buffer.allocUnsafeSlow(this.offset - offset), offset);
  }
}
