import type { Transform } from 'node:stream';
import {
  createStageStream,
  type RunContext,
  type RunOptions,
  type Stages,
  type TempFile,
} from '@transloom/stream-core';
import { piecesOf } from '@transloom/stream-core/internal';
import { planCount, UnitCounter } from './cut/count.js';
import { SURVEY_LENGTH } from './cut/cut.js';
import { errors } from './errors.js';
import type { Stored } from './input/stored.js';
import type { RejectingJob, RejectOptions, SharingOptions } from './options.js';
import type { Attempt } from './sift/attempt.js';
import { WholeRun } from './sift/whole-run.js';

/** Enough of XML or JSON to tell its records, even in UTF-32. */
const HEAD_BYTES = 4 * SURVEY_LENGTH + 64 * 1024;

/** Runs the job on the input as it comes, in the hope that it is clean. Only if it is not is it cut into units. */
export class FirstRun {
  private readonly run: WholeRun;
  private counter: UnitCounter | undefined;
  private attempt: Attempt | undefined;
  /** How much of the input the run has been given. */
  private given = 0;

  constructor(
    private readonly job: RejectingJob,
    private readonly input: Stored,
    private readonly options: RejectOptions & SharingOptions & RunOptions,
    private readonly context: RunContext,
  ) {
    const { format } = job.input;
    if (options.ack && format.dictionary !== 'edi') {
      const reason = `An acknowledgement is for X12, EDIFACT and HL7, and the input is ${format.name}.`;
      throw errors.error('REJECTS_BAD_OPTION', reason);
    }
    this.run = new WholeRun(job, options, context, job.obstacle !== undefined);
  }

  /** Whether it is at work on the input. */
  get isRunning(): boolean {
    return this.attempt?.isOver === false;
  }

  /** Gives the run what has been stored since the last call, which ends in `latest`. */
  async catchUp(latest: Buffer): Promise<void> {
    const { input, given } = this;
    if (!this.attempt && input.size < HEAD_BYTES && /^(?:xml|json)$/.test(this.job.input.format.name)) return;
    const attempt = await this.started();
    this.given = input.size;
    for (const chunk of given + latest.length === input.size ? [latest] : piecesOf(input, given))
      await attempt.write(chunk);
  }

  /** Does the rest of the work, tells the callbacks, and gives the output. */
  async finish(): Promise<TempFile | undefined> {
    const { job, input, options, context, run } = this;
    run.error = await (await this.started()).end(piecesOf(input, this.given));
    const ack =
      options.ack && new (await import('./acknowledge.js')).Acknowledgement(input, job, options.ack, options, context);
    await ack?.review();
    const units = this.counter?.units;
    const isClean = !run.error && run.faults.length === 0 && !run.hasWarnedOfInput && !run.isRehearsal && !ack?.refuses;
    if (!isClean || units === undefined || job.commit?.() === false)
      return (await import('./run.js')).siftInput(job, { input, first: run, ack }, options, context);
    for (const warning of run.warnings) context.warn(warning);
    await options.onCounts?.({ accepted: units, rejected: 0, otherFaults: 0 });
    await ack?.write();
    return run.output;
  }

  private async started(): Promise<Attempt> {
    if (this.attempt) return this.attempt;
    const { job, input, options, context, run } = this;
    const plan = await planCount(job.input, options.unit, input, context);
    const counter = (this.counter = new UnitCounter(plan));
    const shared = run.isRehearsal ? undefined : options.sharedStream;
    const create = (stages: Stages, own: RunOptions): Transform => {
      const counted = { ...stages, reader: stages.reader && counter.around(stages.reader) };
      return shared ? shared(counted, own, plan) : createStageStream(counted, own);
    };
    return (this.attempt = await run.start(create));
  }
}
