import type { Diagnostic, RunOptions, Stages, TempFile, TransloomError, Writer } from '@transloom/stream-core';
import { HeldValues } from '@transloom/stream-core/internal';
import type { Rules } from '../cut/cut.js';
import type { Ledger } from '../input/ledger.js';
import type { RejectingJob, RejectOptions, TrialOptions } from '../options.js';
import { Attempt, attemptSmall, discard, settingsOf } from './attempt.js';
import { type Finding, Selection } from './selection.js';
import { WholeRun } from './whole-run.js';

const SMALL_BYTES = 32 * 1024;

/** What went wrong in a run. Only an error ends one. */
export interface Problem extends Finding {
  kind: 'error' | 'fault' | 'warning';
}

/** How a run over all remaining units ended. */
export interface Outcome {
  problems: Problem[];
  error: TransloomError | undefined;
  output: TempFile;
  /** With their places in the input, and the names of their units. */
  warnings: HeldValues<Diagnostic>;
}

/** Runs the job on selections of the input. Nothing of a run is seen outside until its outcome is used. */
export class Runs {
  constructor(
    readonly job: RejectingJob,
    readonly ledger: Ledger,
    readonly rules: Rules,
    private readonly options: RejectOptions & RunOptions,
  ) {}

  /** The units that are not set aside: all of them, or those among some pieces. */
  select(from?: number, to = (from ?? 0) + 1): Selection {
    const { ledger, rules } = this;
    if (from !== undefined) return Selection.some(ledger, rules, [from, to]);
    return ledger.pieces.units > 0 ? Selection.rest(ledger, rules) : Selection.all(ledger);
  }

  /** The problems of a few units. */
  async trial(selection: Selection): Promise<Problem[]> {
    const problems: Problem[] = [];
    const note = (kind: Problem['kind']) => (diagnostic: Diagnostic) => {
      if (problems.length < this.mostProblems) problems.push({ ...structuredClone(selection.trace(diagnostic)), kind });
    };
    const onWarning = this.options.rejectOnWarning ? { onWarning: note('warning') } : {};
    const writer = this.job.obstacle === undefined ? undefined : discard;
    const error = await this.rehearse(selection, { onFault: note('fault'), ...onWarning }, writer);
    if (error) problems.push({ ...selection.trace(error), kind: 'error' });
    return problems;
  }

  /** Runs the job without its output, or with another writer, and returns the error that ended it. */
  async rehearse(
    selection: Selection,
    own: TrialOptions,
    writer?: Writer,
    onlyReads = this.job.obstacle !== undefined,
  ): Promise<TransloomError | undefined> {
    const options = { ...settingsOf(this.options), ...own };
    const all = await this.job.stages(options, true);
    const reader = (selection.isWhole ? undefined : this.rules.trialReader) ?? all.reader;
    const stages: Stages = { ...(!onlyReads && all), reader, writer: writer ?? all.writer };
    if (selection.size < SMALL_BYTES) return attemptSmall(stages, selection.chunks(), options);
    return new Attempt(stages, options).end(selection.chunks());
  }

  /** Runs all remaining units. `done` is a run of the whole input, which serves as long as nothing is set aside. */
  async whole(isRehearsal: boolean, done?: WholeRun): Promise<Outcome> {
    const { ledger } = this;
    const selection = this.select();
    let run = done;
    if (!run || ledger.rejected + ledger.otherFaults > 0) {
      run?.close();
      run = new WholeRun(this.job, this.options, ledger.context, isRehearsal);
      run.error = await (await run.start()).end(selection.chunks());
    }
    const { output, error } = run;
    const problems = run.faults.map((fault): Problem => ({ ...selection.trace(fault), kind: 'fault' }));
    const warnings = new HeldValues<Diagnostic>(ledger.context);
    for (const warning of run.warnings) {
      const { diagnostic, piece } = selection.trace(warning);
      const rejects = this.options.rejectOnWarning && piece !== undefined && ledger.pieces.kindOf(piece) === 'unit';
      if (!rejects) warnings.add(piece === undefined ? diagnostic : ledger.named(piece, diagnostic));
      else if (problems.length < this.mostProblems) problems.push({ diagnostic, piece, kind: 'warning' });
    }
    run.warnings.close();
    if (error) problems.push({ ...selection.trace(error), kind: 'error' });
    return { problems, error, output, warnings };
  }

  private get mostProblems(): number {
    return Math.max(1, this.ledger.context.limits.faults);
  }
}
