import type { Ledger } from '../input/ledger.js';
import { discard } from './attempt.js';
import { refusedAmongAll } from './in-context.js';
import type { Problem, Runs } from './runs.js';

const FIRST_WINDOW = 64;
const LARGEST_WINDOW = 16_384;
const MOST_SUSPECTS = 50_000;

/**
 * Finds the units that fail on their own, in one pass of trial runs over windows that grow while they work and shrink
 * when they fail. A trial lacks the other units, so only the kinds of problem that a whole run has met count.
 */
export class Scout {
  private readonly known = new Set<string>();
  private readonly codes = new Set<string>();
  private readonly ledger: Ledger;
  /** The units that are set aside for what a rule gave them alone, until that is proven among the others. */
  private readonly suspects = new Map<number, string>();

  constructor(
    private readonly runs: Runs,
    private readonly mostRejects: number,
  ) {
    this.ledger = runs.ledger;
  }

  /** Takes the problems of a whole run, and returns whether any is of a kind that has not been searched for. */
  learn(problems: readonly Problem[]): boolean {
    const { size } = this.known;
    for (const problem of problems) {
      this.known.add(this.kindOf(problem));
      this.codes.add(problem.diagnostic.code);
    }
    return this.known.size > size;
  }

  async search(): Promise<void> {
    const { ledger, runs } = this;
    let size = FIRST_WINDOW;
    for (let from = 1; ;) {
      const units = this.nextUnits(from, size);
      const [first, last] = [units[0], units.at(-1)];
      if (first === undefined || last === undefined) break;
      let works: boolean;
      if (first === last) works = !(await this.judge(first));
      else {
        const problems = await runs.trial(runs.select(first, last + 1));
        const suspicious = problems.filter((problem) => problem.kind === 'error' || this.counts(problem));
        works = suspicious.length === 0;
        for (const piece of new Set(suspicious.map((problem) => problem.piece)))
          if (piece !== undefined && ledger.pieces.kindOf(piece) === 'unit') await this.judge(piece);
      }
      if (works || first === last) from = last + 1;
      size = works ? Math.min(size * 2, LARGEST_WINDOW) : Math.ceil(units.length / 2);
    }
    await this.prove();
  }

  private nextUnits(from: number, count: number): number[] {
    const { pieces } = this.ledger;
    const units: number[] = [];
    for (let piece = from; piece < pieces.end && units.length < count; piece++)
      if (pieces.kindOf(piece) === 'unit' && !pieces.isSetAside(piece)) units.push(piece);
    return units;
  }

  /** Tries a unit alone, and returns whether it was set aside. */
  private async judge(unit: number): Promise<boolean> {
    const { ledger } = this;
    if (ledger.pieces.isSetAside(unit)) return true;
    const problems = await this.runs.trial(this.runs.select(unit));
    const decisive = problems.find((problem) => this.counts(problem));
    if (!decisive) return false;
    // A writer may refuse a unit for want of the others, so only an error that it gave among them counts.
    const isNew = decisive.kind === 'error' && !this.codes.has(decisive.diagnostic.code);
    if (isNew && !(await this.runs.rehearse(this.runs.select(unit), {}, discard, true))) return false;
    const own = problems.filter((problem) => problem.piece === unit || this.counts(problem));
    ledger.setAside(
      unit,
      own.map(({ diagnostic }) => diagnostic),
    );
    const { rule } = decisive.diagnostic.location;
    if (rule !== undefined) this.suspects.set(unit, rule);
    if (this.suspects.size >= MOST_SUSPECTS) await this.prove();
    if (ledger.rejected - this.suspects.size > this.mostRejects) ledger.checkLimit(this.mostRejects);
    return true;
  }

  /** Takes back every suspect that is not shown to fail among the other units too. */
  private async prove(): Promise<void> {
    const { ledger, suspects } = this;
    if (suspects.size === 0) return;
    const notes = new Map([...suspects.keys()].map((unit) => [unit, ledger.restore(unit)]));
    for (const unit of await refusedAmongAll(this.runs, suspects))
      ledger.setAside(unit, ledger.faultsIn(notes.get(unit) ?? 0));
    suspects.clear();
  }

  private counts(problem: Problem): boolean {
    return this.known.has(this.kindOf(problem));
  }

  private kindOf({ kind, diagnostic: { code, reason, location } }: Problem): string {
    // A line that is not closed gives one error before other lines, and another at the end.
    if (kind === 'error' && location.rule === undefined && !this.runs.rules.fatal?.includes(code)) return 'unreadable';
    // A few records alone may break a rule on counts, which only its wording tells from a real fault.
    const wording = kind === 'fault' && !this.runs.rules.isSelfContained ? reason : '';
    return `${code} ${location.rule ?? ''} ${wording}`;
  }
}
