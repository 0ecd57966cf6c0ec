import { runOptionsOf } from '../flags.js';
import { Input } from '../io/input.js';
import { describeError } from '../io/messages.js';
import { Warnings } from '../io/warnings.js';
import { type Job, type JobFlags, runJob } from './job.js';

/** The channel on which worker threads are told to give up their files. */
export const ABORT_CHANNEL = 'transloom-batch-abort';

/** One file of a batch. */
export interface Task {
  input: string;
  output: string;
}

/** How a task ended. Its messages are printed together, so that those of different files do not mix. */
export interface Outcome {
  failed: boolean;
  warnings: number;
  messages: string[];
}

/** The outcome of a task that threw. Its message always names the input. */
export function failure(error: unknown, { input }: Task, debug?: boolean): Outcome {
  const message = describeError(error, debug);
  return { failed: true, warnings: 0, messages: [message.includes(input) ? message : `${input}: ${message}`] };
}

export async function runTask(job: Job, task: Task, flags: JobFlags, signal: AbortSignal): Promise<Outcome> {
  const messages: string[] = [];
  const warnings = new Warnings(flags, (message) => messages.push(message));
  let failed: Outcome | undefined;
  try {
    await runJob(job, Input.open(task.input), task.output, {
      ...runOptionsOf(flags),
      onWarning: warnings.onWarning,
      signal,
    });
  } catch (error) {
    failed = failure(error, task, flags.debug);
  }
  warnings.finish();
  return {
    failed: failed !== undefined,
    warnings: warnings.total,
    messages: [...messages, ...(failed?.messages ?? [])],
  };
}
