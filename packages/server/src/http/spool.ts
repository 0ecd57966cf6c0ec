import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PIECE_BYTES } from '../threads/messages.js';

/** Bytes that wait on disk, first in and first out. The file has no name, so a killed server leaves nothing. */
export class Spool {
  size = 0;
  private offset = 0;
  private readonly descriptor: number;

  constructor(folder: string) {
    const file = join(folder, `transloom-${randomUUID()}`);
    this.descriptor = openSync(file, 'wx+', 0o600);
    unlinkSync(file);
  }

  get isEmpty(): boolean {
    return this.offset === this.size;
  }

  write(bytes: Uint8Array): void {
    writeFileSync(this.descriptor, bytes);
    this.size += bytes.length;
  }

  read(): Buffer | undefined {
    if (this.isEmpty) return undefined;
    const piece = Buffer.allocUnsafeSlow(Math.min(PIECE_BYTES, this.size - this.offset));
    const count = readSync(this.descriptor, piece, 0, piece.length, this.offset);
    this.offset += count;
    return piece.subarray(0, count);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
