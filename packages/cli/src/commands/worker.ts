import type { FileResult } from '@transloom/worker';
import type { Command } from 'commander';
import { parseCount, parseSize, parseWholeNumber } from '../flag-values.js';
import { withExamples } from '../flags.js';
import { dieIfStuck, exit } from '../io/exit.js';
import { describeError, printMessage } from '../io/messages.js';
import { addQueueFlags, addressOf, outcomeOf, type QueueFlags } from '../queue.js';

const REPEAT_MILLISECONDS = 60_000;

type WorkerFlags = QueueFlags & { jobs?: number; lockSeconds?: number; timeout?: number; threadMemory?: number };

function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, resolve);
  });
}

async function work(flags: WorkerFlags): Promise<void> {
  const address = addressOf(flags);
  const print = (result: FileResult, verdict: string): void => {
    const { messages, failure = [] } = outcomeOf(result, flags.debug);
    printMessage(messages.concat(failure, verdict).join('\n'));
  };
  let last = { message: '', time: 0 };
  const { startWorker } = await import('@transloom/worker');
  const worker = await startWorker({
    ...address,
    concurrency: flags.jobs,
    lockDuration: flags.lockSeconds && flags.lockSeconds * 1000,
    timeout: flags.timeout,
    threadMemory: flags.threadMemory,
    onResult: (result) => print(result, result.error ? `Failed ${result.input}` : `Wrote ${result.output}`),
    onRetry: (result) => print(result, `Will retry ${result.input}`),
    onError(error) {
      // An outage gives the same error every second.
      if (error.message === last.message && Date.now() - last.time < REPEAT_MILLISECONDS) return;
      last = { message: error.message, time: Date.now() };
      printMessage(describeError(error));
    },
  });
  const stopped = nextSignal();
  printMessage('Waiting for jobs. Stop with Ctrl+C.');
  const signal = await stopped;
  void nextSignal().then(() => worker.abort());
  const closed = worker.close();
  printMessage('Finishing the jobs in hand. A second signal gives them back to the queue.');
  await closed;
  await dieIfStuck(signal);
  // BullMQ leaves timers behind when it closes without Redis.
  exit();
}

/** Adds the command `worker`. */
export function addWorker(program: Command): void {
  const command = addQueueFlags(program.command('worker'))
    .description('run the jobs that "submit" queues')
    .option('-j, --jobs <count>', 'how many files to work on at once (default: 1)', parseCount)
    .option('--lock-seconds <count>', 'the silence after which a worker counts as dead (default: 30)', parseCount)
    .option(
      '--timeout <seconds>',
      'the longest that a job may take, or 0 for no limit (default: 3600)',
      parseWholeNumber,
    )
    .option('--thread-memory <size>', "the most that a job's thread may hold, such as 512M", parseSize)
    .action((): Promise<void> => work(command.optsWithGlobals<WorkerFlags>()));
  withExamples(command, 'worker --redis redis://queue.example:6379 --jobs 4');
}
