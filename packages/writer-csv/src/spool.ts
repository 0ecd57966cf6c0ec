import type { RunContext, TempFile } from '@transloom/stream-core';

const FIRST_SIZE = 4096;
const WINDOW = 64 * 1024;
const NUMBER_BYTES = 6;

/** Numbers and strings that wait to be read back: in memory up to the run's budget, and then on disk. */
export class Spool {
  private file: TempFile | undefined;
  private buffer: Buffer = Buffer.allocUnsafe(FIRST_SIZE);
  private used = 0;
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;

  constructor(private readonly context: RunContext) {}

  get size(): number {
    return this.onDisk + this.used;
  }

  private get onDisk(): number {
    return this.file?.size ?? 0;
  }

  /** Adds an entry, and returns its offset. */
  add(link: number, text: string): number {
    const offset = this.size;
    const length = Buffer.byteLength(text);
    this.makeRoom(2 * NUMBER_BYTES + length);
    this.used = this.buffer.writeUIntLE(link, this.used, NUMBER_BYTES);
    this.used = this.buffer.writeUIntLE(length, this.used, NUMBER_BYTES);
    this.used += this.buffer.write(text, this.used);
    return offset;
  }

  /** Changes the number of an earlier entry. */
  setLink(offset: number, link: number): void {
    const bytes = Buffer.allocUnsafe(NUMBER_BYTES);
    bytes.writeUIntLE(link, 0, NUMBER_BYTES);
    if (offset < this.onDisk) this.file?.write(bytes, offset);
    else bytes.copy(this.buffer, offset - this.onDisk);
  }

  /** The entry at an offset, with the offset of the next. Nothing may be added once reading has begun. */
  get(offset: number): { link: number; text: string; next: number } {
    const head = this.read(offset, 2 * NUMBER_BYTES);
    const length = head.readUIntLE(NUMBER_BYTES, NUMBER_BYTES);
    const text = this.read(offset + head.length, length).toString();
    return { link: head.readUIntLE(0, NUMBER_BYTES), text, next: offset + head.length + length };
  }

  private makeRoom(length: number): void {
    if (this.used + length <= this.buffer.length) return;
    if (this.used + length > this.context.memoryBudget) {
      (this.file ??= this.context.createTempFile()).write(this.buffer.subarray(0, this.used));
      this.used = 0;
      if (length <= this.buffer.length) return;
    }
    const larger = Buffer.allocUnsafe(Math.max(this.used + length, this.buffer.length * 2));
    this.buffer.copy(larger, 0, 0, this.used);
    this.buffer = larger;
  }

  private read(offset: number, length: number): Buffer {
    const { file, onDisk } = this;
    if (!file || offset >= onDisk) return this.buffer.subarray(offset - onDisk, offset - onDisk + length);
    if (offset < this.windowStart || offset + length > this.windowStart + this.window.length) {
      this.window = file.read(Buffer.allocUnsafe(Math.max(length, WINDOW)), offset);
      this.windowStart = offset;
    }
    return this.window.subarray(offset - this.windowStart, offset - this.windowStart + length);
  }
}
