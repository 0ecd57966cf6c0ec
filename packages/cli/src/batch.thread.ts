import { BroadcastChannel } from 'node:worker_threads';
import { workerData } from 'piscina';
import { ABORT_CHANNEL, type Outcome, runTask, type Task } from './jobs/batch-file.js';
import { type JobSpec, loadJob } from './jobs/job.js';

const spec = workerData as JobSpec;
const controller = new AbortController();
const channel = new BroadcastChannel(ABORT_CHANNEL);
channel.onmessage = () => controller.abort();
channel.unref();

// The main thread has loaded the same job, and shown its warnings.
const job = await loadJob(spec, () => undefined);

/** Does one file of a batch. */
export default function run(task: Task): Promise<Outcome> {
  return runTask(job, task, spec.flags, controller.signal);
}
