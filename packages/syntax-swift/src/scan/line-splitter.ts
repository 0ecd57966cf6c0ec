import { limitError, type Limits } from '@transloom/stream-core';

// German online banking has a form with `@@` for each line end. Its first two fields show it.
const AT_SIGN_FORM = /^\s*(?:@@)*:20:[^\r\n@]{0,35}@@:\d\d/;
const DECIDING_LENGTH = 64;
const MESSAGE_START = '{1:';
const HALF_A_MARK = /(?:@|\{1?)$/;
const LONG_LINE = 64 * 1024;

/**
 * Cuts text into lines, at LF, CRLF or CR. A batch of acknowledgements has no line ends at all, so a long line is
 * handed over in pieces, each from the start of a message.
 */
export class LineSplitter {
  usesAtSigns = false;
  private head: string | undefined = '';
  /** The end of the last chunk, if the next may complete it to `@@` or `{1:`. */
  private held = '';
  private afterCarriageReturn = false;
  private unfinished = '';
  private line = 1;
  private column = 1;

  constructor(
    private readonly limits: Limits,
    private readonly onLine: (text: string, line: number, column: number) => void,
  ) {}

  write(chunk: string): void {
    if (this.head !== undefined) {
      this.head += chunk;
      if (this.head.length >= DECIDING_LENGTH) this.decide();
      return;
    }
    const text = this.usesAtSigns ? (this.held + chunk).replaceAll('@@', '\r\n') : this.held + chunk;
    this.held = HALF_A_MARK.exec(text.slice(-2))?.[0] ?? '';
    this.split(text.slice(0, text.length - this.held.length));
  }

  /** Returns whether the text stopped within a line. */
  end(): boolean {
    this.decide();
    const last = this.extended(this.held);
    if (last !== '') this.onLine(last, this.line, this.column);
    return last !== '';
  }

  private decide(): void {
    const { head } = this;
    if (head === undefined) return;
    this.head = undefined;
    this.usesAtSigns = AT_SIGN_FORM.test(head.slice(0, DECIDING_LENGTH));
    this.write(head);
  }

  private split(text: string): void {
    if (text === '') return;
    let start = this.afterCarriageReturn && text.startsWith('\n') ? 1 : 0;
    this.afterCarriageReturn = text.endsWith('\r');
    let lineFeed = text.indexOf('\n', start);
    let carriageReturn = text.indexOf('\r');
    while (lineFeed >= 0 || carriageReturn >= 0) {
      const end = carriageReturn >= 0 && (lineFeed < 0 || carriageReturn < lineFeed) ? carriageReturn : lineFeed;
      const line = this.extended(text.slice(start, end));
      this.unfinished = '';
      this.onLine(line, this.line++, this.column);
      this.column = 1;
      start = end === carriageReturn && lineFeed === end + 1 ? end + 2 : end + 1;
      if (lineFeed >= 0 && lineFeed < start) lineFeed = text.indexOf('\n', start);
      if (carriageReturn >= 0 && carriageReturn < start) carriageReturn = text.indexOf('\r', start);
    }
    this.unfinished = this.extended(text.slice(start));
  }

  /** The unfinished line with more text, less any whole messages that a long one has already given up. */
  private extended(text: string): string {
    const { unfinished } = this;
    const length = unfinished.length + text.length;
    const cut = length > LONG_LINE ? text.indexOf(MESSAGE_START, LONG_LINE - unfinished.length) : -1;
    if ((cut < 0 ? length : unfinished.length + cut) > this.limits.recordLength) {
      throw limitError(this.limits, 'recordLength', 'This line', { line: this.line, column: this.column });
    }
    if (cut < 0) return unfinished + text;
    this.onLine(unfinished + text.slice(0, cut), this.line, this.column);
    this.column += unfinished.length + cut;
    this.unfinished = '';
    return this.extended(text.slice(cut));
  }
}
