import { Worker } from 'node:worker_threads';

const HANG_MS = 20_000;
const HEAP_MB = 256;

/**
 * Gives each target that matches `only` one mutated input a round. The cases run on a thread, so that one that hangs or
 * fills the heap is reported with its input. That ends the run.
 */
export function fuzz({ seed = 1, only = '', from = 0, rounds = Infinity, seconds = Infinity, onFinding }) {
  const worker = new Worker(new URL('cases.thread.js', import.meta.url), {
    workerData: { seed, only, from, rounds, deadline: Date.now() + seconds * 1000 },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, stackSizeMb: 1 },
  });
  const counts = {};
  let current;
  let watchdog;
  const report = (fault) => onFinding({ ...current, fault });
  worker.on('message', ({ started, accepted, fault }) => {
    clearTimeout(watchdog);
    if (started) {
      current = started;
      (counts[current.name] ??= { cases: 0, accepted: 0 }).cases++;
      watchdog = setTimeout(() => {
        report(`No end after ${HANG_MS} ms.`);
        void worker.terminate();
      }, HANG_MS);
    } else if (fault) report(fault);
    else if (accepted) counts[current.name].accepted++;
  });
  return new Promise((resolve, reject) => {
    worker.on('error', (error) => (current ? report(error.stack) : reject(error)));
    worker.on('exit', () => {
      clearTimeout(watchdog);
      resolve(counts);
    });
  });
}
