import type { Delimiters } from '@transloom/syntax-edi';
import type { MarkedText } from '@transloom/syntax-edi/internal';

export const ORDINARY = 0;
export const ELEMENT = 1;
export const COMPONENT = 2;
export const TERMINATOR = 3;
/** Needs the plain path: a repetition, a subcomponent, an escape, a line break, or a byte or shift to decode. */
const SPECIAL = 4;
const FIRST_NOT_ASCII = 0x80;
const MOST_MARKS = 512;

/** What each byte means under a set of delimiters. `\n` as the segment delimiter stands for any line break. */
export function byteKinds(delimiters: Delimiters): Uint8Array {
  const kinds = new Uint8Array(256).fill(SPECIAL, FIRST_NOT_ASCII);
  const set = (characters: string, kind: number): void => {
    for (const character of characters) if (character < '\x80') kinds[character.charCodeAt(0)] = kind;
  };
  const { segmentDelimiter, repetitionDelimiter, subcomponentDelimiter, escapeCharacter } = delimiters;
  set(`\r\n\x1b${repetitionDelimiter}${subcomponentDelimiter}${escapeCharacter}`, SPECIAL);
  // Only HL7 has subcomponents. There a backslash needs care even if the escape character is another.
  if (subcomponentDelimiter !== '') set('\\', SPECIAL);
  set(delimiters.elementDelimiter, ELEMENT);
  set(delimiters.componentDelimiter, COMPONENT);
  set(segmentDelimiter === '\n' ? '\r\n' : segmentDelimiter, TERMINATOR);
  return kinds;
}

/** One byte for each character, so that offsets agree. Whatever is not ASCII stays so. */
export function bytesOf(text: string): Buffer {
  return Buffer.from(text.replace(/[\u0100-\uFFFF]/g, '\xff'), 'latin1');
}

/** Where the tag and the values of a simple segment end. Bytes scan several times faster than a string does. */
export class Marks implements MarkedText {
  /** The text that the marks point into, or that the elements were split from. */
  text = '';
  bytes: Uint8Array = new Uint8Array(0);
  count = 0;
  /** How many elements are not empty. */
  elements = 0;
  /** A bit for the position of each element that holds a component separator. Past 31 they wrap around. */
  composites = 0;
  /** Each offset, doubled. One is added where a component follows. */
  readonly ends = new Int32Array(MOST_MARKS + 1);

  /** Marks the segment at `start`, and gives the offset of its terminator: -1 if it has none here, or is not simple. */
  scan(bytes: Uint8Array, start: number, kinds: Uint8Array): number {
    const { ends } = this;
    const { length } = bytes;
    let count = 0;
    let filled = 0;
    let separators = 0;
    let composites = 0;
    // Where the current element would end if it held nothing but component separators.
    let emptyEnd = start;
    for (let at = start; at < length; at++) {
      const kind = kinds[bytes[at] ?? 0];
      if (kind === ORDINARY) continue;
      if (kind === SPECIAL || count === MOST_MARKS) return -1;
      if (kind === COMPONENT) {
        composites |= 1 << (count - separators++);
        ends[count++] = at * 2 + 1;
        emptyEnd++;
        continue;
      }
      ends[count++] = at * 2;
      if (at > emptyEnd) filled++;
      emptyEnd = at + 1;
      if (kind !== TERMINATOR) continue;
      if (this.bytes !== bytes) this.bytes = bytes;
      this.count = count;
      this.composites = composites;
      this.elements = filled - 1;
      return at;
    }
    return -1;
  }
}
