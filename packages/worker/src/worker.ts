import { setTimeout as sleep } from 'node:timers/promises';
import { startJobThreads } from '@transloom/runner';
import type { TransloomError } from '@transloom/stream-core';
import { connect, type QueueAddress } from './connection.js';
import { checkCounts, checkTimeout } from './counts.js';
import { errors } from './errors.js';
import { type FileResult, type JobData, type Report, reportOfFailed, resultOf } from './job.js';
import { draftOf, type FileJob, JobProcessor } from './processor.js';

const HOUR_SECONDS = 3600;
const LEAST_THREAD_BYTES = 32 * 2 ** 20;
const STALLS_FORGIVEN = 3;
const SHORTEST_LOCK_MILLISECONDS = 1000;
// BullMQ has no code or class for these.
const LOST_LOCK = /^(could not renew lock|Missing lock|Lock mismatch|Missing key) for job/;
const FAREWELL_MILLISECONDS = 3000;

/** How a worker runs. */
export interface WorkerOptions extends QueueAddress {
  /** How many files it works on at once, each on a thread. The default is 1. */
  concurrency?: number;
  /** The milliseconds of silence after which a worker counts as dead. The default is 30 000. */
  lockDuration?: number;
  /** The seconds that a job without a limit of its own may take, or 0 for no limit. The default is an hour. */
  timeout?: number;
  /** Bytes in the heap of each thread. The default is Node's. */
  threadMemory?: number;
  /** Gets the result of each job that has ended here. */
  onResult?: (result: FileResult) => void;
  /** Gets the result of each attempt that another will follow. */
  onRetry?: (result: FileResult) => void;
  /** Gets trouble with Redis, and lost locks. The worker keeps trying. */
  onError?: (error: TransloomError) => void;
}

/** A worker that is taking jobs. */
export interface RunningWorker {
  /** Takes no more jobs, and ends once those in hand are done. */
  close(): Promise<void>;
  /** Like `close`, but stops the jobs in hand and gives them back to the queue. */
  abort(): Promise<void>;
}

/** Starts taking jobs. It fails if Redis cannot be reached now, and outlasts any later outage. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const {
    concurrency = 1,
    lockDuration = 30_000,
    timeout = HOUR_SECONDS,
    threadMemory,
    onResult,
    onRetry,
    onError,
  } = options;
  checkCounts({ concurrency }, 1);
  checkCounts({ lockDuration }, SHORTEST_LOCK_MILLISECONDS);
  checkTimeout(timeout);
  checkCounts({ threadMemory }, LEAST_THREAD_BYTES, Number.MAX_SAFE_INTEGER);
  const connection = await connect(options);
  const pool = startJobThreads(concurrency, threadMemory);
  const processor = new JobProcessor(connection, pool, { lockDuration, timeout });
  const inHand = new Set<Promise<unknown>>();
  const track = <Result>(work: Promise<Result>): Promise<Result> => {
    inHand.add(work);
    return work.finally(() => inHand.delete(work));
  };
  const worker = new connection.bullmq.Worker<JobData, Report>(
    connection.queue,
    // BullMQ passes a signal only to a function that declares three parameters.
    (job, token, signal) => track(processor.process(job, token ?? '', signal ?? new AbortController().signal)),
    {
      connection: connection.client,
      concurrency,
      lockDuration,
      // It becomes the lifetime of a key, and Redis refuses a fraction.
      stalledInterval: Math.ceil(lockDuration / 2),
      maxStalledCount: STALLS_FORGIVEN,
      runRetryDelay: 1000,
    },
  );
  worker.on('error', (error) => {
    const reason = 'This worker was silent for longer than its lock lasts, so one of its jobs is left to start again.';
    onError?.(LOST_LOCK.test(error.message) ? errors.error('QUEUE_LOCK_LOST', reason) : connection.explain(error));
  });
  worker.on('lockRenewalFailed', (ids) => ids.forEach((id) => worker.cancelJob(id)));
  worker.on('completed', (job, report) => onResult?.(resultOf(job.data, report)));
  worker.on('failed', (job?: FileJob) => {
    if (!job) return;
    // BullMQ fails a job that stalled too often without handing it over.
    if (job.deferredFailure) void track(draftOf(job).then((draft) => draft.clear())).catch(() => undefined);
    (job.finishedOn ? onResult : onRetry)?.(resultOf(job.data, reportOfFailed(job)));
  });

  let giveUp = (): void => undefined;
  const givenUp = new Promise<void>((resolve) => (giveUp = resolve));
  async function shutDown(): Promise<void> {
    const closed = worker.close();
    // A job that was being fetched may still arrive. Without Redis, BullMQ's own closing would never end.
    do {
      await Promise.race([Promise.allSettled(inHand), givenUp]);
      await Promise.race([closed, sleep(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
    } while (inHand.size > 0 && !isAborted);
    connection.close();
    await pool.close();
  }
  let isAborted = false;
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= shutDown());
  return {
    close,
    abort() {
      const closed = close();
      isAborted = true;
      worker.cancelAllJobs();
      giveUp();
      return closed;
    },
  };
}
