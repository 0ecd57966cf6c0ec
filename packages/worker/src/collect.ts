import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, Queue } from 'bullmq';
import { errors } from './errors.js';
import {
  type FilePair,
  type FileResult,
  type JobData,
  type Report,
  reportOf,
  reportOfFailed,
  resultOf,
} from './job.js';

// Jobs start in order, so those that end next are among the first that are left.
const JOBS_WATCHED = 200;
const POLL_MILLISECONDS = 200;

async function takeReport(job: Job<JobData> | undefined): Promise<Report | undefined> {
  if (!job) {
    return reportOf(
      errors.error('QUEUE_JOB_LOST', 'Its job is gone from Redis, so it may not have run. Submit it again.'),
    );
  }
  if (!job.finishedOn) return undefined;
  const report = (job.returnvalue as Report | null) ?? reportOfFailed(job);
  await job.remove();
  return report;
}

/** Waits for jobs, and removes each once it has ended. It asks, because events are lost with a connection. */
export async function collectResults(
  queue: Queue<JobData>,
  jobs: readonly { id: string; given: FilePair }[],
  onResult: (result: FileResult) => void,
): Promise<void> {
  let watched = jobs.slice(0, JOBS_WATCHED);
  let next = watched.length;
  while (watched.length > 0) {
    const reports = await Promise.all(watched.map(async ({ id }) => takeReport(await queue.getJob(id))));
    for (const [index, { given }] of watched.entries()) {
      const report = reports[index];
      if (report) onResult(resultOf(given, report));
    }
    const left = watched.filter((_, index) => !reports[index]);
    const added = jobs.slice(next, next + JOBS_WATCHED - left.length);
    next += added.length;
    watched = [...left, ...added];
    if (left.length > added.length) await sleep(POLL_MILLISECONDS);
  }
}
