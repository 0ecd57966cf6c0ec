import { limitError, type Limits, quote as quoted } from '@transloom/stream-core';
import { endOfText, type TextPlace } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { MarkedRow, undouble } from './marked-row.js';
import type { Table } from './table.js';

/** The characters that shape a file. */
export interface Dialect {
  delimiter: string;
  quote: string;
  trim: boolean;
}

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const UNFINISHED = -1;
// An unfinished row longer than this is tried again only when it has doubled, which keeps the time linear.
const ALWAYS_RETRIED = 256;
/** Marking needs a copy of the text, so a longer one is split. */
const LONGEST_MARKED = 256 * 1024;

/** The next place of a string in a text, searched for only once however many rows come before it. */
class Lookahead {
  private at = -1;

  constructor(private readonly wanted: string) {}

  reset(): void {
    this.at = -1;
  }

  /** The text's length when there is none. */
  find(text: string, from: number): number {
    if (this.at < from) {
      const at = this.wanted === '' ? -1 : text.indexOf(this.wanted, from);
      this.at = at < 0 ? text.length : at;
    }
    return this.at;
  }
}

/**
 * Splits text into rows as csv-parse does, which a property test holds it to. That parser has no synchronous
 * incremental form, and takes several times as long.
 */
export class RowSplitter {
  private text = '';
  private retryAt = 0;
  private rowStart = 0;
  private hasQuote = false;
  private spansLines = false;
  private readonly marked: MarkedRow | undefined;
  private readonly delimiters: Lookahead;
  private readonly quotes: Lookahead;
  private readonly lineFeeds = new Lookahead('\n');
  private readonly returns = new Lookahead('\r');

  constructor(
    readonly dialect: Dialect,
    private readonly limits: Limits,
    /** That of the next row. */
    public line: number,
    private readonly table: Table,
  ) {
    this.marked = MarkedRow.of(dialect, limits);
    this.delimiters = new Lookahead(dialect.delimiter);
    this.quotes = new Lookahead(dialect.quote);
  }

  /** Whether it holds no part of a row. */
  get isAtRest(): boolean {
    return this.text === '';
  }

  /** See `TextInput`. */
  uncounted(): TextPlace & { text: string } {
    return { line: this.line, column: 1, text: this.text };
  }

  catchUp(): void {
    this.split(false);
  }

  write(text: string): void {
    this.text += text;
    if (this.text.length >= this.retryAt) this.split(false);
  }

  /** Hands over every complete row. With `last`, the end of the text ends a row. */
  split(last: boolean): void {
    const { text, limits } = this;
    for (const lookahead of [this.delimiters, this.quotes, this.lineFeeds, this.returns]) lookahead.reset();
    const marked = text.length <= LONGEST_MARKED ? this.marked : undefined;
    marked?.load(text);
    let start = 0;
    while (start < text.length) {
      if (marked) start = this.readMarked(marked, start);
      if (start === text.length) break;
      const values: string[] = [];
      this.rowStart = start;
      const end = this.readRow(text, values, last);
      const length = (end === UNFINISHED ? text.length : end) - start;
      if (length > limits.recordLength) throw limitError(limits, 'recordLength', 'This row', this.place(start));
      if (end === UNFINISHED || (!last && end === text.length - 1 && text.charCodeAt(end) === CR)) break;
      if (length > limits.valueLength && values.some((value) => value.length > limits.valueLength)) {
        throw limitError(limits, 'valueLength', 'A value in this row', this.place(start));
      }
      this.table.add(values, this.line, this.hasQuote);
      this.line = (this.spansLines ? this.place(end).line : this.line) + 1;
      start = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
    }
    this.text = text.slice(start);
    const held = this.text.length;
    this.retryAt = held < ALWAYS_RETRIED ? 0 : Math.min(held * 2, limits.recordLength + 1);
  }

  /** Hands over rows until one is not simple, and returns where that starts. */
  private readMarked(row: MarkedRow, from: number): number {
    let start = from;
    for (let next = row.mark(start); next > start; next = row.mark(start)) {
      this.table.addMarked(row, this.line);
      this.line += row.lines;
      start = next;
    }
    return start;
  }

  /** Returns where the row's line end stands. */
  private readRow(text: string, values: string[], last: boolean): number {
    const { delimiter, trim } = this.dialect;
    let at = this.rowStart;
    let lineEnd = this.lineEnd(text, at);
    let nextQuote = this.quotes.find(text, at);
    this.hasQuote = nextQuote < lineEnd;
    this.spansLines = false;
    for (;;) {
      if (trim) at = this.skipBlanks(text, at);
      let end: number;
      if (at === nextQuote && at < lineEnd) {
        end = this.readQuoted(text, at, values, last);
        if (end === UNFINISHED) return end;
        if (end > lineEnd) {
          this.spansLines = true;
          lineEnd = this.lineEnd(text, end);
        }
        if (lineEnd === text.length && !last) return UNFINISHED;
        if (trim) end = this.skipBlanks(text, end);
        if (end < lineEnd && !text.startsWith(delimiter, end)) throw this.textAfterQuote(end, lineEnd);
      } else {
        end = Math.min(this.delimiters.find(text, at), lineEnd);
        let valueEnd = end;
        while (trim && valueEnd > at && isBlank(text.charCodeAt(valueEnd - 1))) valueEnd--;
        // V8 does not inline `push` here, where arrays start empty.
        values[values.length] = text.slice(at, valueEnd);
      }
      if (end === lineEnd) return lineEnd === text.length && !last ? UNFINISHED : end;
      if (values.length >= this.limits.fields) {
        throw limitError(this.limits, 'fields', 'This row', this.place(this.rowStart));
      }
      at = end + delimiter.length;
      if (nextQuote < at) nextQuote = this.quotes.find(text, at);
    }
  }

  /** Returns the place after the closing quote. */
  private readQuoted(text: string, opening: number, values: string[], last: boolean): number {
    const { quote } = this.dialect;
    const code = text.charCodeAt(opening);
    const first = text.indexOf(quote, opening + 1);
    let closing = first;
    while (closing >= 0 && text.charCodeAt(closing + 1) === code) closing = text.indexOf(quote, closing + 2);
    if (closing >= 0) {
      const value = text.slice(opening + 1, closing);
      values.push(closing === first ? value : undouble(value, quote));
      return closing + 1;
    }
    if (!last) return UNFINISHED;
    const reason = `The quote that opens here is never closed. Add the closing ${quote}, or check that the file is whole.`;
    throw errors.error('CSV_OPEN_QUOTE', reason, this.place(opening));
  }

  private lineEnd(text: string, from: number): number {
    return Math.min(this.lineFeeds.find(text, from), this.returns.find(text, from));
  }

  private skipBlanks(text: string, from: number): number {
    let at = from;
    while (isBlank(text.charCodeAt(at)) && !text.startsWith(this.dialect.delimiter, at)) at++;
    return at;
  }

  private textAfterQuote(at: number, lineEnd: number): Error {
    const advice = isBlank(this.text.charCodeAt(at))
      ? 'Set the option "trim" to allow spaces here.'
      : 'Double a quote that is part of the value, or check the options "delimiter" and "quote".';
    const reason =
      `Expected ${quoted(this.dialect.delimiter)} or a line end after the closing quote, ` +
      `found ${quoted(this.text.slice(at, lineEnd))}. ${advice}`;
    return errors.error('CSV_TEXT_AFTER_QUOTE', reason, this.place(at));
  }

  private place(at: number): TextPlace {
    return endOfText(this.text.slice(this.rowStart, at), { line: this.line, column: 1 });
  }
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}
