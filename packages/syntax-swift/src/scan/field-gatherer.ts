import { limitError, type Limits } from '@transloom/stream-core';
import { GrowingText } from '@transloom/stream-core/internal';

/** Joins the lines of each field. Blank lines at its end are layout, and not part of it. */
export class FieldGatherer {
  /** The tag of the field being gathered. */
  tag: string | undefined;
  private firstLine = '';
  private line = 0;
  private readonly more = new GrowingText();
  private filledLength = 0;

  constructor(
    private readonly limits: Limits,
    private readonly onField: (tag: string, raw: string, line: number) => void,
  ) {}

  start(tag: string, text: string, line: number): void {
    this.flush();
    this.tag = tag;
    this.firstLine = text;
    this.line = line;
    this.checkLength();
  }

  add(text: string): void {
    this.more.add(`\n${text}`);
    if (text.trim() !== '') this.filledLength = this.more.length;
    this.checkLength();
  }

  flush(): void {
    const { tag, more } = this;
    if (tag === undefined) return;
    const rest = more.take();
    const raw = this.firstLine + (rest.length === this.filledLength ? rest : rest.slice(0, this.filledLength));
    this.tag = undefined;
    this.filledLength = 0;
    this.onField(tag, raw, this.line);
  }

  private checkLength(): void {
    if (this.firstLine.length + this.more.length <= this.limits.valueLength) return;
    throw limitError(this.limits, 'valueLength', 'This field', { line: this.line, column: 1, field: this.tag });
  }
}
