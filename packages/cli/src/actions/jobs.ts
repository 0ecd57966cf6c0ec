import { counted } from '@transloom/stream-core/internal';
import { cancelJobs, type JobChangeOptions, listJobs, type QueuedJob, retryJobs } from '@transloom/worker';
import { errors } from '../errors.js';
import { describeError, EXIT_FAILED, printMessage } from '../io/messages.js';
import { writeOutput } from '../io/output.js';
import { addressOf, type QueueFlags } from '../queue.js';

type JobsFlags = QueueFlags & { json?: boolean; all?: boolean; timeout?: number };

function lineOf({ id, state, input, progress, error }: QueuedJob): string {
  const read = progress?.size ? `${Math.floor((100 * progress.bytesRead) / progress.size)}% read` : '';
  const detail = error?.message.split('\n')[0]?.replace(`${input}: `, '') ?? read;
  return `${[id, state.padEnd('retrying'.length), input, detail].join('  ').trimEnd()}\n`;
}

/** What `transloom jobs list` does. */
export async function list(flags: JobsFlags): Promise<void> {
  const jobs = await listJobs(addressOf(flags));
  const plain = ({ error, ...job }: QueuedJob): object => ({
    ...job,
    error: error && { code: error.code, reason: error.reason, location: error.location },
  });
  if (jobs.length === 0 && !flags.json) printMessage('No job waits, runs or has failed.');
  await writeOutput(
    undefined,
    flags.json ? `${JSON.stringify(jobs.map(plain), null, 2)}\n` : jobs.map(lineOf).join(''),
  );
}

async function choose(flags: JobsFlags, ids: string[], failed: boolean): Promise<string[]> {
  if (ids.length > 0 === Boolean(flags.all)) throw errors.error('BAD_COMMAND', 'Give either the ids of jobs or --all.');
  if (!flags.all) return ids;
  return (await listJobs(addressOf(flags))).filter(({ state }) => (state === 'failed') === failed).map(({ id }) => id);
}

function changeOf(flags: JobsFlags): JobChangeOptions {
  const onError = (_id: string, error: Error): void => {
    printMessage(describeError(error, flags.debug));
    process.exitCode = EXIT_FAILED;
  };
  return { ...addressOf(flags), onError };
}

/** What `transloom jobs retry` does. */
export async function retry(ids: string[], flags: JobsFlags): Promise<void> {
  const queued = await retryJobs(await choose(flags, ids, true), { ...changeOf(flags), timeout: flags.timeout });
  printMessage(`Queued ${counted(queued, 'job')} again.`);
}

/** What `transloom jobs cancel` does. */
export async function cancel(ids: string[], flags: JobsFlags): Promise<void> {
  printMessage(`Cancelled ${counted(await cancelJobs(await choose(flags, ids, false), changeOf(flags)), 'job')}.`);
}
