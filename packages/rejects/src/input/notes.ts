import type { RunContext, TempFile } from '@transloom/stream-core';

const LENGTH_BYTES = 4;
const BLOCK_BYTES = 64 * 1024;

/** Values that wait as JSON, on disk once there are many. */
export class Notes<Value> {
  private file: TempFile | undefined;
  private block = Buffer.alloc(0);
  private used = 0;

  constructor(private readonly context: RunContext) {}

  /** Returns a number above 0 by which to get the value back. */
  add(value: Value): number {
    const text = JSON.stringify(value);
    const size = LENGTH_BYTES + Buffer.byteLength(text);
    const id = this.size + 1;
    if (id === 1) this.block = Buffer.allocUnsafe(BLOCK_BYTES);
    if (this.used + size > BLOCK_BYTES) {
      (this.file ??= this.context.createTempFile()).write(this.block.subarray(0, this.used));
      this.used = 0;
    }
    const target = size > BLOCK_BYTES ? Buffer.allocUnsafe(size) : this.block;
    target.write(text, target.writeUInt32LE(size, this.used));
    if (target === this.block) this.used += size;
    else this.file?.write(target);
    return id;
  }

  get(id: number): Value {
    const size = this.read(id - 1, LENGTH_BYTES).readUInt32LE();
    return JSON.parse(this.read(id - 1, size).toString('utf8', LENGTH_BYTES)) as Value;
  }

  *[Symbol.iterator](): Generator<Value> {
    for (let at = 0; at < this.size; at += this.read(at, LENGTH_BYTES).readUInt32LE()) yield this.get(at + 1);
  }

  close(): void {
    this.file?.close();
  }

  private get size(): number {
    return (this.file?.size ?? 0) + this.used;
  }

  private read(at: number, length: number): Buffer {
    const start = at - (this.file?.size ?? 0);
    if (this.file && start < 0) return this.file.read(Buffer.allocUnsafe(length), at);
    return this.block.subarray(start, start + length);
  }
}
