import { TextBytes } from '@transloom/stream-core/internal';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;

/** The piece of raw text being read, and the line that reading has reached in it. */
export class Chunk {
  text = '';
  readonly source = new TextBytes();
  /** The bytes of `source`, up to the end of the text. */
  bytes = this.source.bytes;
  line = 1;
  /** Where the current line and the last carriage return are, counted from the start of `text`. */
  private lineStart = 0;
  private lastReturn = -2;
  /** The next of each kind of line break, or the length of the text. Each is looked for again only once it is passed. */
  private lineFeed = -1;
  private carriageReturn = -1;

  /** Moves on to new text, keeping the old from `keepFrom` on before it. */
  advance(keepFrom: number, text: string): void {
    this.text = this.text.slice(keepFrom) + text;
    this.source.load(this.text);
    this.bytes = this.source.bytes.subarray(0, this.text.length);
    this.lineStart -= keepFrom;
    this.lastReturn = Math.max(this.lastReturn - keepFrom, -2);
    this.lineFeed = this.carriageReturn = -1;
  }

  /** Says where in the input the first text stands. */
  startAt(line: number, column: number): void {
    this.line = line;
    this.lineStart = 1 - column;
  }

  columnAt(at: number): number {
    return at - this.lineStart + 1;
  }

  /** Passes line breaks, indentation and padding. */
  skipSpace(from: number): number {
    const { bytes } = this;
    let at = from;
    for (; at < bytes.length; at++) {
      const code = bytes[at] ?? 0;
      if (code > SPACE) break;
      if (code === LINE_FEED || code === CARRIAGE_RETURN) this.countBreak(at, code);
    }
    return at;
  }

  /** Counts the lines of a stretch that is being passed. */
  countLines(from: number, end: number): void {
    for (let at = this.nextBreak(from); at < end; at = this.nextBreak(at + 1))
      this.countBreak(at, this.text.charCodeAt(at));
  }

  /** The next line break, or the length of the text. `from` must never go back. */
  nextBreak(from: number): number {
    if (this.lineFeed < from) this.lineFeed = this.find('\n', from);
    if (this.carriageReturn < from) this.carriageReturn = this.find('\r', from);
    return Math.min(this.lineFeed, this.carriageReturn);
  }

  /** The next place of some text, or the length of the chunk. */
  find(text: string, from: number): number {
    const at = this.text.indexOf(text, from);
    return at < 0 ? this.text.length : at;
  }

  /** Counts the line feed or carriage return at an offset. */
  countBreak(at: number, code: number): void {
    if (code === CARRIAGE_RETURN) this.lastReturn = at;
    if (code === CARRIAGE_RETURN || at !== this.lastReturn + 1) this.line++;
    this.lineStart = at + 1;
  }
}
