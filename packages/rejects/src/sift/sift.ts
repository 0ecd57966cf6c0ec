import { type Diagnostic, TransloomError } from '@transloom/stream-core';
import { groupBy } from '@transloom/stream-core/internal';
import type { Rules } from '../cut/cut.js';
import type { Ledger } from '../input/ledger.js';
import { Field } from '../input/pieces.js';
import { isSame, sweep } from './in-context.js';
import type { Outcome, Problem, Runs } from './runs.js';
import { Scout } from './scout.js';
import type { WholeRun } from './whole-run.js';

/** A search ends once it has taken both this many whole runs, and this many bytes in them. */
const MOST_RUNS = 50;
const MOST_BYTES = 1024 ** 3;
const RUN_COST_IN_BYTES = 32 * 1024;
const TOO_ENTANGLED =
  'Errors like this one depend on other units, so each takes a whole run to prove, and this input has too many. ' +
  'Mend their cause, or split the input.';
const NO_UNIT = 'No single unit causes this, so none can be set aside for it.';
const NO_RESUMING = 'The syntax leaves no safe place to resume, so nothing can be set aside.';

/**
 * Sets units aside until the job works on the rest. The output is that of one plain run over that rest, so no total,
 * variable or counter can know of a rejected unit.
 */
export class Sifter {
  private readonly scout: Scout;
  private readonly ledger: Ledger;
  private readonly rules: Rules;
  private failedRuns = 0;
  /** The errors of rules for which another sweep would find nothing, by code and rule. */
  private readonly swept = new Set<string>();

  constructor(
    private readonly runs: Runs,
    private readonly mostRejects: number,
  ) {
    ({ ledger: this.ledger, rules: this.rules } = runs);
    this.scout = new Scout(runs, mostRejects);
  }

  /** The run that worked. There is none if every unit is set aside, and the job cannot do without any. */
  async sift(first: WholeRun): Promise<Outcome | undefined> {
    const { runs, ledger } = this;
    const { job } = runs;
    /** Whether this run leaves traces, and so is the last. */
    let isFinal = false;
    for (let done: WholeRun | undefined = first; ; done = undefined) {
      ledger.checkLimit(this.mostRejects);
      const isRehearsal: boolean = job.obstacle !== undefined && !isFinal;
      const outcome = await runs.whole(isRehearsal, done);
      const works = outcome.problems.length === 0;
      if (works && !isRehearsal && (job.commit?.() ?? true)) return outcome;
      outcome.output.close();
      outcome.warnings.close();
      if (works) isFinal = true;
      else if (ledger.pieces.units === 0) throw this.stop(outcome, '');
      else if (ledger.rejected === ledger.pieces.units && !(this.isFatal(outcome) && ledger.pieces.frames.length > 0)) {
        if (!this.dropEmptyEnvelopes()) return undefined;
      } else if (isFinal) throw this.stop(outcome, job.obstacle ?? NO_UNIT);
      else await this.blame(outcome);
    }
  }

  private isFatal({ error }: Outcome): boolean {
    return error !== undefined && this.rules.fatal?.includes(error.code) === true;
  }

  /** Sets something aside for the problems of a whole run, or ends the run. */
  private async blame(outcome: Outcome): Promise<void> {
    const { ledger } = this;
    const { problems } = outcome;
    if (this.isFatal(outcome)) throw this.stop(outcome, NO_RESUMING);
    const spent = ++this.failedRuns * (ledger.scanner.file.size + RUN_COST_IN_BYTES);
    if (this.failedRuns > MOST_RUNS && spent > MOST_BYTES) throw this.stop(outcome, TOO_ENTANGLED);
    const { rejected } = ledger;
    if (this.scout.learn(await this.apartFromMapping(outcome))) {
      const inFrame = await this.problemOfFrame(problems);
      if (inFrame) throw this.stop({ ...outcome, problems: [inFrame] }, NO_UNIT);
      await this.scout.search();
    }
    if (ledger.rejected > rejected) return;
    // What is left shows only beside other units, as a control number that is used twice does.
    const results = [...groupBy(problems, ({ piece }) => piece)].map(([piece, own]) => {
      const faults = own.map(({ diagnostic }) => diagnostic);
      return piece !== undefined && this.setAsideAt(piece, faults);
    });
    if (!results.includes(true) && !this.dropEmptyEnvelopes()) throw this.stop(outcome, NO_UNIT);
  }

  /** Sweeps for the mapping's errors, and returns the problems of the reader and the writer. */
  private async apartFromMapping(outcome: Outcome): Promise<Problem[]> {
    const { problems, error } = outcome;
    if (error?.location.rule === undefined) return problems;
    const kind = `${error.code} ${error.location.rule}`;
    if (this.swept.has(kind)) return problems.slice(0, -1);
    // Without a value to blame, a rule that also fails without any unit is a total or a header.
    const bare = error.location.path === undefined ? await this.runs.trial(this.runs.select(1, 1)) : [];
    if (bare.some(({ diagnostic }) => isSame(diagnostic, error))) throw this.stop(outcome, NO_UNIT);
    const { rejected } = this.ledger;
    const { isOfMapping, wasRead } = await sweep(this.runs, error, this.mostRejects);
    if (wasRead && this.ledger.rejected <= rejected + 1) this.swept.add(kind);
    return isOfMapping ? problems.slice(0, -1) : problems;
  }

  /** A problem that stays when every unit is left out, and so would be blamed on each. */
  private async problemOfFrame(problems: readonly Problem[]): Promise<Problem | undefined> {
    const { pieces } = this.ledger;
    const bare = await this.runs.trial(this.runs.select(1, 1));
    return problems.find(
      ({ diagnostic: { reason }, piece }) =>
        (piece === undefined || pieces.kindOf(piece) !== 'unit') &&
        bare.some(({ diagnostic }) => diagnostic.reason === reason),
    );
  }

  private setAsideAt(piece: number, faults: Diagnostic[]): boolean {
    const { ledger } = this;
    const { pieces } = ledger;
    const kind = pieces.kindOf(piece);
    if (kind === 'unit') return ledger.setAside(piece, faults);
    // A rule that fails at an envelope may be a total over good units.
    if (faults.some(({ location }) => location.rule !== undefined)) return false;
    if (kind === 'filler' && this.rules.isSelfContained) return ledger.makeStray(piece, faults);
    if (kind !== 'header' && kind !== 'trailer') return false;
    const header = kind === 'header' ? piece : pieces.get(piece, Field.parent);
    const { rejected } = ledger;
    for (const inside of this.contentsOf(header))
      if (['unit', 'header'].includes(pieces.kindOf(inside))) ledger.setAside(inside, faults);
    const isNew = ledger.setAside(header, faults);
    // An envelope that never held a unit would vanish without a trace.
    return isNew && (ledger.rejected > rejected || pieces.get(header, Field.count) > 0);
  }

  private *contentsOf(header: number): Generator<number> {
    const { pieces } = this.ledger;
    for (let piece = header + 1; piece < pieces.end; piece++) {
      if (pieces.kindOf(piece) === 'trailer' && pieces.get(piece, Field.parent) === header) return;
      yield piece;
    }
  }

  /** Leaves out the envelopes all of whose units are set aside, and returns whether there were any. */
  private dropEmptyEnvelopes(): boolean {
    const { ledger } = this;
    const { pieces } = ledger;
    let hasDropped = false;
    for (let header = pieces.end - 1; header > 0; header--) {
      if (pieces.kindOf(header) !== 'header' || pieces.get(header, Field.count) === 0) continue;
      let isEmpty = true;
      for (const piece of this.contentsOf(header))
        isEmpty &&= pieces.isSetAside(piece) || !['unit', 'header'].includes(pieces.kindOf(piece));
      if (isEmpty && ledger.setAside(header, [])) hasDropped = true;
    }
    return hasDropped;
  }

  /** The error of a run that cannot go on, as it would be without rejects, with the reason why. */
  private stop({ problems, error }: Outcome, why: string): TransloomError {
    const named = problems.map(({ piece, diagnostic }) =>
      piece === undefined ? diagnostic : this.ledger.named(piece, diagnostic),
    );
    const { code, reason, location, excerpt } = named.pop() ?? { code: '', reason: '', location: {} };
    const extras = { excerpt, problems: named, cause: error?.cause };
    return new TransloomError({ code, reason: `${reason} ${why}`.trim(), location, kind: 'data', ...extras });
  }
}
