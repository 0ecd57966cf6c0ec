import { randomUUID } from 'node:crypto';
import { quote, type TransloomError } from '@transloom/stream-core';
import type { Job, Queue } from 'bullmq';
import type { Connection, QueueAddress } from './connection.js';
import { checkTimeout } from './counts.js';
import { errors } from './errors.js';
import { type FilePair, type JobData, type Progress, reportOfFailed, resultOf } from './job.js';
import { DAY_SECONDS, TEMPLATE_SECONDS, withQueue } from './queue.js';

// Jobs mostly move down this list, so one that moves while it is read is still seen.
const STATES = { delayed: 'retrying', waiting: 'waiting', active: 'running', failed: 'failed' } as const;
const PAGE = 1000;

/** A job that has not worked yet. */
export interface QueuedJob extends FilePair {
  id: string;
  /** One that is `retrying` waits for its next attempt. */
  state: (typeof STATES)[keyof typeof STATES];
  /** Of one that has been running for a second. */
  progress?: Progress;
  /** Why its last attempt failed. */
  error?: TransloomError;
}

function describe(job: Job<JobData>, state: QueuedJob['state']): QueuedJob {
  const { id = '', data } = job;
  const described: QueuedJob = { id, state, input: data.input, output: data.output };
  if (state === 'failed' || state === 'retrying') described.error = resultOf(data, reportOfFailed(job)).error;
  if (state === 'running' && 'bytesRead' in Object(job.progress)) described.progress = job.progress as Progress;
  return described;
}

async function find(queue: Queue<JobData>, id: string): Promise<Job<JobData>> {
  // BullMQ keeps its own lists under such names as `wait`, beside the jobs.
  const job = /^[\da-f-]+$/.test(id) ? await queue.getJob(id) : undefined;
  if (job) return job;
  throw errors.error('QUEUE_NO_JOB', `The queue has no job ${quote(id)}. Jobs that succeeded are not kept.`);
}

/** The jobs that wait, run or have failed. */
export function listJobs(address: QueueAddress): Promise<QueuedJob[]> {
  return withQueue(address, async (queue) => {
    const found = new Map<string | undefined, QueuedJob>();
    for (const type of Object.keys(STATES) as (keyof typeof STATES)[]) {
      for (let start = 0, isFull = true; isFull; start += PAGE) {
        const page: (Job<JobData> | undefined)[] = await queue.getJobs([type], start, start + PAGE - 1, true);
        for (const job of page) if (job) found.set(job.id, describe(job, STATES[type]));
        isFull = page.length >= PAGE;
      }
    }
    return [...found.values()];
  });
}

/** How jobs are retried or cancelled. */
export interface JobChangeOptions extends QueueAddress {
  /** Gets each job that could not be changed. The others still are. Without it, the first one ends the call. */
  onError?: (id: string, error: TransloomError) => void;
}

function changeEach(
  ids: readonly string[],
  options: JobChangeOptions,
  change: (job: Job<JobData>, queue: Queue<JobData>, connection: Connection) => Promise<void>,
): Promise<number> {
  return withQueue(options, async (queue, connection) => {
    let changed = 0;
    for (const id of new Set(ids)) {
      try {
        await change(await find(queue, id), queue, connection);
        changed++;
      } catch (error) {
        const explained = connection.explain(error);
        if (!options.onError || explained.kind === 'system') throw explained;
        options.onError(id, explained);
      }
    }
    return changed;
  });
}

/** Queues failed jobs again under new ids, with all their attempts, and gives their number. `timeout` replaces theirs. */
export async function retryJobs(
  ids: readonly string[],
  options: JobChangeOptions & { timeout?: number },
): Promise<number> {
  checkTimeout(options.timeout);
  return changeEach(ids, options, async (job, queue, connection) => {
    const { name, data, opts, deduplicationId } = job;
    if (!(await job.isFailed())) throw errors.error('QUEUE_NO_JOB', `The job of ${data.input} has not failed.`);
    if (!(await connection.client.expire(connection.templateKey(data.template.digest), TEMPLATE_SECONDS)))
      throw errors.error('QUEUE_BAD_JOB', `The template of ${data.input} has left Redis. Submit it again.`);
    // Unlike BullMQ's own retry, adding a job claims its output again.
    const [jobId, deduplication] = [randomUUID(), deduplicationId ? { id: deduplicationId } : undefined];
    const again = { ...data, timeout: options.timeout ?? data.timeout };
    const fresh = { ...opts, jobId, deduplication, removeOnComplete: true, delay: 0, timestamp: Date.now() };
    if ((await queue.add(name, again, fresh)).id !== jobId)
      throw errors.error('QUEUE_OUTPUT_TAKEN', `${data.output} is the output of a job which has not finished.`);
    await job.remove();
  });
}

/** Removes jobs, and gives their number. One that is running is stopped within seconds, and then counts as failed. */
export function cancelJobs(ids: readonly string[], options: JobChangeOptions): Promise<number> {
  return changeEach(ids, options, async (job, queue, connection) => {
    const { id = '', data } = job;
    if (await job.isCompleted()) throw errors.error('QUEUE_NO_JOB', `The job of ${data.input} has worked already.`);
    // A job that a worker holds is not removed. That worker, or the next, finds this note.
    await connection.client.set(connection.cancelKey(id), '', 'EX', 7 * DAY_SECONDS);
    await queue.remove(id);
  });
}
