import { type Input, type Job, type RejectSummary, type Run, runHere } from '@transloom/runner';
import { type MappingFlags, type OutputFlags, type RejectFlags, type RunFlags, settingsOf } from '../flags.js';
import { interruptibly } from '../io/interrupt.js';
import { logOf, printMessage } from '../io/messages.js';
import { isStandardOutput, writeAfterwards, writeOutput } from '../io/output.js';
import { describeReading, withProgress } from '../io/progress.js';
import type { Warnings } from '../io/warnings.js';
import { describeUnits, EXIT_REJECTS, hasRejects, prepareRejects, withRejects } from './rejects.js';

/** Does a job for the only input of a command, with progress and warnings on standard error. */
export async function runInForeground(
  job: Pick<Job, 'createStream' | 'mayBlock'>,
  input: Input,
  flags: RunFlags & MappingFlags & OutputFlags & RejectFlags,
  warnings: Warnings,
): Promise<void> {
  const { output: path } = flags;
  await prepareRejects(flags);
  const run = { input, settings: settingsOf(flags), warnings, log: logOf(flags) };
  let units: RejectSummary | undefined;
  const saving = (write: Run['write'], signal?: AbortSignal): Run['write'] =>
    withRejects(write, flags, { input: input.name, signal }, (summary) => (units = summary));
  const stream = (signal?: AbortSignal): Promise<void> =>
    runHere(job, { ...run, signal, write: saving((output) => writeOutput(path, output, signal), signal) });
  const toFile = !isStandardOutput(path);
  let work: Promise<void>;
  if (toFile && job.mayBlock) work = runHere(job, { ...run, write: saving((output) => writeAfterwards(path, output)) });
  else work = toFile ? interruptibly(stream) : stream();
  const status = (seconds: number): string => `${describeReading(input.bytesRead, input.size, seconds)}: ${input.name}`;
  // Progress would garble data that goes to the same terminal, and what the user types there.
  const terminalIsBusy = (!toFile && process.stdout.isTTY) || (input.name === 'stdin' && process.stdin.isTTY);
  await (terminalIsBusy ? work : withProgress(status, work)).finally(() => warnings.finish());
  if (!units) return;
  printMessage(`${input.name}: ${describeUnits(units)}`);
  if (hasRejects(units)) process.exitCode = EXIT_REJECTS;
}
