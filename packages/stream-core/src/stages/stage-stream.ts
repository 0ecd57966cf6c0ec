import { addAbortSignal, Transform, type TransformCallback } from 'node:stream';
import type { RunOptions } from '../options/run-options.js';
import { Chain, type Work } from './chain.js';
import type { Stages } from './stage.js';

// A batch holds the events of a whole chunk, so few need to queue.
const QUEUED_BATCHES = 2;
// Long work lets timers, signals and other streams run now and then.
const STEPS_BETWEEN_BREAKS = 32;
const LARGE_CHUNK = 32 * 1024;

/** What a stream needs of a run. `take` gives the output since its last call. */
export interface Driven extends Pick<Chain, 'write' | 'end' | 'explain'> {
  take(): object | undefined;
  dispose(): void | Promise<void>;
}

/** Drives a run. A side for which it has no reader, or no writer, is in object mode. */
export class StageStream extends Transform {
  private resumeOnRead: (() => void) | undefined;
  private isPipedInto = false;

  constructor(
    private readonly chain: Driven,
    stages: { reader?: unknown; writer?: unknown },
    options: RunOptions,
  ) {
    super({
      decodeStrings: false,
      ...(!stages.reader && { writableObjectMode: true, writableHighWaterMark: QUEUED_BATCHES }),
      ...(!stages.writer && { readableObjectMode: true, readableHighWaterMark: QUEUED_BATCHES }),
    });
    this.once('pipe', () => (this.isPipedInto = true));
    const { signal } = options;
    // `compose` refuses a stream that is already destroyed, and leaves its error unhandled.
    if (signal?.aborted) process.nextTick(addAbortSignal, signal, this);
    else if (signal) addAbortSignal(signal, this);
  }

  override _transform(chunk: unknown, encoding: BufferEncoding, done: TransformCallback): void {
    const encoded = typeof chunk === 'string' && !this.writableObjectMode && !/^utf-?8$/i.test(encoding);
    const work = this.chain.write(encoded ? Buffer.from(chunk, encoding) : chunk);
    // A file stream asks for its next chunk on the next tick. Let it, so that the disk is read while this one is worked on.
    if (this.isPipedInto && Buffer.isBuffer(chunk) && chunk.length >= LARGE_CHUNK)
      queueMicrotask(() => this.drive(work, done));
    else this.drive(work, done);
  }

  override _flush(done: TransformCallback): void {
    this.drive(this.chain.end(), done);
  }

  override _read(size: number): void {
    const resume = this.resumeOnRead;
    this.resumeOnRead = undefined;
    resume?.();
    super._read(size);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    // A stage that is at work may be what destroys the stream, so it gets to return first.
    Promise.resolve()
      .then(() => this.chain.dispose())
      .then(
        () => done(error),
        (failure: unknown) => done(error ?? (failure as Error)),
      );
  }

  private drive(work: Work, done: TransformCallback): void {
    const resume = (): void => this.drive(work, done);
    // To a stream, a failure without a reason would mean success.
    const fail = (error: unknown): void =>
      done(error ? (this.chain.explain(error) as Error) : new Error('A stage failed without giving a reason.'));
    for (let steps = 0; steps < STEPS_BETWEEN_BREAKS; steps++) {
      // After a failure, Node still hands over the chunks that it has buffered.
      if (this.destroyed || this.errored) return;
      let step;
      try {
        step = work.next();
      } catch (error) {
        fail(error);
        return;
      }
      if (step.done) {
        done();
        return;
      }
      if (step.value) {
        step.value.then(resume, fail);
        return;
      }
      const output = this.chain.take();
      if (output && !this.push(output)) {
        this.resumeOnRead = resume;
        return;
      }
    }
    setImmediate(resume);
  }
}

/** The one adapter from stages to a Node stream, with backpressure, aborting and clean-up. */
export function createStageStream(stages: Stages, options: RunOptions = {}): Transform {
  return new StageStream(new Chain(stages, options), stages, options);
}
