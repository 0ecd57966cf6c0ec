import type { FormatRegistry } from '@transloom/format-registry';
import type { Writer } from '@transloom/stream-core';
import type { LoadedOutput } from './options.js';

type ControlNumber = string | number | undefined;
type Source = ((...request: unknown[]) => ControlNumber) & { preview?: () => Source };

const MOST_HELD = 100_000;

/** Gives the writers of a run with rejects. They only guess their control numbers, which are drawn once a run has worked. */
export class HeldNumbers {
  private readonly source: Source | undefined;
  private guesses: { request: unknown[]; guess: ControlNumber }[] = [];
  /** Those that were drawn for a wrong guess, last first. The next run uses them before it draws any. */
  private drawn: ControlNumber[] | undefined;
  private isReal = false;

  constructor(
    private readonly output: LoadedOutput,
    private readonly formats: FormatRegistry,
    /** There will be only one run that is no rehearsal, so it need not guess. */
    runsOnce = false,
  ) {
    this.source = output.options.controlNumber as Source | undefined;
    if (runsOnce) this.drawn = [];
  }

  async writer(isRehearsal: boolean): Promise<Writer> {
    const { output, source, drawn } = this;
    if (!source) return output.writer;
    let controlNumber: Source | undefined;
    if (!isRehearsal && drawn) {
      this.isReal = true;
      controlNumber = (...request) => (drawn.length > 0 ? drawn.pop() : source(...request));
    } else if (!isRehearsal) {
      const [preview, guesses] = [source.preview?.(), (this.guesses = [] as HeldNumbers['guesses'])];
      controlNumber = (...request) => {
        const guess = preview?.(...request);
        if (guesses.length < MOST_HELD) guesses.push({ request, guess });
        return guess;
      };
    }
    return (await this.formats.writer(output.format.name)).stage({ ...output.options, controlNumber } as never);
  }

  /** Makes the next run draw its own. */
  release(): false {
    this.drawn ??= [];
    return false;
  }

  /** Draws the numbers of the latest run, and returns whether it has them. If not, the next run will. */
  commit(): boolean {
    const { source, guesses } = this;
    if (!source || this.isReal) return true;
    if (this.drawn ?? (!source.preview || guesses.length === MOST_HELD)) return this.release();
    const drawn = guesses.map(({ request }) => source(...request));
    if (drawn.every((number, index) => number === guesses[index]?.guess)) return true;
    this.drawn = drawn.reverse();
    return false;
  }
}
