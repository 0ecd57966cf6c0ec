import { counted } from '@transloom/stream-core/internal';
import type { FileResult, QueueAddress } from '@transloom/worker';
import { type Command, Option } from 'commander';
import { errors } from './errors.js';
import { describe } from './io/messages.js';
import { describeFailure, type Outcome } from './jobs/tally.js';

/** The flags that `worker` and `submit` share. */
export type QueueFlags = Partial<QueueAddress> & { debug?: boolean };

/** Adds the flags that say where the queue is. */
export function addQueueFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--redis <url>', 'redis://[[user]:password@]host[:port][/database]').env('TRANSLOOM_REDIS_URL'),
    )
    .option('--queue <name>', 'the name of the queue (default: transloom)');
}

/** The queue that the flags name. */
export function addressOf({ redis, queue }: QueueFlags): QueueAddress {
  if (redis) return { redis, queue };
  throw errors.error('BAD_COMMAND', 'Name the Redis server with --redis URL, or in TRANSLOOM_REDIS_URL.');
}

/** The result of a job, as a batch reports a file. */
export function outcomeOf(result: FileResult, debug?: boolean): Outcome {
  const { input, error, warnings, warningCount } = result;
  const messages = warnings.map((warning) => describe('warning', warning));
  const hidden = warningCount - warnings.length;
  if (hidden > 0) messages.push(`${input}: warning: Left out ${counted(hidden, 'more warning')}.`);
  return {
    failure: error && describeFailure(error, input, debug),
    warnings: warningCount,
    messages,
    units: result.units,
  };
}
