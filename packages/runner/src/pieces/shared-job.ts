import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { SharingOptions } from '@transloom/rejects';
import { createSharedStream, type FilesRead } from '@transloom/stream-core/internal';
import type { Job, JobSpec } from '../jobs/job.js';
import type { RunSettings } from '../jobs/settings.js';
import { ThreadHelpers } from './thread-helpers.js';

/** Each thread compiles its own machine code. On two cores, that costs more than it saves below twice this size. */
const BYTES_FOR_A_THREAD = 40_000_000;
const MEMORY_FOR_A_THREAD = 128 * 1024 * 1024;
/** The main thread reads and writes for all, and cannot keep more of them busy. */
const MOST_THREADS = 8;

/** How many threads an input of some size repays, as far as this machine has cores and memory for them. */
export function threadsFor(size = 0): number {
  if (size < 2 * BYTES_FOR_A_THREAD) return 1;
  const byMemory = (process.constrainedMemory() || Infinity) / MEMORY_FOR_A_THREAD;
  return Math.max(1, Math.floor(Math.min(size / BYTES_FOR_A_THREAD, byMemory, availableParallelism(), MOST_THREADS)));
}

/** Each thread reads the side inputs for itself, which a pipe does not allow. */
const areFiles = (lookups: RunSettings['lookups'] = {}): boolean =>
  Object.values(lookups).every((path) => statSync(path, { bigint: true, throwIfNoEntry: false })?.isFile());

/**
 * A job whose runs share their input among threads where they can. The result is that of one thread. The files must
 * have been watched since before the job was loaded.
 */
export function sharedJob(job: Job, spec: JobSpec, settings: RunSettings, threads: number, { stamps }: FilesRead): Job {
  // A helper's writer would draw control numbers too.
  const drawsNumbers = 'controlNumbers' in spec.options && spec.options.controlNumbers !== undefined;
  if (threads < 2 || drawsNumbers || job.namesFiles || !areFiles(settings.lookups)) return job;
  return {
    ...job,
    async createStream(input, options) {
      const head = 'to' in spec ? await input.head() : Buffer.alloc(0);
      const sharedStream: SharingOptions['sharedStream'] = (shared, own, units) =>
        createSharedStream(
          shared,
          own,
          new ThreadHelpers(threads - 1, { spec, settings, file: input.name, head, units, stamps }),
        );
      // With rejects, only the first run is shared, which is all that a clean input needs.
      if (settings.rejects) return job.createStream(input, Object.assign(options, job.stages && { sharedStream }));
      const stages = await job.stages?.(input, options);
      return stages ? sharedStream(stages, options, undefined) : job.createStream(input, options);
    },
  };
}
