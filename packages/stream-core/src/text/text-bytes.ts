const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const WORD = 4;
const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
const LONGEST_IN_WORDS = 128;
const FIRST_ROOM = 1024;
const BEYOND_LATIN1 = /[\u0100-\uFFFF]/;
/** The byte of U+00FF stands for every later character too. */
const AMBIGUOUS = /[\0\u00FF-\uFFFF]/;
const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/** A fixed text, in the form in which `TextBytes` compares it: four characters at a time. */
export class Literal {
  readonly length: number;
  readonly isInWords: boolean;
  readonly mask: number;
  readonly head: number;
  /** The words after the first. The last ends with the text, so it may overlap the one before. */
  readonly middle: number[] = [];
  readonly tail: number;

  constructor(readonly text: string) {
    const { length } = text;
    this.length = length;
    this.isInWords = length <= LONGEST_IN_WORDS && !AMBIGUOUS.test(text);
    this.mask = length < WORD ? (1 << (8 * length)) - 1 : -1;
    this.head = wordAt(text, 0);
    this.tail = wordAt(text, length - WORD);
    if (this.isInWords) for (let at = WORD; at < length - WORD; at += WORD) this.middle.push(wordAt(text, at));
  }
}

/** Sets the high bit of the first byte that is less than `limit`, and of none before it. */
const below = (word: number, limit: number): number => (word - limit * EACH_BYTE) & ~word;

function wordAt(text: string, start: number): number {
  let word = 0;
  for (let at = 0; at < WORD; at++) word |= text.charCodeAt(start + at) << (8 * at);
  return word;
}

/**
 * A text with one byte for each of its code units, which V8 scans several times faster than a string. Whatever is
 * beyond Latin-1 becomes 255. A zero follows the text, so a loop that stops at control characters needs no bound.
 */
export class TextBytes {
  text = '';
  bytes = Buffer.alloc(0);
  /** Whether the text goes beyond Latin-1. */
  isWide = false;
  /** The line that `skipSpace` has reached, and the index at which it starts: negative if before this text. */
  line = 1;
  lineStart = 0;
  private view = new DataView(this.bytes.buffer);
  private units: Uint16Array | undefined;

  load(text: string): void {
    const { length } = text;
    const room = length + LONGEST_IN_WORDS + WORD;
    if (this.bytes.length < room) {
      // A small buffer comes from Node's pool, which matters to a small document.
      this.bytes = Buffer.allocUnsafe(Math.max(FIRST_ROOM, room + (room >> 2)));
      this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
      this.units = undefined;
    }
    this.text = text;
    this.isWide = BEYOND_LATIN1.test(text);
    if (this.isWide) this.narrow(text);
    else this.bytes.write(text, 'latin1');
    this.bytes[length] = 0;
  }

  /** Whether the literal stands at an index, which is at most the length of the text. */
  has(literal: Literal, at: number): boolean {
    if (!literal.isInWords) return this.text.startsWith(literal.text, at);
    const { view } = this;
    if ((view.getInt32(at, true) & literal.mask) !== literal.head) return false;
    const { length } = literal;
    if (length <= WORD) return true;
    return (
      view.getInt32(at + length - WORD, true) === literal.tail && (length <= 2 * WORD || this.hasMiddle(literal, at))
    );
  }

  /** The index of the next control character or one of three bytes. It looks at four bytes at a time. */
  find(start: number, first: number, second: number, third: number): number {
    const { view } = this;
    const firsts = Math.imul(first, EACH_BYTE);
    const seconds = Math.imul(second, EACH_BYTE);
    const thirds = Math.imul(third, EACH_BYTE);
    for (let at = start; ; at += WORD) {
      const word = view.getInt32(at, true);
      const same = below(word ^ firsts, 1) | below(word ^ seconds, 1) | below(word ^ thirds, 1);
      const found = (same | below(word, SPACE)) & HIGH_BITS;
      if (found !== 0) return at + ((31 - Math.clz32(found & (0 - found))) >> 3);
    }
  }

  columnAt(at: number): number {
    return at - this.lineStart + 1;
  }

  /** Passes white space, and counts its lines. It stops at a carriage return that stands alone. */
  skipSpace(start: number): number {
    const { bytes } = this;
    for (let at = start; ; at++) {
      const code = bytes[at] ?? 0;
      if (code > SPACE) return at;
      if (code === SPACE) continue;
      if (code === LINE_FEED) {
        this.line++;
        this.lineStart = at + 1;
      } else if (code !== TAB && (code !== CARRIAGE_RETURN || bytes[at + 1] !== LINE_FEED)) return at;
    }
  }

  /** The text between two indexes. */
  cut(start: number, end: number): string {
    return cutText(this.text, this.bytes, start, end);
  }

  private hasMiddle({ middle }: Literal, start: number): boolean {
    for (let at = 0; at < middle.length; at++) {
      if (this.view.getInt32(start + WORD * (at + 1), true) !== middle[at]) return false;
    }
    return true;
  }

  private narrow(text: string): void {
    const { bytes } = this;
    const units = (this.units ??= new Uint16Array(bytes.length)).subarray(0, text.length);
    const wide = Buffer.from(units.buffer, 0, units.byteLength);
    wide.write(text, 'utf16le');
    if (IS_BIG_ENDIAN) wide.swap16();
    new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length).set(units);
  }
}

const ASCII_END = 128;
/** Every text of two ASCII characters that has been met. Many codes and counts are that short, and need no new string. */
const pairs = new Array<string | undefined>(ASCII_END * ASCII_END).fill(undefined);

/** A part of a text, of which `bytes` has one for each code unit. */
export function cutText(text: string, bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length === 1 || length === 2) {
    const first = bytes[start] ?? 0;
    const last = bytes[end - 1] ?? 0;
    if ((first | last) < ASCII_END) {
      if (length === 1) return String.fromCharCode(first);
      return (pairs[first * ASCII_END + last] ??= String.fromCharCode(first, last));
    }
  }
  return text.substring(start, end);
}

/** For each byte of a `TextBytes`, 1 if the pattern matches its character, and otherwise 0. */
export function byteClass(pattern: RegExp): Uint8Array {
  const table = new Uint8Array(256);
  for (let code = 0; code < table.length; code++) if (pattern.test(String.fromCharCode(code))) table[code] = 1;
  return table;
}
