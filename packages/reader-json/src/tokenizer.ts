import { limitError, type Limits, type Location, quote, type ValueType } from '@transloom/stream-core';
import type { TextPlace } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { ESCAPE, WholeReader } from './whole-reader.js';

/** Takes tokens. The tokenizer's `line` and `column` are those of the token. */
export interface TokenHandler {
  /** One of `{ } [ ] : ,` */
  punctuation(mark: string): void;
  scalar(text: string, type: ValueType): void;
  /** Is offered the object or array that starts at an index, and tells whether it has taken all of it. */
  whole(reader: WholeReader, start: number): boolean;
}

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const BACKSLASH = 92;
const OPENING_BRACKET = 91;
const OPENING_BRACE = 123;
const UNFINISHED = -1;
// An unfinished token longer than this is tried again only when it has doubled, which keeps the time linear.
const ALWAYS_RETRIED = 256;
/** Reading values whole needs a copy of the text, so a longer one is read in tokens. */
const LONGEST_COPIED = 256 * 1024;
const LONGEST_ESCAPE = 6;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

const MARK = 1;
const BLANK = 2;
const CLASSES = new Uint8Array(128);
for (const mark of '{}[]:,') CLASSES[mark.charCodeAt(0)] = MARK;
for (const code of [TAB, LF, CR, SPACE]) CLASSES[code] = BLANK;

/** Cuts text into JSON's tokens. A number stays the text that it was. */
export class Tokenizer {
  line = 1;
  column = 1;
  private text = '';
  private retryAt = 0;
  /** Where the current line starts, counted from the start of `text`. */
  private lineStart = 0;
  private afterReturn = false;
  private readonly wholes = new WholeReader();

  constructor(
    private readonly handler: TokenHandler,
    private readonly limits: Limits,
  ) {}

  get location(): Location {
    return { line: this.line, column: this.column };
  }

  /** Whether it holds no part of a token. `line` and `column` are then those of the next character. */
  get isAtRest(): boolean {
    return this.text === '';
  }

  moveTo({ line, column }: TextPlace): void {
    this.line = line;
    this.column = column;
    this.lineStart = 1 - column;
  }

  /** See `TextInput`. */
  uncounted(): TextPlace & { text: string } {
    return { line: this.line, column: this.column, text: this.text };
  }

  catchUp(): void {
    this.scan(false);
  }

  write(text: string): void {
    this.text += text;
    if (this.text.length >= this.retryAt) this.scan(false);
  }

  /** Hands over every complete token. With `last`, the end of the text ends a token. */
  scan(last: boolean): void {
    const { text } = this;
    const isCopied = text.length <= LONGEST_COPIED;
    if (isCopied) this.wholes.load(text);
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const kind = code < 128 ? CLASSES[code] : 0;
      if (kind === BLANK) {
        at++;
        if (code === CR || (code === LF && !this.afterReturn)) this.line++;
        if (code === CR || code === LF) this.lineStart = at;
        this.afterReturn = code === CR;
        continue;
      }
      this.afterReturn = false;
      this.column = at - this.lineStart + 1;
      if ((code === OPENING_BRACE || code === OPENING_BRACKET) && isCopied && this.readWhole(at)) at = this.wholes.end;
      else if (kind === MARK) this.handler.punctuation(text.charAt(at++));
      else {
        const end = code === QUOTE ? this.readString(text, at, last) : this.readWord(text, at, last);
        if (end === UNFINISHED) break;
        at = end;
      }
    }
    this.text = text.slice(at);
    this.lineStart -= at;
    this.column = 1 - this.lineStart;
    const held = this.text.length;
    this.retryAt = held < ALWAYS_RETRIED ? 0 : Math.min(held * 2, this.limits.valueLength + ALWAYS_RETRIED);
  }

  private readWhole(start: number): boolean {
    const { wholes } = this;
    wholes.line = this.line;
    wholes.lineStart = this.lineStart;
    if (!this.handler.whole(wholes, start)) return false;
    this.line = wholes.line;
    this.lineStart = wholes.lineStart;
    return true;
  }

  private readString(text: string, opening: number, last: boolean): number {
    let escaped = false;
    let at = opening + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.checkLength(at - opening - 1);
        const value = escaped ? (JSON.parse(text.slice(opening, at + 1)) as string) : text.slice(opening + 1, at);
        this.handler.scalar(value, 'string');
        return at + 1;
      }
      if (code === BACKSLASH) {
        escaped = true;
        ESCAPE.lastIndex = at;
        if (ESCAPE.test(text)) at = ESCAPE.lastIndex - 1;
        else if (!last && at + LONGEST_ESCAPE > text.length) break;
        else
          throw this.inString(at - opening, `${quote(text.slice(at, at + 2))} starts no escape. Double the backslash.`);
      } else if (code < SPACE) {
        throw this.inString(
          at - opening,
          `${quote(text.charAt(at))} must be escaped, or the closing quote is missing.`,
        );
      }
    }
    this.checkLength(at - opening - 1);
    if (!last) return UNFINISHED;
    throw errors.error('JSON_TRUNCATED', 'The input ends inside this string. Check that it is whole.', this.location);
  }

  private readWord(text: string, start: number, last: boolean): number {
    let end = start + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < 128 && CLASSES[code] !== 0) break;
    }
    this.checkLength(end - start);
    if (end === text.length && !last) return UNFINISHED;
    const word = text.slice(start, end);
    if (word === 'null') this.handler.scalar('', 'null');
    else if (word === 'true' || word === 'false') this.handler.scalar(word, 'boolean');
    else if (NUMBER.test(word)) this.handler.scalar(word, 'number');
    else {
      const advice = /^\/[/*]/.test(word) ? 'JSON has no comments.' : 'Put text in straight double quotes.';
      const reason = `Expected a string, a number, true, false or null, found ${quote(word)}. ${advice}`;
      throw errors.error('JSON_SYNTAX', reason, this.location);
    }
    return end;
  }

  private checkLength(length: number): void {
    if (length > this.limits.valueLength) throw limitError(this.limits, 'valueLength', 'This value', this.location);
  }

  private inString(offset: number, reason: string): Error {
    this.checkLength(offset - 1);
    return errors.error('JSON_SYNTAX', `In a string, ${reason}`, { line: this.line, column: this.column + offset });
  }
}
