import type { Transform } from 'node:stream';
import { type InputHead, loadJob, sharedJob, threadsFor } from '@transloom/runner';
import { checkStageOptions, type OptionTable, type RunOptions } from '@transloom/stream-core';
import { FilesRead } from '@transloom/stream-core/internal';

/** What a run on threads takes beside the options of every run. Each thread gets a copy, so these are plain data. */
export interface ThreadOptions {
  /** How many threads share the input, counting the caller's. The default is one for each core, up to eight. */
  threads?: number;
  /** The starting values of the template's variables. */
  variables?: Record<string, string>;
  /** The files of side inputs, by name, in place of those that the template names. */
  lookups?: Record<string, string>;
}

const optionTable: OptionTable<ThreadOptions> = {
  threads: { type: 'integer', description: 'How many threads share the input.' },
  variables: { type: 'object', description: 'The starting values of variables.' },
  lookups: { type: 'object', description: 'The files of side inputs.' },
};

/**
 * Loads a template from a file, and gives a stream from input bytes to output bytes that uses several threads where the
 * template allows it. Its output, warnings and errors are those of the template's own `createStream`.
 */
export async function createThreadedStream(
  template: string,
  options: ThreadOptions & RunOptions = {},
): Promise<Transform> {
  checkStageOptions(optionTable, options, 'threaded stream');
  const { threads = threadsFor(Infinity), ...run } = options;
  const { variables, lookups, limits, memoryBudget, tempDirectory } = run;
  const settings = { variables, lookups, limits, memoryBudget, tempDirectory };
  const spec = { template, options: { limit: limits } };
  const input: InputHead = { name: run.file ?? 'input', head: () => Promise.resolve(Buffer.alloc(0)) };
  const files = new FilesRead();
  try {
    const job = sharedJob(await loadJob(spec, run.onWarning), spec, settings, threads, files);
    return (await job.createStream(input, run)).on('close', () => files.stop());
  } catch (error) {
    files.stop();
    throw error;
  }
}
