import type { CountPlan } from '@transloom/rejects';
import { type Helpers, ignore, type PieceResult, type PieceTask } from '@transloom/stream-core/internal';
import type { JobSpec } from '../jobs/job.js';
import type { RunSettings } from '../jobs/settings.js';
import { Thread } from '../threads/thread.js';

/** One task waits behind the one at work, so a thread need not wait for the main one to hand it the next. */
const LINED_UP = 2;
/** A piece's values die young, so a smaller nursery than Node's saves memory for each thread. */
const YOUNG_MEGABYTES = 24;

/** What a helper's thread needs to make the stages of the main run. */
export interface PieceSetup {
  /** Of the files that the main run has read. The map fills until the threads start. */
  stamps: ReadonlyMap<string, string>;
  spec: JobSpec;
  settings: RunSettings;
  file: string;
  /** The start of the input, which tells a conversion its format. */
  head: Uint8Array;
  /** In a run with rejects, which units to count. */
  units: CountPlan;
}

/** Threads that each run pieces of one input. One that fails only makes the run slower. */
export class ThreadHelpers implements Helpers {
  private threads: Thread[] = [];
  private closing: Promise<unknown> | undefined;

  constructor(
    readonly count: number,
    private readonly setup: PieceSetup,
  ) {}

  start(): void {
    if (this.closing) return;
    const script = new URL('./pieces.thread.js', import.meta.url);
    const worker = { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } };
    const events = { onProgress: ignore, onEnding: ignore, onExit: ignore };
    this.threads = Array.from(
      { length: this.count },
      () => new Thread({ script, data: this.setup, worker, isBackground: true }, events),
    );
  }

  offer(request: PieceTask, onResult: (result: PieceResult | undefined) => void): boolean {
    const open = this.threads.filter(({ isEnding, line }) => !isEnding && line.length < LINED_UP);
    const thread = open.find(({ line }) => line.length === 0) ?? open[0];
    thread?.offer({
      task: { type: 'call', request },
      onReport: (report) => onResult(report.type === 'answered' ? (report.response as PieceResult) : undefined),
    });
    return thread !== undefined;
  }

  async close(): Promise<void> {
    await (this.closing ??= Promise.all(this.threads.map((thread) => thread.end())));
  }
}
