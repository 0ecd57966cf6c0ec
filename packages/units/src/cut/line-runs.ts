/** More than any header line takes. The rest of a longer line counts as ordinary text. */
const LONGEST_MARKED_LINE = 64 * 1024;

/** Finds the lines that start a unit or an envelope, and passes all others on in bulk. */
export abstract class LineRuns {
  private pending = '';
  /** Whether the pending text goes on with a line that was handed over in part. */
  private inLine = false;
  private readonly marked: RegExp;

  /** `start` is the source of a pattern for how such a line starts, and `ends` holds the characters that end a line. */
  constructor(
    start: string,
    private readonly ends: string,
  ) {
    this.marked = new RegExp(`(?:^|[${ends}])(${start}[^${ends}]*[${ends}]*)`, 'g');
  }

  push(text: string): void {
    this.scan(this.pending + text, false);
  }

  end(): void {
    this.scan(this.pending, true);
  }

  /** Takes such a line, with the line ends after it. */
  protected abstract addMarked(line: string): void;

  /** Takes any amount of other text. */
  protected abstract addText(text: string): void;

  private scan(text: string, ended: boolean): void {
    const { marked } = this;
    let at = 0;
    let held = ended ? text.length : this.lastLineStart(text);
    marked.lastIndex = 0;
    for (let match = marked.exec(text); match; match = marked.exec(text)) {
      const end = marked.lastIndex;
      const start = end - (match[1]?.length ?? 0);
      // The line end that this match took may stand before the next.
      marked.lastIndex = end - 1;
      if (start === 0 && this.inLine) continue;
      if (end === text.length && !ended && end - start < LONGEST_MARKED_LINE) {
        held = start;
        break;
      }
      if (start > at) this.addText(text.slice(at, start));
      this.addMarked(text.slice(start, end));
      at = end;
    }
    held = text.length - held >= LONGEST_MARKED_LINE ? text.length : Math.max(held, at);
    if (held > at) this.addText(text.slice(at, held));
    if (held > 0) this.inLine = !this.ends.includes(text.charAt(held - 1));
    this.pending = text.slice(held);
  }

  private lastLineStart(text: string): number {
    let at = text.length;
    while (at > 0 && !this.ends.includes(text.charAt(at - 1))) at--;
    return at;
  }
}
