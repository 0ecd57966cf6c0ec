import { TransloomError } from '@transloom/stream-core';
import type { Job } from 'bullmq';
import type { Piscina } from 'piscina';
import type { Connection } from './connection.js';
import { Draft } from './draft.js';
import { errors } from './errors.js';
import { type Failure, JOB_FORMAT, type JobData, type Report, reportOf } from './job.js';
import type { ThreadTask } from './transform.thread.js';

/** A job as BullMQ hands it over. */
export type FileJob = Job<JobData, Report>;

/** A file that is missing here may be there a moment later, or on another machine. */
function mayPass({ kind, code }: Failure): boolean {
  return kind === 'system' || code === 'BAD_FILE';
}

function checkFormat({ format }: Partial<JobData>): void {
  if (format === JOB_FORMAT) return;
  throw errors.error(
    'QUEUE_BAD_JOB',
    format === undefined
      ? 'This job is not from Transloom. Give Transloom a queue of its own.'
      : `This job has format ${format}, and this worker knows ${JOB_FORMAT}. Upgrade the worker.`,
  );
}

/** The draft of a job's latest start. */
export function draftOf({ data, id = '', attemptsStarted }: FileJob): Promise<Draft> {
  return Draft.of(data.output, id, attemptsStarted);
}

/** Does the jobs that BullMQ hands over. Runs are on threads, so that this one is always free to renew their locks. */
export class JobProcessor {
  private latest?: { digest: string; archive: Buffer };

  constructor(
    private readonly connection: Connection,
    private readonly threads: Piscina<ThreadTask, Report>,
    private readonly lockDuration: number,
  ) {}

  /** Gives the report of a job that worked, and otherwise throws what tells BullMQ whether to try again. */
  async process(job: FileJob, token: string, signal: AbortSignal): Promise<Report> {
    const { UnrecoverableError, WaitingError } = this.connection.bullmq;
    const report = await this.attempt(job, token, signal).catch(reportOf);
    if (!report.failure) return report;
    if (signal.aborted) {
      // It costs no attempt. Without the lock this fails, and the job is another worker's already.
      await job.moveToWait(token).catch(() => undefined);
      throw new WaitingError();
    }
    await job.updateProgress(report);
    const error = new TransloomError(report.failure);
    throw mayPass(report.failure) ? error : new UnrecoverableError(error.message);
  }

  private async attempt(job: FileJob, token: string, signal: AbortSignal): Promise<Report> {
    checkFormat(job.data);
    const draft = await draftOf(job);
    await draft.clear();
    const archive = await this.archiveOf(job.data.template.digest);
    try {
      await draft.create();
      const report = await this.threads.run({ data: job.data, archive, draft: draft.path }, { signal });
      if (report.failure) return report;
      // A worker that was frozen or cut off must not replace what a later job has written.
      if (!(await job.extendLock(token, this.lockDuration))) throw new Error('The worker lost its lock on the job.');
      await draft.publish();
      return report;
    } finally {
      await draft.clear();
    }
  }

  private async archiveOf(digest: string): Promise<Buffer> {
    if (this.latest?.digest === digest) return this.latest.archive;
    const archive = await this.connection.client.getBuffer(this.connection.templateKey(digest));
    if (!archive) throw errors.error('QUEUE_BAD_JOB', 'The copy of its template has left Redis. Submit it again.');
    this.latest = { digest, archive };
    return archive;
  }
}
