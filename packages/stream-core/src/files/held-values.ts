import type { RunContext } from '../stages/run-context.js';
import { HeldBytes } from './held-bytes.js';

const LENGTH_BYTES = 4;

/** Values that wait as JSON, on disk once there are many. */
export class HeldValues<Value> {
  private readonly bytes: HeldBytes;
  private readonly head = Buffer.alloc(LENGTH_BYTES);

  constructor(context: Pick<RunContext, 'createTempFile'>, mostInMemory?: number) {
    this.bytes = new HeldBytes(context, mostInMemory);
  }

  /** Returns a number above 0 by which to get the value back: the offset of its JSON, which follows its length. */
  add(value: Value): number {
    const text = JSON.stringify(value);
    const length = Buffer.byteLength(text);
    this.head.writeUInt32LE(length);
    this.bytes.write(this.head, LENGTH_BYTES);
    return this.bytes.write(text, length);
  }

  get(id: number): Value {
    return this.parse(id, this.lengthOf(id));
  }

  /** Puts a value in the place of `earlier`, whose JSON must be no shorter. */
  replace(id: number, earlier: Value, value: Value): void {
    const text = JSON.stringify(value);
    const spare = Buffer.byteLength(JSON.stringify(earlier)) - Buffer.byteLength(text);
    this.bytes.overwrite(Buffer.from(text + ' '.repeat(spare)), id);
  }

  *[Symbol.iterator](): Generator<Value, void> {
    for (let id = LENGTH_BYTES; id < this.bytes.size;) {
      const length = this.lengthOf(id);
      yield this.parse(id, length);
      id += length + LENGTH_BYTES;
    }
  }

  close(): void {
    this.bytes.close();
  }

  private lengthOf(id: number): number {
    const { bytes, start } = this.bytes.locate(id - LENGTH_BYTES, LENGTH_BYTES);
    return bytes.readUInt32LE(start);
  }

  private parse(id: number, length: number): Value {
    const { bytes, start } = this.bytes.locate(id, length);
    return JSON.parse(bytes.toString('utf8', start, start + length)) as Value;
  }
}
