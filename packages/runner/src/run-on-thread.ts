import { PassThrough } from 'node:stream';
import { cancelled, errors } from './errors.js';
import { errorOf } from './failure.js';
import type { JobSpec } from './jobs/job.js';
import type { Run } from './run-here.js';
import { PIECE_BYTES, type Report } from './threads/messages.js';
import { Pool } from './threads/pool.js';
import { type Assignment, sendInput, signalTo } from './threads/thread.js';

/** A run on a thread. */
export interface ThreadRun extends Run {
  spec: JobSpec;
  /** The same for specs that load the same job, which each thread then does once. */
  key: string;
  /** In seconds. There is none by default. */
  timeout?: number;
}

/** A pool whose threads load any `JobSpec`. `memory` is the bytes in the heap of each. */
export function startJobThreads(threads: number, memory?: number): Pool {
  // The thread exists only as a built file, also when this one runs from its source.
  return new Pool({ script: new URL('../dist/jobs.thread.js', import.meta.url), threads, memory });
}

/** Runs a job on a thread of the pool. An abort or the time limit ends it whatever it is doing. */
export async function runOnThread(pool: Pool, run: ThreadRun): Promise<void> {
  const { input, warnings, signal, timeout } = run;
  const output = new PassThrough().on('error', () => undefined);
  const fail = (error: unknown): void => void output.destroy(error as Error);
  const chunks = input.chunks();
  let assignment: Assignment | undefined;

  function hear(report: Report, asker: Assignment): void {
    if (output.destroyed) return;
    if (report.type === 'more')
      chunks.next().then(({ done, value }) => sendInput(asker, done ? undefined : value), fail);
    else if (report.type === 'output') output.write(report.bytes, () => signalTo(asker, { type: 'taken' }));
    else if (report.type === 'warning') warnings.show(report.warning);
    else if (report.type === 'log') run.log?.(report.level, report.message);
    else if (report.type === 'done' || report.type === 'failed') {
      warnings.counts = report.warningCounts ?? warnings.counts;
      if (report.type === 'done') output.end(report.rest, 'latin1');
      else fail(errorOf(report.failure));
    }
  }

  async function submit(): Promise<void> {
    let start = '';
    while (start.length <= PIECE_BYTES) {
      const next = await chunks.next();
      if (next.done) break;
      start += next.value.toString('latin1');
    }
    if (output.destroyed) return;
    const { key, spec, settings } = run;
    const hasMore = start.length > PIECE_BYTES;
    const submitted: Assignment = {
      task: {
        type: 'run',
        key,
        spec,
        settings,
        warnings: warnings.policy,
        file: input.name,
        logs: true,
        start,
        hasMore,
      },
      onReport: (report) => hear(report, submitted),
    };
    pool.submit((assignment = submitted));
  }

  const abort = (): void => fail(cancelled());
  const expire = (): void =>
    fail(errors.error('RUN_TIMEOUT', `The job took longer than its limit of ${timeout} s.`, { file: input.name }));
  const timer = timeout ? setTimeout(expire, timeout * 1000) : undefined;
  signal?.addEventListener('abort', abort);
  try {
    if (signal?.aborted) throw cancelled();
    await run.write({
      [Symbol.asyncIterator]() {
        submit().catch(fail);
        return output[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
      },
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    output.destroy();
    if (assignment) pool.cancel(assignment);
    input.close();
  }
}
