import type { Transform } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import {
  createStageStream,
  type RunOptions,
  runStages,
  type Stages,
  TransloomError,
  type Writer,
} from '@transloom/stream-core';
import { idleSink, ignore } from '@transloom/stream-core/internal';
import type { TrialOptions } from '../options.js';

/** A writer that takes everything and writes nothing. */
export const discard: Writer = () => idleSink;

/** The options that every run of an input shares, without those that tell of it. */
export function settingsOf({ file, signal, limits, memoryBudget, tempDirectory }: RunOptions): TrialOptions {
  // A mapping that is given this places its errors in the unit that it is at.
  const onBadValue = (error: TransloomError): never => {
    throw error;
  };
  return { file, signal, limits, memoryBudget, tempDirectory, onWarning: ignore, onFault: ignore, onBadValue };
}

/** Lets signals and timers have their turn, and ends work that has been called off. */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}

async function errorOf(run: Promise<unknown>): Promise<TransloomError | undefined> {
  try {
    await run;
    return undefined;
  } catch (error) {
    if (error instanceof TransloomError && error.kind === 'data') return error;
    throw error;
  }
}

export type CreateStream = (stages: Stages, options: RunOptions) => Transform;

/** One run of some stages, which an error about the data ends without failing. */
export class Attempt {
  private readonly stream: Transform;
  private readonly ended: Promise<TransloomError | undefined>;

  constructor(
    stages: Stages,
    private readonly options: RunOptions,
    onOutput: (bytes: Buffer) => unknown = ignore,
    create: CreateStream = createStageStream,
  ) {
    const stream = (this.stream = create(stages, options));
    stream.on('data', (bytes: Buffer) => {
      try {
        onOutput(bytes);
      } catch (error) {
        stream.destroy(error as Error);
      }
    });
    this.ended = errorOf(finished(stream));
    this.ended.catch(ignore);
  }

  get isOver(): boolean {
    return this.stream.destroyed;
  }

  async write(bytes: Buffer): Promise<void> {
    // A race with the promise of the end would keep a reaction alive for each chunk.
    if (!this.isOver)
      await new Promise<void>((resolve) => {
        const done = (): void => {
          this.stream.off('close', done);
          resolve();
        };
        this.stream.on('close', done).write(bytes, done);
      });
    if (this.isOver) await this.ended;
  }

  /** Gives it the rest of its input, and returns the error that ended it, if any. */
  async end(chunks: Iterable<Buffer> = []): Promise<TransloomError | undefined> {
    for (const chunk of chunks) {
      if (this.isOver) break;
      await pause(this.options.signal);
      await this.write(chunk);
    }
    this.stream.end();
    return this.ended;
  }
}

/** The same for a few bytes whose output is not wanted. It spares them the cost of streams. */
export async function attemptSmall(
  stages: Stages,
  chunks: Iterable<Buffer>,
  options: RunOptions,
): Promise<TransloomError | undefined> {
  await pause(options.signal);
  return errorOf(runStages(stages, chunks, options));
}
