import { isNumber } from '@transloom/stream-core/internal';
import { AFTER_SURROGATES, FIRST_SURROGATE } from '../numbers/order.js';
import { ByteWriter, WORD_BYTES } from './bytes.js';

const [NEGATIVE, ZERO, POSITIVE, TEXT_END] = [1, 2, 3, 4];
const FIRST_CHARACTER = TEXT_END + 1;
const WIDE = 0xff;
const [DIGIT_0, DIGIT_9, MINUS, POINT] = [0x30, 0x39, 0x2d, 0x2e];
/** Makes every exponent that a number can have positive. */
const EXPONENT_BIAS = 0x8000;

const isLetter = (code: number): boolean => code > DIGIT_9 && code < 0x80;

/**
 * Values as bytes whose plain order is that of `compareValues`: numbers by value, before text by code point. No key is
 * the start of another.
 */
export class SortKey extends ByteWriter {
  add(text: string, descending: boolean): void {
    const start = this.size;
    this.reserve(3 * text.length + WORD_BYTES + 1);
    if (!isLetter(text.charCodeAt(0)) && isNumber(text)) this.addNumber(text.trim());
    else this.addText(text);
    if (descending) this.invertFrom(start);
  }

  /** Takes the place of all values. */
  setOrdinal(ordinal: number): void {
    this.size = 0;
    this.reserve(2 * WORD_BYTES);
    // The first word alone then tells most ordinals apart.
    this.bytes.writeUInt32BE(Math.floor(ordinal / 0x100));
    this.bytes[WORD_BYTES] = ordinal;
    this.size = WORD_BYTES + 1;
  }

  /** Four bytes as a number. Those after the end are zeros. */
  wordAt(index: number): number {
    const { bytes, size } = this;
    let word = 0;
    for (let at = index * WORD_BYTES; at < (index + 1) * WORD_BYTES; at++) {
      word = (word << 8) | (at < size ? (bytes[at] ?? 0) : 0);
    }
    return word;
  }

  private addText(text: string): void {
    const { bytes } = this;
    let { size } = this;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code + FIRST_CHARACTER < WIDE) bytes[size++] = code + FIRST_CHARACTER;
      else {
        // Surrogates stand for the highest code points.
        if (code >= FIRST_SURROGATE) code += code < AFTER_SURROGATES ? 0x2000 : -0x800;
        bytes[size++] = WIDE;
        bytes[size++] = code >>> 8;
        bytes[size++] = code;
      }
    }
    bytes[size] = TEXT_END;
    this.size = size + 1;
  }

  /** Its sign, the place of its first digit that is not zero, and its digits from there up to the last such. */
  private addNumber(text: string): void {
    const { bytes, size: start } = this;
    const first = start + 3;
    let [size, end, exponent] = [first, first, 0];
    let isFraction = false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === POINT) isFraction = true;
      else if (code > DIGIT_9) {
        exponent += Number(text.slice(at + 1));
        break;
      } else if (code > DIGIT_0 || (code === DIGIT_0 && size > first)) {
        bytes[size++] = code;
        if (code > DIGIT_0) end = size;
        if (!isFraction) exponent++;
      } else if (code === DIGIT_0 && isFraction) exponent--;
    }
    const isNegative = text.charCodeAt(0) === MINUS;
    bytes[start] = end === first ? ZERO : isNegative ? NEGATIVE : POSITIVE;
    this.size = end === first ? start + 1 : end + 1;
    bytes[start + 1] = (exponent + EXPONENT_BIAS) >>> 8;
    bytes[start + 2] = exponent + EXPONENT_BIAS;
    bytes[end] = 0;
    if (isNegative) this.invertFrom(start + 1);
  }

  private invertFrom(start: number): void {
    const { bytes, size } = this;
    for (let at = start; at < size; at++) bytes[at] = ~(bytes[at] ?? 0);
  }
}
