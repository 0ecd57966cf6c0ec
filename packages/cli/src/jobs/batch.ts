import { mkdirSync, realpathSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { fileError } from '@transloom/stream-core/files';
import { errors } from '../errors.js';
import { interruptibly } from '../io/interrupt.js';
import { count, EXIT_FAILED, printMessage } from '../io/messages.js';
import { withProgress } from '../io/progress.js';
import type { Runner } from '../thread-pool.js';
import { type Outcome, runTask, type Task } from './batch-file.js';
import type { Job, JobSpec } from './job.js';

const FILES_WITH_WARNINGS_SHOWN = 20;
const FAILED_FILES_NAMED = 10;

/** The same text for two names of one file. */
function identity(path: string): string {
  let real = resolve(path);
  try {
    real = realpathSync.native(path);
  } catch {
    // A file that does not exist has no other name.
  }
  return process.platform === 'linux' ? real : real.toLowerCase();
}

/** Names each input's output, and refuses names that clash. */
export function planTasks(inputs: readonly string[], folder: string, extension: string): Task[] {
  const inputsByIdentity = new Map(inputs.map((input) => [identity(input), input]));
  const writers = new Map<string, string>();
  return inputs.map((input) => {
    const output = join(folder, parse(input).name + extension);
    const key = identity(output);
    const [rival, victim] = [writers.get(key), inputsByIdentity.get(key)];
    if (rival !== undefined) {
      throw errors.error(
        'OUTPUT_CLASH',
        `${rival} and ${input} would both be written to ${output}. Rename one, or run them apart.`,
      );
    }
    if (victim !== undefined) {
      throw errors.error(
        'OUTPUT_CLASH',
        `The output of ${input} would replace the input ${victim}. Choose another --out-dir.`,
      );
    }
    writers.set(key, input);
    return { input, output };
  });
}

/** Prints each file's messages as it ends, and sums them up. */
export class Tally {
  private done = 0;
  private warned = 0;
  private readonly failed: string[] = [];

  constructor(
    private readonly total: number,
    private readonly debug = false,
  ) {}

  async run(runner: Runner, task: Task, signal: AbortSignal): Promise<void> {
    const outcome = await runner.run(task);
    if (!signal.aborted) this.add(task, outcome);
  }

  add(task: Task, { failed, warnings, messages }: Outcome): void {
    this.done++;
    if (failed) this.failed.push(task.input);
    else if (warnings > 0) this.warned++;
    if (failed || this.debug || this.warned <= FILES_WITH_WARNINGS_SHOWN)
      for (const message of messages) printMessage(message);
  }

  status(): string {
    return `${this.done} of ${count(this.total, 'file')}, ${this.failed.length} failed`;
  }

  finish(folder: string): void {
    const { done, warned, failed, total } = this;
    const hidden =
      !this.debug && warned > FILES_WITH_WARNINGS_SHOWN
        ? ` (--debug shows those past the first ${FILES_WITH_WARNINGS_SHOWN})`
        : '';
    const names =
      failed.toSorted().slice(0, FAILED_FILES_NAMED).join(', ') + (failed.length > FAILED_FILES_NAMED ? ', ...' : '');
    printMessage(
      `Wrote ${done - failed.length} of ${count(total, 'file')} to ${folder}` +
        (warned > 0 ? `, ${warned} with warnings${hidden}.` : '.') +
        (failed.length > 0 ? ` ${failed.length} failed: ${names}` : ''),
    );
    if (failed.length > 0) process.exitCode = EXIT_FAILED;
  }
}

/** Does a job for many inputs, and goes on past those that fail. */
export async function runBatch(spec: JobSpec, job: Job, inputs: readonly string[], folder: string): Promise<void> {
  const { flags } = spec;
  const tasks = planTasks(inputs, folder, job.extension);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(error, 'write', folder);
  }
  const threads = Math.min(flags.jobs ?? 1, tasks.length);
  const tally = new Tally(tasks.length, flags.debug);
  await interruptibly(async (signal) => {
    const runner: Runner =
      threads > 1
        ? (await import('../thread-pool.js')).startThreads(spec, threads, signal)
        : { run: (task) => runTask(job, task, flags, signal) };
    const queue = tasks.values();
    const lanes = Array.from({ length: threads }, async () => {
      for (const task of queue) if (!signal.aborted) await tally.run(runner, task, signal);
    });
    await withProgress(() => tally.status(), Promise.all(lanes)).finally(() => runner.close?.());
    tally.finish(folder);
  });
}
