import { BroadcastChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { ABORT_CHANNEL, failure, type Outcome, type Task } from './jobs/batch-file.js';
import type { JobSpec } from './jobs/job.js';

/** What does the files of a batch. */
export interface Runner {
  run(task: Task): Promise<Outcome>;
  close?(): Promise<void>;
}

/** Starts worker threads that each load the job once. */
export function startThreads(spec: JobSpec, threads: number, signal: AbortSignal): Runner {
  const pool = new Piscina<Task, Outcome>({
    filename: new URL('batch.thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    workerData: spec,
    // A thread must stay free to hear of an abort, and to run the timers of custom functions.
    atomics: 'disabled',
  });
  // A thread that dies fails its own file. The pool starts another.
  pool.on('error', () => undefined);
  const channel = new BroadcastChannel(ABORT_CHANNEL);
  signal.addEventListener('abort', () => channel.postMessage('abort'));
  return {
    run: (task) => pool.run(task).catch((error: unknown) => failure(error, task, spec.flags.debug)),
    close: async () => {
      channel.close();
      await pool.destroy();
    },
  };
}
