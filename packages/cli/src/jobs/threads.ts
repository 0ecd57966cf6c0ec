import type { Diagnostic } from '@transloom/stream-core';
import { FilesRead } from '@transloom/stream-core/internal';
import { type Input, type Job, type JobSpec, loadJob, sharedJob, threadsFor } from '@transloom/runner';
import { type JobFlags, settingsOf } from '../flags.js';

/** A job as a command runs it. */
export interface CommandJob extends Job {
  /** The job for one input, on the threads that `--threads` asks for or that its size repays. */
  withThreads(input: Input): Job;
}

export async function loadCommandJob(
  spec: JobSpec,
  flags: JobFlags,
  onWarning: (warning: Diagnostic) => void,
): Promise<CommandJob> {
  const files = new FilesRead();
  const job = await loadJob(spec, onWarning);
  // Each thread loads the user's modules anew, which may have effects.
  const threadsOf = ({ size }: Input): number => flags.threads ?? (job.mayBlock ? 1 : threadsFor(size));
  return { ...job, withThreads: (input) => sharedJob(job, spec, settingsOf(flags), threadsOf(input), files) };
}
