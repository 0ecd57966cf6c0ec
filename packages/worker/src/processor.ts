import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import {
  type Failure,
  Input,
  type Pool,
  type RejectSummary,
  type Run,
  runOnThread,
  SetAside,
  WarningLog,
} from '@transloom/runner';
import { type Diagnostic, TransloomError } from '@transloom/stream-core';
import { failedTo } from '@transloom/stream-core/internal';
import type { Job } from 'bullmq';
import type { Connection } from './connection.js';
import { Draft } from './draft.js';
import { errors, jobCancelled } from './errors.js';
import { JOB_FORMAT, type JobData, type Progress, type Report, reportOf } from './job.js';

const WATCH_MILLISECONDS = 1000;

/** A job as BullMQ hands it over. */
export type FileJob = Job<JobData, Report>;

/** A file that is missing here may be there a moment later, or on another machine. A job that ran out of time would do so again. */
function mayPass({ kind, code }: Failure): boolean {
  return (kind === 'system' && code !== 'RUN_TIMEOUT') || code === 'BAD_FILE';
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
    private readonly pool: Pool,
    private readonly limits: { lockDuration: number; timeout: number },
  ) {}

  /** Gives the report of a job that worked, and otherwise throws what tells BullMQ whether to try again. */
  async process(job: FileJob, token: string, signal: AbortSignal): Promise<Report> {
    const { UnrecoverableError, WaitingError } = this.connection.bullmq;
    const shown: Diagnostic[] = [];
    const strict = (job.data as Partial<JobData>).settings?.strict;
    const warnings = new WarningLog({ strict, strictNote: 'This run is strict.' }, (warning) => shown.push(warning));
    const report = await this.attempt(job, token, warnings, signal).then(
      (units): Report => ({ warnings: shown, warningCount: warnings.total, units }),
      (error: unknown) => reportOf(error, shown, warnings.total),
    );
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

  private async attempt(
    job: FileJob,
    token: string,
    warnings: WarningLog,
    signal: AbortSignal,
  ): Promise<RejectSummary | undefined> {
    checkFormat(job.data);
    const draft = await draftOf(job);
    await draft.clear();
    await this.failIfCancelled(job);
    const { input, output, rejectsFolder: folder, ackOutput, settings } = job.data;
    const setAside = folder === undefined ? undefined : new SetAside(settings.tempDirectory);
    const write: Run['write'] = (bytes) => draft.write(setAside?.outputOf(bytes) ?? bytes);
    try {
      // A worker that is giving its jobs back may have lost Redis, and must not wait for it.
      await this.run(job, write, warnings, signal).finally(() => signal.aborted || this.failIfCancelled(job));
      // No output may lack its rejects. A second attempt finds them there, and adds nothing.
      if (folder !== undefined) await setAside?.saveRejects({ folder, input, outputs: [output] }, signal);
      // A worker that was frozen or cut off must not replace what a later job has written.
      if (!(await job.extendLock(token, this.limits.lockDuration)))
        throw new Error('The worker lost its lock on the job.');
      await draft.publish();
      if (ackOutput !== undefined) await setAside?.saveAck(ackOutput, signal);
      return setAside?.summary;
    } finally {
      setAside?.close();
      await draft.clear();
    }
  }

  private async run(job: FileJob, write: Run['write'], warnings: WarningLog, signal: AbortSignal): Promise<void> {
    const { input: file, template, settings, timeout = this.limits.timeout } = job.data;
    const { digest, file: name, directory, entry, inputParameters, outputParameters, limits } = template;
    const archive = await this.archiveOf(digest);
    const { size } = await stat(file).catch(failedTo('read', file));
    // A slow disk must not block this thread, so it is not read as the command line reads it.
    const input = new Input(file, createReadStream(file));
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    // Trouble with Redis is reported by the worker itself.
    const watch = setInterval(() => {
      job.updateProgress({ bytesRead: input.bytesRead, size } satisfies Progress).catch(() => undefined);
      this.isCancelled(job).then(
        (isCancelled) => isCancelled && abort(),
        () => undefined,
      );
    }, WATCH_MILLISECONDS);
    await runOnThread(this.pool, {
      key: JSON.stringify(template),
      spec: { archive, options: { file: name, directory, entry, inputParameters, outputParameters, limits } },
      input,
      write,
      settings,
      warnings,
      log: (level, message) => level === 'debug' || process.stderr.write(`${file}: ${level}: ${message}\n`),
      timeout,
      signal: stop.signal,
    }).finally(() => clearInterval(watch));
  }

  private async isCancelled({ id = '' }: FileJob): Promise<boolean> {
    return (await this.connection.client.exists(this.connection.cancelKey(id))) > 0;
  }

  private async failIfCancelled(job: FileJob): Promise<void> {
    if (await this.isCancelled(job)) throw jobCancelled();
  }

  private async archiveOf(digest: string): Promise<Buffer> {
    if (this.latest?.digest === digest) return this.latest.archive;
    const archive = await this.connection.client.getBuffer(this.connection.templateKey(digest));
    if (!archive) throw errors.error('QUEUE_BAD_JOB', 'The copy of its template has left Redis. Submit it again.');
    this.latest = { digest, archive };
    return archive;
  }
}
