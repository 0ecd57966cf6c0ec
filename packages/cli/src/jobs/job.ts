import type { Transform } from 'node:stream';
import type { Diagnostic, RunOptions } from '@transloom/stream-core';
import {
  type InputFlags,
  type MappingFlags,
  type OutputFlags,
  type Pair,
  type RunFlags,
  runOptionsOf,
} from '../flags.js';
import type { Input } from '../io/input.js';
import { interruptibly } from '../io/interrupt.js';
import { isStandardOutput, writeOutput } from '../io/output.js';
import { describeReading, withProgress } from '../io/progress.js';
import type { Warnings } from '../io/warnings.js';

/** The flags of `run` and `convert`. */
export type JobFlags = RunFlags & InputFlags & MappingFlags & OutputFlags & { out?: Pair[] };

/** What `run` or `convert` is to do with each input. It is plain data, so that worker threads can be sent it. */
export type JobSpec = { flags: JobFlags } & ({ template: string } | { to: string });

/** Work that is loaded once, and done for each input. */
export interface Job {
  /** The ending of the files that it writes. */
  extension: string;
  createStream(input: Input, options: RunOptions): Transform | Promise<Transform>;
  /** The input to use when none is named. */
  openSample?(): Promise<Input>;
}

export async function loadJob(spec: JobSpec, onWarning: (warning: Diagnostic) => void): Promise<Job> {
  if ('to' in spec) return (await import('./conversion.js')).loadConversion(spec.to, spec.flags, onWarning);
  if (/\.xslt?$/i.test(spec.template))
    return (await import('./stylesheet.js')).loadStylesheetJob(spec.template, spec.flags, onWarning);
  return (await import('./template.js')).loadTemplateJob(spec.template, spec.flags, onWarning);
}

/** Does a job for one input, and closes it. */
export async function runJob(
  job: Pick<Job, 'createStream'>,
  input: Input,
  output: string | undefined,
  options: RunOptions,
): Promise<void> {
  let stream: Transform | undefined;
  try {
    const created = (stream = await job.createStream(input, { ...options, file: input.name }));
    // An abort may come before the stream is read, which then reports it.
    created.on('error', () => undefined);
    // The work starts only once the output is open.
    const result = {
      [Symbol.asyncIterator]: () => input.through(created)[Symbol.asyncIterator]() as AsyncIterator<Buffer>,
    };
    await writeOutput(output, result, options.signal);
  } finally {
    stream?.destroy();
    input.close();
  }
}

/** Does a job for the only input of a command, with progress and warnings on standard error. */
export async function runInForeground(
  job: Pick<Job, 'createStream'>,
  input: Input,
  flags: RunFlags & OutputFlags,
  warnings: Warnings,
): Promise<void> {
  const run = (signal?: AbortSignal): Promise<void> =>
    runJob(job, input, flags.output, { ...runOptionsOf(flags), onWarning: warnings.onWarning, signal });
  const toFile = !isStandardOutput(flags.output);
  const work = toFile ? interruptibly(run) : run();
  const status = (seconds: number): string => `${describeReading(input.bytesRead, input.size, seconds)}: ${input.name}`;
  // Progress would garble data that goes to the same terminal, and what the user types there.
  const terminalIsBusy = (!toFile && process.stdout.isTTY) || (input.name === 'stdin' && process.stdin.isTTY);
  await (terminalIsBusy ? work : withProgress(status, work)).finally(() => warnings.finish());
}
