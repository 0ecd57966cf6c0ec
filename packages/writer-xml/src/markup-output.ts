import type { Output } from '@transloom/stream-core';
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

const FIRST_ROOM = 2048;
const MOST_GATHERED = 256 * 1024;
const MOST_BYTES_FOR_A_UNIT = 3;
/** Longer text is faster through Node's encoder than through a loop. */
const LONGEST_COPIED = 48;
const FOUR_SPACES = 0x20202020;
const FIRST_NOT_ASCII = 0x80;
const IS_PLAIN = Uint8Array.from({ length: FIRST_NOT_ASCII }, (_, code) =>
  Number(/(?![&<>])[ -~]/.test(String.fromCharCode(code))),
);

/** The fast path for UTF-8. It copies tags and plain values straight into bytes, which spares joining and encoding them. */
export class Utf8Markup implements MarkupOutput {
  private bytes = Buffer.allocUnsafe(FIRST_ROOM);
  private view = viewOf(this.bytes);
  private size = 0;
  private readonly lineEnd: Markup;

  constructor(
    private readonly output: Output,
    private readonly escaper: Escaper,
    lineEnd: string,
  ) {
    this.lineEnd = markupOf(lineEnd);
  }

  write(text: string): void {
    const { length } = text;
    this.reserve(length * MOST_BYTES_FOR_A_UNIT);
    const { bytes, size } = this;
    let at = 0;
    if (length <= LONGEST_COPIED) {
      for (let code; at < length && (code = text.charCodeAt(at)) < FIRST_NOT_ASCII; at++) bytes[size + at] = code;
    }
    this.size += at === length ? length : bytes.write(text, size);
  }

  markup(indent: number, markup: Markup, rest: string): void {
    this.reserve(this.lineEnd.byteLength + indent + markup.byteLength);
    this.size = this.copy(markup, this.breakLine(indent));
    if (markup.isLong) this.write(markup.text);
    if (rest !== '') this.write(rest);
  }

  leaf(indent: number, { start, end }: Tag, value: string): void {
    const { length } = value;
    if (length <= LONGEST_COPIED && !end.isLong) {
      this.reserve(this.lineEnd.byteLength + indent + start.byteLength + length + end.byteLength);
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

  flush(): void {
    if (this.size > 0) this.output.write(Buffer.from(this.bytes.subarray(0, this.size)));
    this.size = 0;
  }

  /** Makes room for so many bytes, and for the word that may reach past them. */
  private reserve(byteLength: number): void {
    if (this.size + byteLength + WORD_BYTES < this.bytes.length) return;
    this.flush();
    const room = Math.max(byteLength + 2 * WORD_BYTES, Math.min(2 * this.bytes.length, MOST_GATHERED));
    if (room === this.bytes.length) return;
    this.bytes = Buffer.allocUnsafe(room);
    this.view = viewOf(this.bytes);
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

const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView => new DataView(buffer, byteOffset, length);
