import { type FileResult, startWorker } from '@transloom/worker';
import { dieIfStuck, exit } from '../io/exit.js';
import { describeError, printMessage } from '../io/messages.js';
import { addressOf, outcomeOf, type QueueFlags } from '../queue.js';

const REPEAT_MILLISECONDS = 60_000;

type WorkerFlags = QueueFlags & { jobs?: number; lockSeconds?: number; timeout?: number; threadMemory?: number };

function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, resolve);
  });
}

/** What `transloom worker` does. */
export async function work(flags: WorkerFlags): Promise<void> {
  const address = addressOf(flags);
  const print = (result: FileResult, verdict: string): void => {
    const { messages, failure = [] } = outcomeOf(result, flags.debug);
    printMessage(messages.concat(failure, verdict).join('\n'));
  };
  let last = { message: '', time: 0 };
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
