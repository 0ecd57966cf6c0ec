import { quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';

/** How far into a pattern a path has come. It may be at several steps at once, because of `**`. */
export type Progress = readonly number[];

/** Matches paths of names against a pattern, in which `*` is any one name and `**` any number of them. */
export class PathPattern {
  readonly start: Progress;
  private readonly steps: string[];

  constructor(pattern: unknown) {
    if (typeof pattern !== 'string') throw errors.error('BAD_OPTION', 'A pattern is a string, such as "**/Row".');
    if (/\[.*[=<>].*\]|\[\d+\]/.test(pattern)) {
      throw errors.error(
        'BAD_OPTION',
        `The pattern ${quote(pattern)} has a predicate. Filter the records in code instead.`,
      );
    }
    this.steps = pattern.split('/');
    if (this.steps.includes('')) {
      throw errors.error('BAD_OPTION', `The pattern ${quote(pattern)} has an empty step. Write it like "**/Row".`);
    }
    this.start = this.reach([], 0);
  }

  advance(progress: Progress, name: string): Progress {
    const next: number[] = [];
    for (const at of progress) {
      const step = this.steps[at];
      if (step === '**') this.reach(next, at);
      else if (step === '*' || step === name) this.reach(next, at + 1);
    }
    return next;
  }

  matches(progress: Progress): boolean {
    return progress.includes(this.steps.length);
  }

  private reach(reached: number[], at: number): number[] {
    if (!reached.includes(at)) reached.push(at);
    return this.steps[at] === '**' ? this.reach(reached, at + 1) : reached;
  }
}
