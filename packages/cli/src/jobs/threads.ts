import { type Input, type Job, type JobSpec, sharedJob, threadsFor } from '@transloom/runner';
import { type JobFlags, settingsOf } from '../flags.js';

/** The job for one input, on the threads that `--threads` asks for or that its size repays. */
export function withThreads(job: Job, spec: JobSpec, input: Input, flags: JobFlags): Job {
  // Each thread loads the user's modules anew, which may have effects.
  const threads = flags.threads ?? (job.mayBlock ? 1 : threadsFor(input.size));
  return sharedJob(job, spec, settingsOf(flags), threads);
}
