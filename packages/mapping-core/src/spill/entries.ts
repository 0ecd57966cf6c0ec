// An entry is a run of 32-bit words: its key's hash, the bytes of its key, the bytes of its value, and then key and
// value in UTF-8, each padded to whole words. Words are compared and copied without a call into Node.

import { WORD_BYTES, WordList, wordsToHold } from './bytes.js';

const [KEY_BYTES, VALUE_BYTES] = [1, 2];
const HEADER_WORDS = 3;
const LONGEST_PLAIN_KEY = 200;
/** No UTF-8 text starts with this byte, so a digest never equals a plain key. */
const DIGEST_MARK = 0xff;
// Keys that all collide cannot be prepared without knowing it. No result depends on it.
const SEED = Math.floor(Math.random() * 2 ** 32);

/** Spreads each bit of a hash over all of them. */
export function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const remixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (remixed ^ (remixed >>> 16)) >>> 0;
}

/** Entries one after another, outside the heap. Each is named by the word at which it starts. */
export class Entries extends WordList {
  hashAt(at: number): number {
    return this.words[at] ?? 0;
  }

  sizeAt(at: number): number {
    return this.valueStart(at) - at + wordsToHold(this.words[at + VALUE_BYTES] ?? 0);
  }

  valueAt(at: number): string {
    const start = this.valueStart(at) * WORD_BYTES;
    return this.bytes.toString('utf8', start, start + (this.words[at + VALUE_BYTES] ?? 0));
  }

  /** Whether an entry has the key of an entry of `sought`. */
  hasKeyAt(at: number, sought: Entries, soughtAt = 0): boolean {
    const { words } = this;
    if (words[at] !== sought.words[soughtAt] || words[at + KEY_BYTES] !== sought.words[soughtAt + KEY_BYTES])
      return false;
    for (let word = this.valueStart(at) - at - 1; word >= HEADER_WORDS; word--) {
      if (words[at + word] !== sought.words[soughtAt + word]) return false;
    }
    return true;
  }

  add(from: Entries, at: number): void {
    this.append(from.words, at, from.sizeAt(at));
  }

  /** Makes this hold one entry, with a key and no value. */
  setKey(key: string): void {
    this.end = 0;
    this.reserve(HEADER_WORDS + LONGEST_PLAIN_KEY);
    const { words, bytes } = this;
    const start = HEADER_WORDS * WORD_BYTES;
    const isPlain = key.length <= LONGEST_PLAIN_KEY && key.isWellFormed();
    const length = isPlain ? bytes.write(key, start) : digestOf(key).copy(bytes, start);
    this.end = HEADER_WORDS + wordsToHold(length);
    for (let at = start + length; at < this.end * WORD_BYTES; at++) bytes[at] = 0;
    let hash = SEED;
    for (let at = HEADER_WORDS; at < this.end; at++) hash = scramble(hash ^ (words[at] ?? 0));
    words[0] = hash;
    words[KEY_BYTES] = length;
    words[VALUE_BYTES] = 0;
  }

  /** Gives the only entry its value, which must be well-formed text. */
  setValue(value: string): void {
    this.end = this.valueStart(0);
    this.reserve(value.length);
    const length = value === '' ? 0 : this.bytes.write(value, this.end * WORD_BYTES);
    this.words[VALUE_BYTES] = length;
    this.end += wordsToHold(length);
  }

  private valueStart(at: number): number {
    return at + HEADER_WORDS + wordsToHold(this.words[at + KEY_BYTES] ?? 0);
  }
}

/** Stands for a key that is long, or that UTF-8 cannot carry. */
function digestOf(key: string): Buffer {
  // Loaded here because few runs get this far, and it slows start-up.
  const digest = process.getBuiltinModule('node:crypto').hash('sha256', JSON.stringify(key), 'buffer');
  return digest.fill(DIGEST_MARK, 0, 1);
}
