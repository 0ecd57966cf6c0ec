import type { Output } from '@transloom/stream-core';
import { Escapes, NOT_COPIED, Utf8Output } from '@transloom/stream-core/internal';
import { isFormula } from './formulas.js';
import type { Settings } from './options.js';

const ROW_BYTES = 16 * 1024;
const QUOTE = 0x22;
/** For a value's quotes and delimiter. */
const SPARE = 3;
const IN_QUOTES = new Escapes('', { '"': '""' });

/**
 * The fast path for UTF-8 and a delimiter of one ASCII character. It copies values straight into bytes, which spares
 * joining and encoding them. Other rows come as text, and keep their order.
 */
export class PlainRows extends Utf8Output {
  private readonly delimiter: number;
  private readonly bare: Escapes;

  constructor(
    output: Output,
    private readonly settings: Settings,
  ) {
    super(output);
    this.delimiter = settings.delimiter.charCodeAt(0);
    this.bare = new Escapes(`"\r\n${settings.delimiter}`);
  }

  /** Adds a row, unless it holds anything that needs more care. */
  add(values: readonly (string | undefined)[]): boolean {
    // A longer row may not fit, and then comes as text.
    this.reserve(ROW_BYTES);
    const { bytes, bare } = this;
    const { lineEnd, alwaysQuote, escapeFormulas } = this.settings;
    const room = this.room - SPARE - lineEnd.length;
    let { size } = this;
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? '';
      if (size + value.length * bare.widest > room || (isFormula(value) && escapeFormulas)) return false;
      if (index > 0) bytes[size++] = this.delimiter;
      const end = alwaysQuote ? NOT_COPIED : this.copyText(value, size, bare);
      size = end === NOT_COPIED ? this.copyQuoted(value, size) : end;
      if (size === NOT_COPIED) return false;
    }
    for (let at = 0; at < lineEnd.length; at++) bytes[size++] = lineEnd.charCodeAt(at);
    this.size = size;
    return true;
  }

  private copyQuoted(value: string, start: number): number {
    const end = this.copyText(value, start + 1, IN_QUOTES);
    if (end === NOT_COPIED) return end;
    this.bytes[start] = this.bytes[end] = QUOTE;
    return end + 1;
  }
}
