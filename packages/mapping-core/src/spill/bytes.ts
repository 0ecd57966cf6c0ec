// A compact binary form of numbers and strings. A number takes seven bits a byte. A string is twice its length, plus
// one if it is wide, and then Latin-1 or UTF-16.

import type { TempFile } from '@transloom/stream-core';

export const WORD_BYTES = 4;
const MORE = 0x80;
const LONGEST_NUMBER = 8;
const LAST_NARROW = 0xff;

/** How many words hold so many bytes. */
export const wordsToHold = (bytes: number): number => (bytes + WORD_BYTES - 1) >>> 2;

/** Memory outside the heap that grows, seen as bytes and as words. */
export class Block {
  words = new Uint32Array(0);
  bytes = Buffer.alloc(0);

  /** Makes room for so many words in all, and keeps what it holds. */
  grow(count: number, most = Infinity): void {
    const words = new Uint32Array(Math.max(count, Math.min(2 * this.words.length, most)));
    words.set(this.words);
    this.words = words;
    this.bytes = Buffer.from(words.buffer);
  }
}

/** Runs of words, one after another. */
export class WordList extends Block {
  /** The word after the last. */
  end = 0;

  /** Makes room for more words after the end. */
  reserve(count: number, most?: number): void {
    if (this.end + count > this.words.length) this.grow(this.end + count, most);
  }

  append(source: Uint32Array, start: number, count: number): void {
    this.reserve(count);
    const { words, end } = this;
    for (let word = 0; word < count; word++) words[end + word] = source[start + word] ?? 0;
    this.end += count;
  }

  /** Moves its first words to the end of a file. */
  moveTo(file: TempFile, count = this.end): void {
    file.write(this.bytes.subarray(0, count * WORD_BYTES));
    this.words.copyWithin(0, count, this.end);
    this.end -= count;
  }
}

/** Packs numbers and strings one after another. */
export class ByteWriter extends Block {
  size = 0;

  /** Makes room for so many more bytes, and for the rest of their last word. */
  reserve(byteLength: number): void {
    if (this.size + byteLength > this.bytes.length) this.grow(wordsToHold(this.size + byteLength));
  }

  /** A whole number that is not negative. */
  number(number: number): void {
    this.reserve(LONGEST_NUMBER);
    const { bytes } = this;
    let { size } = this;
    let rest = number;
    for (; rest >= MORE; rest = Math.floor(rest / MORE)) bytes[size++] = rest | MORE;
    bytes[size] = rest;
    this.size = size + 1;
  }

  text(text: string): void {
    const { length } = text;
    const start = this.size;
    this.number(2 * length);
    this.reserve(2 * length);
    const { bytes, size } = this;
    let all = 0;
    for (let at = 0; at < length; at++) all |= bytes[size + at] = text.charCodeAt(at);
    if (all <= LAST_NARROW) this.size = size + length;
    else {
      bytes[start] = (bytes[start] ?? 0) | 1;
      this.size = size + bytes.write(text, size, 'utf16le');
    }
  }
}

/** Reads back what was packed, in the same order. */
export class ByteReader {
  at = 0;
  end = 0;
  private bytes: Buffer = Buffer.alloc(0);
  /** The bytes as Latin-1. Cutting a string is several times cheaper than decoding one. */
  private characters = '';

  /** Reads the first `end` bytes of a buffer. */
  open(bytes: Buffer, end: number): this {
    this.bytes = bytes;
    this.characters = bytes.toString('latin1', 0, end);
    this.at = 0;
    this.end = end;
    return this;
  }

  number(): number {
    const { bytes } = this;
    let byte = bytes[this.at++] ?? 0;
    let number = byte & ~MORE;
    for (let scale = MORE; byte >= MORE; scale *= MORE) {
      byte = bytes[this.at++] ?? 0;
      number += (byte & ~MORE) * scale;
    }
    return number;
  }

  text(): string {
    const header = this.number();
    const start = this.at;
    if ((header & 1) === 0) return this.characters.slice(start, (this.at += header >>> 1));
    return this.bytes.toString('utf16le', start, (this.at += header - 1));
  }
}
