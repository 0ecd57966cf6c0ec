const SAMPLE_LINES = 40;
const SAMPLE_LENGTH = 64 * 1024;

/** The start of a file, from which its layout is judged. */
export interface Sample {
  text: string;
  /** Whether the file ends with it. */
  whole: boolean;
}

/** Gathers text until it holds a sample, which is cut at the same place however the text came. */
export class Sampler {
  /** All that has come and was not skipped. */
  text = '';
  /** The line on which `text` starts. */
  line = 1;
  private breaks = 0;
  private cut: number | undefined;
  private afterReturn = false;

  constructor(private linesToSkip: number) {}

  /** Returns whether the sample is complete. */
  add(chunk: string): boolean {
    let from = this.afterReturn && this.text === '' && chunk.startsWith('\n') ? 1 : 0;
    for (const { 0: ending, index } of chunk.matchAll(/\r\n?|\n/g)) {
      if (index === 0 && this.afterReturn && ending === '\n') continue;
      if (this.linesToSkip > 0) {
        this.linesToSkip--;
        this.line++;
        from = index + ending.length;
      } else if (++this.breaks === SAMPLE_LINES) {
        this.cut = this.text.length + index - from + 1;
        break;
      }
    }
    this.afterReturn = chunk.endsWith('\r');
    if (this.linesToSkip === 0) this.text += chunk.slice(from);
    return this.cut !== undefined || this.text.length >= SAMPLE_LENGTH;
  }

  sample(): Sample {
    const length = Math.min(this.cut ?? SAMPLE_LENGTH, SAMPLE_LENGTH);
    return { text: this.text.slice(0, length), whole: this.text.length < length };
  }
}
