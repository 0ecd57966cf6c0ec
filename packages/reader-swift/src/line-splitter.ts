import { limitError, type Limits } from '@transloom/stream-core';

// German online banking has a form with `@@` for each line end. Its first two fields show it.
const AT_SIGN_FORM = /^\s*(?:@@)*:20:[^\r\n@]{0,35}@@:\d\d/;
const DECIDING_LENGTH = 64;

/** Cuts text into lines, at LF, CRLF or CR. */
export class LineSplitter {
  private head: string | undefined = '';
  private usesAtSigns = false;
  private heldAtSign = '';
  private afterCarriageReturn = false;
  private unfinished = '';
  private number = 1;

  constructor(
    private readonly limits: Limits,
    private readonly onLine: (text: string, number: number) => void,
  ) {}

  write(text: string): void {
    if (this.head === undefined) this.split(this.usesAtSigns ? this.replaceAtSigns(text) : text);
    else if ((this.head += text).length >= DECIDING_LENGTH) this.decide();
  }

  /** Returns whether the text stopped within a line. */
  end(): boolean {
    this.decide();
    const last = this.unfinished + this.heldAtSign;
    if (last !== '') this.onLine(last, this.number);
    return last !== '';
  }

  private decide(): void {
    const { head } = this;
    if (head === undefined) return;
    this.head = undefined;
    this.usesAtSigns = AT_SIGN_FORM.test(head.slice(0, DECIDING_LENGTH));
    this.write(head);
  }

  private replaceAtSigns(chunk: string): string {
    const text = (this.heldAtSign + chunk).replaceAll('@@', '\r\n');
    this.heldAtSign = text.endsWith('@') ? '@' : '';
    return this.heldAtSign ? text.slice(0, -1) : text;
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
      this.onLine(line, this.number++);
      start = end === carriageReturn && lineFeed === end + 1 ? end + 2 : end + 1;
      if (lineFeed >= 0 && lineFeed < start) lineFeed = text.indexOf('\n', start);
      if (carriageReturn >= 0 && carriageReturn < start) carriageReturn = text.indexOf('\r', start);
    }
    this.unfinished = this.extended(text.slice(start));
  }

  private extended(text: string): string {
    if (this.unfinished.length + text.length <= this.limits.recordLength) return this.unfinished + text;
    throw limitError(this.limits, 'recordLength', 'This line', { line: this.number, column: 1 });
  }
}
