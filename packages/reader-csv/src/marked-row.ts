import type { Limits } from '@transloom/stream-core';
import { TextBytes } from '@transloom/stream-core/internal';

const LF = 10;
const CR = 13;
const NOT_SIMPLE = -1;
const NO_QUOTE = -1;
const MOST_VALUES = 4096;
/** The characters that have a byte to themselves. */
const ONE_BYTE = /^[^\0\xff-\uFFFF]$/;

/**
 * The fast path: it finds where the values of a simple row stand, so that only those that are read become strings. A
 * simple row is whole, sound and within the limits.
 */
export class MarkedRow extends TextBytes {
  count = 0;
  /** How many lines it takes. */
  lines = 1;
  private start = 0;
  /** The start and the end of each value, without its quotes. The end is inverted if it holds doubled ones. */
  private marks = new Int32Array(16);
  private readonly longest: number;
  private readonly delimiter: number;
  private readonly quote: number;

  /** It gives nothing for a dialect that needs the plain path. */
  static of(dialect: { delimiter: string; quote: string; trim: boolean }, limits: Limits): MarkedRow | undefined {
    const { delimiter, quote, trim } = dialect;
    const isSimple = !trim && ONE_BYTE.test(delimiter) && (quote === '' || ONE_BYTE.test(quote));
    return isSimple ? new MarkedRow(delimiter, quote, limits) : undefined;
  }

  private constructor(delimiter: string, quote: string, limits: Limits) {
    super();
    this.delimiter = delimiter.charCodeAt(0);
    this.quote = quote === '' ? NO_QUOTE : quote.charCodeAt(0);
    this.longest = Math.min(limits.recordLength, limits.valueLength, limits.fields - 1);
  }

  /** Moves to the row at `start`, and returns where the next one starts, or -1 if this one is not simple. */
  mark(start: number): number {
    const { bytes, delimiter, quote } = this;
    let { marks } = this;
    let used = 0;
    this.lines = 1;
    let at = start - 1;
    let code: number | undefined;
    do {
      if (used === marks.length) {
        if (used >= 2 * MOST_VALUES) return NOT_SIMPLE;
        marks = this.grow();
      }
      if (bytes[++at] === quote) {
        at = this.markQuoted(at + 1, used);
        if (at === NOT_SIMPLE) return at;
        code = bytes[at];
      } else {
        marks[used] = at;
        code = bytes[(at = this.find(at, delimiter, delimiter, delimiter))];
        while (code !== delimiter && !endsScan(code))
          code = bytes[(at = this.find(at + 1, delimiter, delimiter, delimiter))];
        marks[used + 1] = at;
      }
      used += 2;
    } while (code === delimiter);
    this.start = start;
    this.count = used >> 1;
    if (at - start > this.longest) return NOT_SIMPLE;
    if (code === LF) return at + 1;
    if (code !== CR || at + 1 === this.text.length) return NOT_SIMPLE;
    return bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  /** It is empty past the end of the row. */
  value(index: number): string {
    if (index >= this.count) return '';
    const start = this.marks[2 * index] ?? 0;
    const end = this.marks[2 * index + 1] ?? 0;
    return end >= 0 ? this.cut(start, end) : undouble(this.text.slice(start, ~end), String.fromCharCode(this.quote));
  }

  values(): string[] {
    const values: string[] = [];
    for (let index = 0; index < this.count; index++) values.push(this.value(index));
    return values;
  }

  /** Whether a value is this text. It is quicker than `value`. */
  is(index: number, text: string | undefined): boolean {
    if (index >= this.count || text === undefined) return false;
    const length = this.lengthOf(index);
    return (length === text.length || length < 0) && this.value(index) === text;
  }

  /** The index of the first value that is not empty, or `count`. */
  firstFilled(): number {
    let index = 0;
    while (index < this.count && this.lengthOf(index) === 0) index++;
    return index;
  }

  /** The first byte of a value that is not empty, or 0 past the end of the row. */
  firstByte(index: number): number {
    return index < this.count ? (this.bytes[this.marks[2 * index] ?? 0] ?? 0) : 0;
  }

  startsWithQuote(): boolean {
    return this.bytes[this.start] === this.quote;
  }

  /** It is negative where quotes are doubled. */
  private lengthOf(index: number): number {
    return (this.marks[2 * index + 1] ?? 0) - (this.marks[2 * index] ?? 0);
  }

  /** Returns the index after the closing quote. */
  private markQuoted(start: number, used: number): number {
    const { bytes, quote, marks } = this;
    let isDoubled = false;
    for (let at = start; ; at++) {
      const code = bytes[(at = this.find(at, quote, quote, quote))];
      if (code !== quote) {
        if (code === 0) return NOT_SIMPLE;
        if (code === LF || (code === CR && bytes[at + 1] !== LF)) this.lines++;
      } else if (bytes[++at] === quote) isDoubled = true;
      else {
        marks[used] = start;
        marks[used + 1] = isDoubled ? ~(at - 1) : at - 1;
        return at;
      }
    }
  }

  private grow(): Int32Array<ArrayBuffer> {
    const marks = new Int32Array(2 * this.marks.length);
    marks.set(this.marks);
    return (this.marks = marks);
  }
}

/** A line break, or the zero that follows the text. */
const endsScan = (code: number | undefined): boolean => code === LF || code === CR || code === 0;

const UNDOUBLED_AT_ONCE = 4096;

// One `replaceAll` over millions of quotes builds a rope many times the size of the value.
export function undouble(value: string, quote: string): string {
  let whole = '';
  for (let start = 0; start < value.length;) {
    const parts = value.slice(start, start + UNDOUBLED_AT_ONCE).split(quote + quote);
    whole += parts.join(quote);
    start += UNDOUBLED_AT_ONCE + (parts.at(-1)?.endsWith(quote) ? 1 : 0);
  }
  return whole;
}
