import { CodeUnits, standsAt } from './code-units.js';
import type { QualifiedName } from './name-table.js';
import type { LeafHandler, RawAttribute } from './token-handler.js';
import { Tokenizer, type TokenizerParts } from './tokenizer.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const CLOSING_BRACKET = 0x5d;
const FIRST_SURROGATE = 0xd800;
const NOT_PLAIN = -1;

const asciiTable = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
const STARTS_NAME = asciiTable(/[A-Za-z_]/);
const IN_NAME = asciiTable(/[\w.:-]/);
const IN_LINE = asciiTable(/(?![<&\]])[ -~]/);

const isInName = (code: number): boolean => code < IN_NAME.length && IN_NAME[code] === 1;

/** Where an element's end tag ends, given the index of a `</`. */
function afterEndTag(name: QualifiedName | undefined, codes: Uint16Array, start: number): number {
  if (!name?.codes) return NOT_PLAIN;
  const end = start + 2 + name.codes.length;
  return standsAt(name.codes, codes, start + 2) && codes[end] === GREATER_THAN ? end + 1 : NOT_PLAIN;
}

/**
 * Reads plain text and plain tags without saxes' call for each character, which makes the reader about 40% faster. It
 * reports nothing itself: at anything unusual, wrong or cut by the chunk's end, it lets saxes read that token.
 */
export class FastTokenizer extends Tokenizer {
  /** Where the name or the attribute that was read last ends. */
  private at = 0;
  private readonly units = new CodeUnits();
  private copiedChunk = -1;
  /** A tag shorter than this cannot be past any limit. */
  private readonly longestTag = Math.min(this.limits.recordLength, this.limits.valueLength, this.limits.fields);
  private readonly leaves: LeafHandler;

  constructor(parts: TokenizerParts & { handler: LeafHandler }) {
    super(parts);
    this.leaves = parts.handler;
  }

  protected override sText(): void {
    if (this.text === '' && this.forbiddenState === 0 && this.currentXMLVersion === '1.0') this.readPlainTokens();
    if (this.i < this.chunk.length) super.sText();
  }

  private readPlainTokens(): void {
    const { chunk, tags } = this;
    if (this.copiedChunk !== this.chunkPosition) this.units.copy(chunk);
    this.copiedChunk = this.chunkPosition;
    const { codes } = this.units;
    while (tags.length > 0) {
      const start = this.readText(chunk, codes);
      if (start === NOT_PLAIN) return;
      const isRead =
        codes[start + 1] === SLASH ? this.readEndTag(codes, start) : this.readStartTag(chunk, codes, start);
      if (!isRead) return;
    }
  }

  /** Reads up to a `<`, and gives its index. */
  private readText(chunk: string, codes: Uint16Array): number {
    let start = this.i;
    let at = start;
    let code: number;
    for (; ; at++) {
      code = codes[at] ?? 0;
      if (code > LESS_THAN) {
        if (code === CLOSING_BRACKET || code >= FIRST_SURROGATE) break;
      } else if (code === LESS_THAN || code === AMPERSAND) break;
      else if (code === LINE_FEED) {
        this.line++;
        this.positionAtNewLine = this.chunkPosition + at + 1;
      } else if (code === CARRIAGE_RETURN && codes[at + 1] === LINE_FEED) {
        if (at > start) this.text += chunk.slice(start, at);
        start = at + 1;
      } else if (code < SPACE && code !== TAB) break;
    }
    this.i = at;
    if (code !== LESS_THAN) {
      this.text += chunk.slice(start, at);
      return NOT_PLAIN;
    }
    if (this.text !== '') {
      this.handler.text(this.text + chunk.slice(start, at));
      this.text = '';
    } else if (at > start) this.handler.text(chunk.slice(start, at));
    return at;
  }

  private readEndTag(codes: Uint16Array, start: number): boolean {
    const end = afterEndTag(this.tags[this.tags.length - 1], codes, start);
    if (end === NOT_PLAIN) return false;
    this.i = end;
    this.endElement();
    return true;
  }

  private readStartTag(chunk: string, codes: Uint16Array, start: number): boolean {
    const name = this.readName(chunk, codes, start + 1);
    if (!name) return false;
    const column = this.chunkPosition + start + 1 - this.positionAtNewLine;
    let attributes: RawAttribute[] | undefined;
    let code = codes[this.at] ?? 0;
    while (code === SPACE) {
      code = codes[++this.at] ?? 0;
      if (code === SLASH) break;
      const attribute = this.readAttribute(chunk, codes);
      if (!attribute) return false;
      if (attributes) attributes.push(attribute);
      else attributes = [attribute];
      code = codes[this.at] ?? 0;
    }
    const isEmpty = code === SLASH;
    const end = isEmpty ? this.at + 1 : this.at;
    if (codes[end] !== GREATER_THAN || end - start >= this.longestTag) return false;
    this.i = end + 1;
    if (!attributes && !isEmpty && this.readLeaf(name, column, chunk, codes)) return true;
    this.tags.push(name);
    this.handler.start(name, attributes, this.line, column);
    if (isEmpty) this.endElement();
    return true;
  }

  /** After a start tag: reads the rest of the element, if that is plain text on one line. */
  private readLeaf(name: QualifiedName, column: number, chunk: string, codes: Uint16Array): boolean {
    const start = this.i;
    let at = start;
    let code = codes[at] ?? 0;
    while (code < IN_LINE.length ? IN_LINE[code] === 1 : code < FIRST_SURROGATE) code = codes[++at] ?? 0;
    const end = code === LESS_THAN && codes[at + 1] === SLASH ? afterEndTag(name, codes, at) : NOT_PLAIN;
    if (end === NOT_PLAIN) return false;
    this.i = end;
    this.leaves.leaf(name, chunk.slice(start, at), this.line, column);
    return true;
  }

  private readName(chunk: string, codes: Uint16Array, start: number): QualifiedName | undefined {
    const expected = this.names.expected();
    if (expected?.codes && standsAt(expected.codes, codes, start)) {
      this.at = start + expected.codes.length;
      if (!isInName(codes[this.at] ?? 0)) return this.names.takeExpected();
    }
    let code = codes[start] ?? 0;
    if (code >= STARTS_NAME.length || STARTS_NAME[code] !== 1) return undefined;
    let hash = 0;
    let at = start;
    while (isInName(code)) {
      hash = (Math.imul(hash, 31) + code) | 0;
      code = codes[++at] ?? 0;
    }
    this.at = at;
    return this.names.at(chunk, codes, start, at, hash);
  }

  private readAttribute(chunk: string, codes: Uint16Array): RawAttribute | undefined {
    const name = this.readName(chunk, codes, this.at);
    if (!name || codes[this.at] !== EQUALS) return undefined;
    const quote = codes[this.at + 1] ?? 0;
    if (quote !== QUOTE && quote !== APOSTROPHE) return undefined;
    const start = this.at + 2;
    for (let at = start; ; at++) {
      const code = codes[at] ?? 0;
      if (code === quote) {
        this.at = at + 1;
        const column = this.chunkPosition + start + 1 - this.positionAtNewLine;
        return { name, value: chunk.slice(start, at), line: this.line, column };
      }
      if (code < SPACE || code === LESS_THAN || code === AMPERSAND || code >= FIRST_SURROGATE) return undefined;
    }
  }
}
