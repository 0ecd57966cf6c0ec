import { limitError, type Limits } from '@transloom/stream-core';

/** Cuts text into records at LF, CRLF or CR, and skips blank lines. */
export class RecordLines {
  private unfinished = '';
  private number = 1;
  private skipsLineFeed = false;

  constructor(
    private readonly limits: Limits,
    private readonly onRecord: (text: string, line: number) => void,
  ) {}

  write(text: string): void {
    const pieces = text.slice(Number(this.skipsLineFeed && text.startsWith('\n'))).split(/\r\n?|\n/);
    this.skipsLineFeed = text.endsWith('\r');
    pieces.forEach((piece, index) => {
      if (index > 0) this.endLine();
      this.unfinished += piece;
      if (this.unfinished.length <= this.limits.recordLength) return;
      throw limitError(this.limits, 'recordLength', 'This line', { line: this.number, column: 1 });
    });
  }

  endLine(): void {
    if (this.unfinished.trimStart() !== '') this.onRecord(this.unfinished, this.number);
    this.unfinished = '';
    this.number++;
  }
}
