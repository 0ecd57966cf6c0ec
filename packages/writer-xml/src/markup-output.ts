import type { Output } from '@transloom/stream-core';
import { Escapes, NOT_COPIED, Utf8Output } from '@transloom/stream-core/internal';
import type { Escaper } from './escaper.js';
import { type Around, HEAD_BYTES, type Markup, markupOf, WORD_BYTES } from './tag-table.js';

/** In place of an indent: the markup stays on its line. */
export const INLINE = -1;

/** Where the serializer writes. An `indent` is the count of spaces that start a new line. */
export interface MarkupOutput {
  write(text: string): void;
  /** `rest` is XML already. */
  markup(indent: number, markup: Markup, rest: string): void;
  /** A value between its markup. It is escaped as text. */
  leaf(indent: number, around: Around, value: string): void;
  /** Hands on what it has gathered. */
  flush(): void;
}

/** The plain way, for any encoding. */
export class TextMarkup implements MarkupOutput {
  private readonly breaks: string[] = [];

  constructor(
    private readonly target: { write(text: string): void },
    private readonly escaper: Escaper,
    private readonly lineEnd: string,
  ) {}

  write(text: string): void {
    this.target.write(text);
  }

  markup(indent: number, { text }: Markup, rest: string): void {
    const lineBreak = indent === INLINE ? '' : (this.breaks[indent] ??= this.lineEnd + ' '.repeat(indent));
    this.target.write(lineBreak + text + rest);
  }

  leaf(indent: number, { start, end }: Around, value: string): void {
    this.markup(indent, start, this.escaper.text(value) + end.text);
  }

  flush(): void {
    // Nothing is gathered.
  }
}

/** Longer text is faster through Node's encoder than through a loop. */
const LONGEST_COPIED = 48;
/** Room for the words that may reach past the end, and for the indent of `INLINE`. */
const SPARE = HEAD_BYTES - INLINE;
const FOUR_SPACES = 0x20202020;
const CONTROLS = String.fromCharCode(...Array(0x20).keys());
const IN_TEXT = new Escapes(CONTROLS, { '&': '&amp;', '<': '&lt;', '>': '&gt;' });

/** The fast path for UTF-8. It copies tags and plain values straight into bytes, which spares joining and encoding them. */
export class Utf8Markup extends Utf8Output implements MarkupOutput {
  private readonly lineEnd: Markup;

  constructor(
    output: Output,
    private readonly escaper: Escaper,
    lineEnd: string,
  ) {
    super(output);
    this.lineEnd = markupOf(lineEnd);
  }

  markup(indent: number, markup: Markup, rest: string): void {
    this.reserve(this.lineEnd.byteLength + indent + markup.byteLength + SPARE);
    this.size = this.copy(markup, this.breakLine(indent));
    if (markup.isLong) this.write(markup.text);
    if (rest !== '') this.write(rest);
  }

  leaf(indent: number, { start, end }: Around, value: string): void {
    if (value.length <= LONGEST_COPIED && !end.isLong && !start.isLong) {
      const around = this.lineEnd.byteLength + indent + start.byteLength + end.byteLength + SPARE;
      this.reserve(around + value.length * IN_TEXT.widest);
      const valueEnd = this.copyText(value, this.copy(start, this.breakLine(indent)), IN_TEXT);
      if (valueEnd !== NOT_COPIED) {
        this.size = this.copy(end, valueEnd);
        return;
      }
    }
    this.markup(indent, start, this.escaper.text(value));
    this.markup(INLINE, end, '');
  }

  /** Like `copy`, it returns where it ended, and leaves `size` alone. */
  private breakLine(indent: number): number {
    if (indent === INLINE) return this.size;
    const start = this.copy(this.lineEnd, this.size);
    const { view } = this;
    for (let at = start; at < start + indent; at += 2 * WORD_BYTES) {
      view.setInt32(at, FOUR_SPACES, true);
      view.setInt32(at + WORD_BYTES, FOUR_SPACES, true);
    }
    return start + indent;
  }

  private copy(markup: Markup, start: number): number {
    const { view } = this;
    view.setInt32(start, markup.first, true);
    view.setInt32(start + WORD_BYTES, markup.second, true);
    view.setInt32(start + 2 * WORD_BYTES, markup.third, true);
    if (markup.byteLength > HEAD_BYTES) this.copyLater(markup.later, start + HEAD_BYTES);
    return start + markup.byteLength;
  }

  private copyLater(words: readonly number[], start: number): void {
    for (let at = 0; at < words.length; at++) this.view.setInt32(start + at * WORD_BYTES, words[at] ?? 0, true);
  }
}
