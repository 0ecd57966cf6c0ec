/** One line of raw text, with what ended it: CR, LF, CRLF, the end of an MLLP frame, or `''` at the end of input. */
export type LineHandler = (text: string, lineEnd: string, line: number) => void;

/** The byte that closes an MLLP frame. */
export const FRAME_END = '\x1c';

/** Cuts raw text into lines, however they end. */
export class LineCutter {
  line = 1;
  /** The unfinished line. */
  partial = '';
  private heldReturn = false;
  private readonly lineEnds = new RegExp(`\r\n?|\n|${FRAME_END}`, 'g');

  constructor(private readonly onLine: LineHandler) {}

  push(chunk: string): void {
    const whole = this.heldReturn ? `\r${chunk}` : chunk;
    // A carriage return at the end may be half of a CRLF.
    this.heldReturn = whole.endsWith('\r');
    const text = this.heldReturn ? whole.slice(0, -1) : whole;
    let start = 0;
    for (let match = this.lineEnds.exec(text); match; match = this.lineEnds.exec(text)) {
      this.finish(text.slice(start, match.index), match[0]);
      start = this.lineEnds.lastIndex;
    }
    this.partial += text.slice(start);
  }

  end(): void {
    if (this.heldReturn) this.finish('', '\r');
    else if (this.partial !== '') this.onLine(this.partial, '', this.line);
  }

  private finish(rest: string, lineEnd: string): void {
    const text = this.partial + rest;
    this.partial = '';
    this.onLine(text, lineEnd, lineEnd === FRAME_END ? this.line : this.line++);
  }
}
