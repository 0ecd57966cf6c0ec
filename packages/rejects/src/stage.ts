import type { ByteStage, Output, RunContext, RunOptions, Stages } from '@transloom/stream-core';
import { contextWith, idleSink, piecesOf } from '@transloom/stream-core/internal';
import type { FirstRun } from './first-run.js';
import { hastenCollection, store, type Stored } from './input/stored.js';
import type { RejectingJob, RejectOptions } from './options.js';

/** Keeps the input while it is tried, and once it has ended hands on the output of the units that are good. */
class RejectingStage implements ByteStage {
  private readonly input: Stored;
  private readonly stop = new AbortController();
  private first: FirstRun | undefined;
  /** The latest chunk, until the first run has been told of it. */
  private latest: Buffer | undefined;
  private result: Iterator<Buffer> | undefined;
  private hasEnded = false;

  constructor(
    private readonly job: RejectingJob,
    private readonly options: RejectOptions & RunOptions,
    private readonly output: Output,
    private readonly context: RunContext,
  ) {
    this.input = store(options.inputPath, context);
  }

  take(bytes: Buffer): void {
    this.input.write((this.latest = bytes));
    if (!this.first?.isRunning) hastenCollection(bytes);
  }

  write(): void {
    // Each chunk has come whole to `take`, before it was sliced.
  }

  end(): void {
    this.hasEnded = true;
  }

  pump(): boolean | Promise<unknown> {
    if (!this.result) return (this.hasEnded || this.latest !== undefined) && this.work();
    const next = this.result.next();
    if (next.done) return false;
    this.output.write(next.value);
    hastenCollection(next.value);
    return true;
  }

  dispose(): void {
    this.stop.abort();
    this.input.close();
  }

  private async work(): Promise<void> {
    const { latest } = this;
    this.latest = undefined;
    const first = (this.first ??= await this.start());
    if (latest) return first.catchUp(latest);
    const output = await first.finish();
    this.result = output ? piecesOf(output) : [].values();
  }

  private async start(): Promise<FirstRun> {
    const { FirstRun } = await import('./first-run.js');
    const { signal } = this.stop;
    const context = contextWith(this.context, {
      // The run has released its files by then, and would not release a later one.
      createTempFile: () => {
        signal.throwIfAborted();
        return this.context.createTempFile();
      },
    });
    return new FirstRun(this.job, this.input, { ...this.options, signal }, context);
  }
}

/** The stages of one run, from bytes to bytes, that sets the bad units of its input aside. */
export function rejectingStages(
  job: RejectingJob,
  options: RejectOptions & RunOptions,
): Required<Pick<Stages, 'reader' | 'writer' | 'onInput'>> {
  let output: Output;
  let stage: RejectingStage;
  return {
    writer(given) {
      output = given;
      return idleSink;
    },
    reader: (_sink, context) => (stage = new RejectingStage(job, options, output, context)),
    onInput: (bytes) => stage.take(bytes),
  };
}
