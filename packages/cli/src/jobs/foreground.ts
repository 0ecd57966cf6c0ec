import { realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { type Input, type Job, type RejectSummary, type Run, runHere } from '@transloom/runner';
import type { TransloomError } from '@transloom/stream-core';
import { fileError } from '@transloom/stream-core/files';
import { piecesOf, TempFile } from '@transloom/stream-core/internal';
import { type MappingFlags, type OutputFlags, type RejectFlags, type RunFlags, settingsOf } from '../flags.js';
import { interruptibly } from '../io/interrupt.js';
import { logOf, printMessage } from '../io/messages.js';
import { isStandardOutput, writeOutput } from '../io/output.js';
import { describeReading, withProgress } from '../io/progress.js';
import type { Warnings } from '../io/warnings.js';
import { describeUnits, EXIT_REJECTS, hasRejects, prepareRejects, withRejects } from './rejects.js';

/**
 * Writes the output of a job that may block. A handler of signals would not get its turn, so there is none until the
 * job has ended. Till then the output waits in a file without a name, of which no signal leaves a trace.
 */
async function writeAfterwards(path: string, output: AsyncIterable<Buffer>): Promise<void> {
  // A device or a pipe has no draft.
  if ((await stat(path).catch(() => undefined))?.isFile() === false) return writeOutput(path, output);
  const onDisk = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw fileError((error as TransloomError).cause, 'write', path);
    }
  };
  const folder = dirname(await realpath(path).catch(() => path));
  const spool = onDisk(() => new TempFile(folder));
  try {
    for await (const chunk of output) onDisk(() => spool.write(chunk));
    await interruptibly((signal) => writeOutput(path, Readable.from(piecesOf(spool)), signal));
  } finally {
    spool.close();
  }
}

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
