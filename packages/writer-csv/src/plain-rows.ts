import type { Output } from '@transloom/stream-core';
import { Utf8Output } from '@transloom/stream-core/internal';
import { mayStartFormula } from './formulas.js';

const ROW_BYTES = 16 * 1024;
const FIRST_NOT_ASCII = 0x80;

/**
 * The fast path for UTF-8. It copies rows of plain ASCII values straight into bytes, which spares joining and encoding
 * them. Other rows come as text, and keep their order.
 */
export class PlainRows extends Utf8Output {
  private readonly delimiter: number;

  constructor(
    output: Output,
    /** Not zero for each ASCII character that needs quotes. */
    private readonly classes: Uint8Array,
    delimiter: string,
    private readonly lineEnd: string,
  ) {
    super(output);
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Adds a row, unless it holds anything that is not plain. */
  add(values: readonly (string | undefined)[]): boolean {
    // A longer row may not fit, and then comes as text.
    this.reserve(ROW_BYTES);
    const { bytes, classes, lineEnd } = this;
    let { size } = this;
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? '';
      const { length } = value;
      if (size + 1 + length + lineEnd.length > bytes.length) return false;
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
}
