import { failureOf } from '../failure.js';
import type { Job } from '../jobs/job.js';
import {
  type Answer,
  claim,
  type Offer,
  type Report,
  type RunTask,
  type ThreadData,
  type ToThread,
  workerThreads,
} from './messages.js';
import { StreamedRun } from './streamed-run.js';

const JOBS_KEPT = 8;

/** What a host's threads can do. */
export interface Services {
  /** Loads the job of a run's `spec`. */
  load?(spec: never): Promise<Job>;
  /** How many loaded jobs are kept. Those used least lately make room. */
  jobsKept?: number;
  /** Answers the pool's `call`. */
  answer?(request: never): Promise<Answer>;
}

/** The `data` that the pool was given. */
export const threadData = (): unknown => (workerThreads().workerData as ThreadData).data;

/** Makes this thread one of a pool. It does one task at a time, so ending it harms no other. */
export function serveTasks(services: Services): void {
  const { parentPort } = workerThreads();
  const report = (message: Report, transfer?: ArrayBuffer[]): void => parentPort?.postMessage(message, transfer);
  const { claims } = workerThreads().workerData as ThreadData;
  const jobs = new Map<string, Job>();
  let latestKey: string | undefined;
  const line: Offer[] = [];
  let current: { ticket: number; run?: StreamedRun } | undefined;

  async function jobOf({ key, spec }: RunTask): Promise<Job> {
    let job = jobs.get(key);
    const isStale = job?.isStale !== undefined && (await job.isStale());
    // Moving a job to the end of the map leaves garbage that only a full collection frees.
    if (job && !isStale && key === latestKey) return job;
    latestKey = key;
    if (!jobs.delete(key) || isStale) {
      job = await services.load?.(spec as never);
      report({ type: 'loaded' });
    }
    if (!job) throw new Error('This thread runs no jobs.');
    jobs.set(key, job);
    if (jobs.size > (services.jobsKept ?? JOBS_KEPT)) jobs.delete(jobs.keys().next().value ?? '');
    return job;
  }

  async function workThroughLine(): Promise<void> {
    for (let offer = line.shift(); offer; offer = line.shift()) {
      if (!claim(claims, offer)) continue;
      const { task, ticket } = offer;
      current = { ticket };
      try {
        if (task.type === 'call') {
          const { transfer, ...answer } = (await services.answer?.(task.request as never)) ?? {};
          report({ type: 'answered', ...answer }, transfer);
        } else report(await (current.run = new StreamedRun(task, report)).finish(await jobOf(task)));
      } catch (error) {
        report({ type: 'failed', failure: failureOf(error), warningCounts: current.run?.warnings.counts });
      }
    }
    current = undefined;
  }

  parentPort?.on('message', (message: ToThread) => {
    if (message.type === 'offer') {
      line.push(message);
      if (!current) void workThroughLine();
    } else if (message.ticket === current?.ticket) current.run?.hear(message);
  });
}
