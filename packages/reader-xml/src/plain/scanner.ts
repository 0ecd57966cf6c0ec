import { byteClass, Literal, type NextGuess, TextBytes } from '@transloom/stream-core/internal';
import { PREDEFINED } from '../dtd/references.js';
import type { NameTable } from '../tokens/name-table.js';
import type { Path } from '../tree/path.js';

const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const SLASH = 0x2f;
export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
/** In place of an index: what stands here is unusual, wrong or cut by the end of the chunk. */
export const NOT_PLAIN = -1;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const EQUALS = 0x3d;

const LETTERS = 'A-Za-z_\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u3001-\\uD7FF';
const NAME = new RegExp(`[${LETTERS}][${LETTERS}\\d.:-]*`, 'y');
const AFTER_NAME = byteClass(/[ \t\r\n/=>]/);
const NEVER_IN_XML = /[\uFFFE\uFFFF\p{Surrogate}]/gu;
const CHARACTER_REFERENCE = /&#(?:(\d{1,5})|x([\da-fA-F]{1,4}));/y;
const CDATA_START = new Literal('<![CDATA[');
const CDATA_END = ']]>';
const FIRST_SURROGATE = 0xd800;
const ENTITIES = [...PREDEFINED].map(([name, character]) => ({
  literal: new Literal(`&${name};`),
  character,
}));

/** Finds the plain names, values and white space of a chunk. It changes nothing but its own place and guesses. */
export class Scanner extends TextBytes {
  /** Where the value of the last attribute or CDATA section starts and ends. */
  valueStart = 0;
  valueEnd = 0;
  private hasReferences = false;
  private referenceEnd = 0;

  constructor(private readonly names: NameTable) {
    super();
  }

  override load(text: string): void {
    super.load(text);
    // A zero stops every scan.
    for (let at = text.indexOf(CDATA_END); at >= 0; at = text.indexOf(CDATA_END, at + 1)) this.bytes[at] = 0;
    if (!this.isWide || (text.isWellFormed() && !text.includes('\uFFFE') && !text.includes('\uFFFF'))) return;
    for (const { index } of text.matchAll(NEVER_IN_XML)) this.bytes[index] = 0;
  }

  /** The child or the attribute of `owner` whose name starts at an index. */
  pathAt(at: number, owner: Path, guess: NextGuess<Path>, isAttribute: boolean): Path | undefined {
    const { likely } = guess;
    return likely !== undefined && this.hasName(likely, at) ? likely : this.lookUp(at, owner, guess, isAttribute);
  }

  /** The attribute that starts at an index. It sets `valueStart` and `valueEnd`. */
  attributeAt(at: number, owner: Path, guess: NextGuess<Path>): Path | undefined {
    const path = this.pathAt(at, owner, guess, true);
    if (path === undefined) return undefined;
    const { bytes } = this;
    const equals = at + path.literal.length;
    const quote = bytes[equals + 1] ?? 0;
    if (bytes[equals] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return undefined;
    this.valueStart = equals + 2;
    this.valueEnd = this.endOfValue(equals + 2, quote);
    return this.valueEnd === NOT_PLAIN ? undefined : path;
  }

  /** Where an element's end tag ends, if that stands at the index of a `<`. */
  afterEndTag({ literal }: Path, at: number): number {
    const { bytes } = this;
    const last = at + 2 + literal.length;
    return bytes[at + 1] === SLASH && this.has(literal, at + 2) && bytes[last] === GREATER_THAN ? last + 1 : NOT_PLAIN;
  }

  /** The index of the quote or the `<` that ends a value on one line. */
  endOfValue(start: number, stop: number): number {
    const at = this.find(start, stop, LESS_THAN, AMPERSAND);
    this.hasReferences = false;
    return this.bytes[at] === stop ? at : this.endOfRichValue(at, stop);
  }

  /** Where a CDATA section on one line ends, if one starts at an index. It sets `valueStart` and `valueEnd`. */
  afterSection(at: number): number {
    if (!this.has(CDATA_START, at)) return NOT_PLAIN;
    this.valueStart = at + CDATA_START.length;
    this.valueEnd = this.find(this.valueStart, 0, 0, 0);
    return this.text.startsWith(CDATA_END, this.valueEnd) ? this.valueEnd + CDATA_END.length : NOT_PLAIN;
  }

  /** The value whose end was found last. */
  value(start: number, end: number): string {
    return this.hasReferences ? this.expand(start, end) : this.cut(start, end);
  }

  private hasName({ literal }: Path, at: number): boolean {
    return this.has(literal, at) && AFTER_NAME[this.bytes[at + literal.length] ?? 0] === 1;
  }

  private lookUp(at: number, owner: Path, guess: NextGuess<Path>, isAttribute: boolean): Path | undefined {
    let path = guess.other;
    if (!path || !this.hasName(path, at)) {
      NAME.lastIndex = at;
      if (!NAME.test(this.text) || AFTER_NAME[this.bytes[NAME.lastIndex] ?? 0] !== 1) return undefined;
      const name = this.names.get(this.text.slice(at, NAME.lastIndex));
      path = isAttribute ? owner.attribute(name) : owner.child(name);
    }
    if (path.isKept) guess.correct(path);
    return path;
  }

  private endOfRichValue(start: number, stop: number): number {
    const { bytes } = this;
    for (let at = start; ; at = this.find(at + 1, stop, LESS_THAN, AMPERSAND)) {
      const code = bytes[at];
      if (code === stop) return at;
      if (code === AMPERSAND && this.referenceAt(at) !== undefined) this.hasReferences = true;
      else if (code !== TAB || stop !== LESS_THAN) return NOT_PLAIN;
    }
  }

  private expand(start: number, end: number): string {
    let value = '';
    let from = start;
    for (let at = start; at < end; at++) {
      if (this.bytes[at] !== AMPERSAND) continue;
      value += this.cut(from, at) + (this.referenceAt(at) ?? '');
      from = this.referenceEnd;
    }
    return value + this.cut(from, end);
  }

  /** The character of a built-in entity, or of a reference to an ordinary one. It sets `referenceEnd`. */
  private referenceAt(at: number): string | undefined {
    for (const { literal, character } of ENTITIES) {
      if (!this.has(literal, at)) continue;
      this.referenceEnd = at + literal.length;
      return character;
    }
    CHARACTER_REFERENCE.lastIndex = at;
    const [, decimal, hexadecimal = '0'] = CHARACTER_REFERENCE.exec(this.text) ?? [];
    const code = decimal === undefined ? parseInt(hexadecimal, 16) : Number(decimal);
    this.referenceEnd = CHARACTER_REFERENCE.lastIndex;
    return code >= SPACE && code < FIRST_SURROGATE ? String.fromCharCode(code) : undefined;
  }
}
