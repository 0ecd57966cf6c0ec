import { detached } from '@transloom/stream-core/internal';
import { escapeName } from '@transloom/syntax-xml';

/** Fixed text, and its UTF-8 in words of four bytes, which are copied faster than characters. */
export interface Markup {
  text: string;
  /** The first three words stand apart, so that most markup is copied without a loop. */
  first: number;
  second: number;
  third: number;
  later: readonly number[];
  byteLength: number;
  /** A very long text has no words, because those of all open elements would fill the memory. */
  isLong: boolean;
}

/** What stands before and after a value. */
export interface Around {
  start: Markup;
  end: Markup;
}

/** The fixed parts of an element's tags. Around its value stand `<name>` and `</name>`. */
export interface Tag extends Around {
  name: string;
  local: string;
  prefix: string;
  /** `<name` */
  opening: Markup;
  /** `>` and `</name>` */
  afterAttributes: Around;
  /** ` name="` and `"`, once an attribute has had this name. */
  asAttribute: Around | undefined;
  /** The tag that was asked for after this one, the last time. */
  successor: Tag | undefined;
}

export const WORD_BYTES = 4;
/** The bytes of `first`, `second` and `third`. */
export const HEAD_BYTES = 3 * WORD_BYTES;
const MOST_CACHED = 4096;
const LONGEST_CACHED = 256;

// All runs share these, because spelling its tags anew would be much of a small document's time.
const unprefixed = new Map<string, Tag>();
const prefixed = new Map<string, Map<string, Tag>>();
let cached = 0;

export function markupOf(text: string): Markup {
  if (text.length > LONGEST_CACHED) return { ...NO_MARKUP, text, isLong: true };
  const byteLength = Buffer.byteLength(text);
  const bytes = Buffer.allocUnsafe(byteLength + HEAD_BYTES).fill(0, byteLength);
  bytes.write(text);
  const word = (index: number): number => bytes.readInt32LE(index * WORD_BYTES);
  const later: number[] = [];
  for (let at = HEAD_BYTES; at < byteLength; at += WORD_BYTES) later.push(bytes.readInt32LE(at));
  return { text, first: word(0), second: word(1), third: word(2), later, byteLength, isLong: false };
}

export const NO_MARKUP: Markup = markupOf('');
export const END_OF_START_TAG: Markup = markupOf('>');
const QUOTE = markupOf('"');
let latest: Tag | undefined;

/** The tags of a name. What XML does not allow in it is escaped. */
export function tagOf(prefix: string, local: string): Tag {
  const expected = latest?.successor;
  if (expected?.local === local && expected.prefix === prefix) return (latest = expected);
  const known = (prefix === '' ? unprefixed : prefixed.get(prefix))?.get(local);
  if (!known) return createTag(prefix, local);
  if (latest) latest.successor = known;
  return (latest = known);
}

/** What stands around the value of an attribute of this name. */
export function attributeOf(tag: Tag): Around {
  return (tag.asAttribute ??= { start: markupOf(` ${tag.name}="`), end: QUOTE });
}

function createTag(prefix: string, local: string): Tag {
  const spelt = `${prefix}${prefix && ':'}${escapeName(local)}`;
  const name = spelt.length > LONGEST_CACHED ? spelt : detached(spelt);
  const end = markupOf(`</${name}>`);
  const tag: Tag = {
    name,
    local: detached(local),
    prefix: detached(prefix),
    opening: markupOf(`<${name}`),
    start: markupOf(`<${name}>`),
    end,
    afterAttributes: { start: END_OF_START_TAG, end },
    asAttribute: undefined,
    successor: undefined,
  };
  if (tag.end.isLong) return tag;
  if (++cached > MOST_CACHED) {
    cached = 1;
    latest = undefined;
    unprefixed.clear();
    prefixed.clear();
  }
  if (prefix !== '' && !prefixed.has(prefix)) prefixed.set(tag.prefix, new Map());
  (prefixed.get(prefix) ?? unprefixed).set(tag.local, tag);
  return tag;
}
