import type { RunContext } from '../stages/run-context.js';
import { piecesOf, type TempFile } from '../stages/temp-file.js';

const IN_MEMORY = 128 * 1024;
const READ_AHEAD = 64 * 1024;
const NO_BYTES = Buffer.alloc(0);

/** Bytes that wait to be read back: the latest in memory, and all before them in a temporary file. */
export class HeldBytes {
  private file: TempFile | undefined;
  private buffer: Buffer = NO_BYTES;
  private used = 0;
  /** The stretch of the file that was read last. */
  private window: Buffer = NO_BYTES;
  private windowStart = 0;

  constructor(
    private readonly context: Pick<RunContext, 'createTempFile'>,
    private readonly mostInMemory = IN_MEMORY,
  ) {}

  get size(): number {
    return this.onDisk + this.used;
  }

  get onDisk(): number {
    return this.file?.size ?? 0;
  }

  /** Adds bytes, or text as UTF-8, and returns their offset. */
  write(data: Buffer | string, length = Buffer.byteLength(data)): number {
    const offset = this.size;
    if (this.used + length > this.mostInMemory) {
      this.file ??= this.context.createTempFile();
      this.file.write(this.buffer.subarray(0, this.used));
      this.used = 0;
      if (length > this.mostInMemory) return this.file.write(typeof data === 'string' ? Buffer.from(data) : data);
    }
    this.makeRoom(this.used + length);
    if (typeof data === 'string') this.buffer.write(data, this.used);
    else this.buffer.set(data, this.used);
    this.used += length;
    return offset;
  }

  /** Changes what one `write` added. */
  overwrite(bytes: Buffer, offset: number): void {
    if (offset < this.onDisk) this.file?.write(bytes, offset);
    else this.buffer.set(bytes, offset - this.onDisk);
    this.window = NO_BYTES;
  }

  /** Where in memory to find what one `write` added, until the next. A view of just those bytes would cost more. */
  locate(offset: number, length: number): { bytes: Buffer; start: number } {
    const { file, onDisk } = this;
    if (!file || offset >= onDisk) return { bytes: this.buffer, start: offset - onDisk };
    if (offset < this.windowStart || offset + length > this.windowStart + this.window.length) {
      this.window = file.read(Buffer.allocUnsafe(Math.max(length, Math.min(READ_AHEAD, onDisk - offset))), offset);
      this.windowStart = offset;
    }
    return { bytes: this.window, start: offset - this.windowStart };
  }

  /** The first `length` bytes, in pieces, once all have been written. */
  *pieces(length = this.size): Generator<Buffer, void> {
    const { file, onDisk } = this;
    if (file) yield* piecesOf(file, 0, Math.min(length, onDisk));
    if (length > onDisk) yield this.buffer.subarray(0, length - onDisk);
  }

  close(): void {
    this.file?.close();
  }

  private makeRoom(needed: number): void {
    if (needed <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.min(this.mostInMemory, 2 * needed));
    this.buffer.copy(larger, 0, 0, this.used);
    this.buffer = larger;
  }
}
