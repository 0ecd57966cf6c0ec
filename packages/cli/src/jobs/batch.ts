import { setMaxListeners } from 'node:events';
import { realpathSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { Input, type JobSpec, type Run, runHere, runOnThread, startJobThreads } from '@transloom/runner';
import { makeFolder } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { type JobFlags, settingsOf } from '../flags.js';
import { interruptibly } from '../io/interrupt.js';
import { logOf } from '../io/messages.js';
import { writeAfterwards, writeOutput } from '../io/output.js';
import { withProgress } from '../io/progress.js';
import { Warnings } from '../io/warnings.js';
import { NamedFiles } from './named-files.js';
import { prepareRejects, withRejects } from './rejects.js';
import { describeFailure, type Outcome, Tally, type Task } from './tally.js';
import type { CommandJob } from './threads.js';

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

async function runTask(
  start: (run: Run) => Promise<void>,
  task: Task,
  flags: JobFlags,
  signal: AbortSignal,
  { named, mayBlock }: { named?: NamedFiles; mayBlock?: boolean },
): Promise<Outcome> {
  const messages: string[] = [];
  const warnings = new Warnings(flags, (message) => messages.push(message));
  let units: Outcome['units'];
  const write = withRejects(
    (output) =>
      named?.save(task.input, output, signal) ??
      (mayBlock ? writeAfterwards : writeOutput)(task.output, output, signal),
    flags,
    { input: task.input, signal },
    (summary) => (units = summary),
  );
  let failure: string | undefined;
  try {
    await start({
      input: Input.open(task.input),
      write,
      settings: { ...settingsOf(flags), packFiles: named !== undefined },
      warnings,
      log: logOf(flags),
      signal,
    });
  } catch (error) {
    failure = describeFailure(error, task.input, flags.debug);
  }
  warnings.finish();
  return { failure, warnings: warnings.total, units, messages };
}

/** Does a job for many inputs, and goes on past those that fail. */
export async function runBatch(
  spec: JobSpec,
  job: CommandJob,
  inputs: readonly string[],
  flags: JobFlags & { outDir: string },
): Promise<void> {
  await prepareRejects(flags);
  const folder = flags.outDir;
  const named = job.namesFiles ? new NamedFiles(flags) : undefined;
  // Rejects and acknowledgements are named after the inputs in any case.
  const tasks =
    named && flags.rejects === undefined
      ? inputs.map((input) => ({ input, output: folder }))
      : planTasks(inputs, folder, job.extension);
  await makeFolder(folder);
  const threads = Math.min(flags.jobs ?? 1, tasks.length);
  const tally = new Tally(tasks.length, flags.debug);
  await interruptibly(async (signal) => {
    // This thread must stay free to hear of a signal.
    const needsThreads = threads > 1 || job.mayBlock;
    const pool = needsThreads ? startJobThreads(threads) : undefined;
    const start = (run: Run): Promise<void> =>
      pool ? runOnThread(pool, { ...run, spec, key: '' }) : runHere(job.withThreads(run.input), run);
    setMaxListeners(0, signal);
    const queue = tasks.values();
    const lanes = Array.from({ length: threads }, async () => {
      for (const task of queue) {
        const outcome = await runTask(start, task, flags, signal, { named, mayBlock: job.mayBlock });
        if (signal.aborted) return;
        tally.add(task, outcome);
      }
    });
    await withProgress(() => tally.status(), Promise.all(lanes)).finally(() => pool?.close());
    tally.finish(folder, named?.count);
  });
}
