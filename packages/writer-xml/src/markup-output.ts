import type { Output } from '@transloom/stream-core';
import { Utf8Output } from '@transloom/stream-core/internal';
import type { Escaper } from './escaper.js';
import { type Markup, markupOf, type Tag, WORD_BYTES } from './tag-table.js';

/** In place of an indent: the markup stays on its line. */
export const INLINE = -1;

/** Where the serializer writes. An `indent` is the count of spaces that start a new line. */
export interface MarkupOutput {
  write(text: string): void;
  /** `rest` is XML already. */
  markup(indent: number, markup: Markup, rest: string): void;
  /** An element with nothing but a value, which it escapes. */
  leaf(indent: number, tag: Tag, value: string): void;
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

  leaf(indent: number, { start, end }: Tag, value: string): void {
    this.markup(indent, start, this.escaper.text(value) + end.text);
  }

  flush(): void {
    // Nothing is gathered.
  }
}

/** Longer text is faster through Node's encoder than through a loop. */
const LONGEST_COPIED = 48;
/** Room for the word that may reach past the end, and for the indent of `INLINE`. */
const SPARE = WORD_BYTES - INLINE;
const FOUR_SPACES = 0x20202020;
const FIRST_NOT_ASCII = 0x80;
const IS_PLAIN = Uint8Array.from({ length: FIRST_NOT_ASCII }, (_, code) =>
  Number(/(?![&<>])[ -~]/.test(String.fromCharCode(code))),
);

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

  leaf(indent: number, { start, end }: Tag, value: string): void {
    const { length } = value;
    if (length <= LONGEST_COPIED && !end.isLong) {
      this.reserve(this.lineEnd.byteLength + indent + start.byteLength + length + end.byteLength + SPARE);
      const { bytes } = this;
      const size = this.copy(start, this.breakLine(indent));
      let at = 0;
      for (let code; at < length && (code = value.charCodeAt(at)) < FIRST_NOT_ASCII && IS_PLAIN[code] === 1; at++) {
        bytes[size + at] = code;
      }
      if (at === length) {
        this.size = this.copy(end, size + length);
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
    for (let at = 0; at < indent; at += WORD_BYTES) this.view.setInt32(start + at, FOUR_SPACES, true);
    return start + indent;
  }

  private copy({ words, byteLength }: Markup, start: number): number {
    const { view } = this;
    for (let at = 0; at < words.length; at++) view.setInt32(start + at * WORD_BYTES, words[at] ?? 0, true);
    return start + byteLength;
  }
}
