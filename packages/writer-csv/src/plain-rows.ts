import type { Output } from '@transloom/stream-core';
import { mayStartFormula } from './formulas.js';

const ROOM = 32 * 1024;
const MOST_BYTES_FOR_A_UNIT = 3;
const FIRST_NOT_ASCII = 0x80;

/**
 * The fast path for UTF-8. It copies rows of plain ASCII values straight into bytes, which spares joining and encoding
 * them. Other rows come as text, and keep their order.
 */
export class PlainRows implements Output {
  private readonly bytes = Buffer.allocUnsafe(ROOM);
  private size = 0;
  private readonly delimiter: number;

  constructor(
    private readonly output: Output,
    /** Not zero for each ASCII character that needs quotes. */
    private readonly classes: Uint8Array,
    delimiter: string,
    private readonly lineEnd: string,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Adds a row, unless it holds anything that is not plain. */
  add(values: readonly (string | undefined)[]): boolean {
    if (this.size > ROOM / 2) this.flush();
    const { bytes, classes, lineEnd } = this;
    let { size } = this;
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? '';
      const { length } = value;
      if (size + 1 + length + lineEnd.length > ROOM) return false;
      if (index > 0) bytes[size++] = this.delimiter;
      for (let at = 0; at < length; at++) {
        const code = value.charCodeAt(at);
        if (code >= FIRST_NOT_ASCII || classes[code] !== 0 || (at === 0 && mayStartFormula(code))) return false;
        bytes[size++] = code;
      }
    }
    for (let at = 0; at < lineEnd.length; at++) bytes[size++] = lineEnd.charCodeAt(at);
    this.size = size;
    return true;
  }

  write(data: string | Buffer): void {
    if (typeof data === 'string' && this.size + data.length * MOST_BYTES_FOR_A_UNIT <= ROOM) {
      this.size += this.bytes.write(data, this.size);
      return;
    }
    this.flush();
    this.output.write(data);
  }

  flush(): void {
    if (this.size > 0) this.output.write(Buffer.from(this.bytes.subarray(0, this.size)));
    this.size = 0;
  }
}
