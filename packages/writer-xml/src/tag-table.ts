import { detached } from '@transloom/stream-core/internal';
import { escapeName } from '@transloom/syntax-xml';

/** Fixed text, and its UTF-8 in words of four bytes, which are copied faster than characters. */
export interface Markup {
  text: string;
  words: Int32Array;
  byteLength: number;
  /** A very long text has no words, because those of all open elements would fill the memory. */
  isLong: boolean;
}

/** The fixed parts of an element's tags. */
export interface Tag {
  name: string;
  /** `<name` */
  opening: Markup;
  /** `<name>` */
  start: Markup;
  /** `</name>` */
  end: Markup;
}

export const WORD_BYTES = 4;
const MOST_CACHED = 4096;
const LONGEST_CACHED = 256;

// All runs share these, because spelling its tags anew would be much of a small document's time.
const unprefixed = new Map<string, Tag>();
const prefixed = new Map<string, Map<string, Tag>>();
let cached = 0;

export function markupOf(text: string): Markup {
  if (text.length > LONGEST_CACHED) return { ...NO_MARKUP, text, isLong: true };
  const byteLength = Buffer.byteLength(text);
  const bytes = Buffer.allocUnsafe(byteLength + WORD_BYTES).fill(0, byteLength);
  bytes.write(text);
  const words = new Int32Array(Math.ceil(byteLength / WORD_BYTES));
  for (let at = 0; at < words.length; at++) words[at] = bytes.readInt32LE(at * WORD_BYTES);
  return { text, words, byteLength, isLong: false };
}

export const NO_MARKUP: Markup = markupOf('');

/** The tags of a name. What XML does not allow in it is escaped. */
export function tagOf(prefix: string, local: string): Tag {
  return (prefix === '' ? unprefixed : prefixed.get(prefix))?.get(local) ?? createTag(prefix, local);
}

function createTag(prefix: string, local: string): Tag {
  const spelt = `${prefix}${prefix && ':'}${escapeName(local)}`;
  const name = spelt.length > LONGEST_CACHED ? spelt : detached(spelt);
  const tag = { name, opening: markupOf(`<${name}`), start: markupOf(`<${name}>`), end: markupOf(`</${name}>`) };
  if (tag.end.isLong) return tag;
  if (++cached > MOST_CACHED) {
    cached = 1;
    unprefixed.clear();
    prefixed.clear();
  }
  if (prefix !== '' && !prefixed.has(prefix)) prefixed.set(detached(prefix), new Map());
  (prefixed.get(prefix) ?? unprefixed).set(detached(local), tag);
  return tag;
}
