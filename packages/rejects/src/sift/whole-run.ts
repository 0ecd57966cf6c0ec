import type { Diagnostic, RunContext, RunOptions, TempFile, TransloomError } from '@transloom/stream-core';
import { HeldValues } from '@transloom/stream-core/internal';
import type { RejectingJob } from '../options.js';
import { Attempt, type CreateStream, discard, settingsOf } from './attempt.js';

/** A run whose output and messages are held, to be used only if it works. */
export class WholeRun {
  readonly output: TempFile;
  readonly faults: Diagnostic[] = [];
  readonly warnings: HeldValues<Diagnostic>;
  /** Whether any warning has a place in the input, as one about the template has not. */
  hasWarnedOfInput = false;
  error: TransloomError | undefined;

  constructor(
    private readonly job: RejectingJob,
    private readonly options: RunOptions,
    private readonly context: RunContext,
    readonly isRehearsal: boolean,
  ) {
    this.output = context.createTempFile();
    this.warnings = new HeldValues(context);
  }

  async start(create?: CreateStream): Promise<Attempt> {
    const { job, context, faults } = this;
    const options: RunOptions = {
      ...settingsOf(this.options),
      onWarning: (warning) => {
        this.hasWarnedOfInput ||= warning.location.file === context.file;
        this.warnings.add(warning);
      },
      // The copy does not keep alive the chunk that its text was cut from.
      onFault: (fault) => faults.length < Math.max(1, context.limits.faults) && faults.push(structuredClone(fault)),
    };
    const stages = await job.stages(options, this.isRehearsal);
    const onlyReads = this.isRehearsal && job.obstacle !== undefined;
    const own = onlyReads ? { reader: stages.reader, writer: discard } : stages;
    return new Attempt(own, options, (bytes) => this.output.write(bytes), create);
  }

  close(): void {
    this.output.close();
    this.warnings.close();
  }
}
