import type { LogEntry, ServerOptions } from '@transloom/server';
import type { Command } from 'commander';
import { errors } from '../errors.js';
import { collectPair, parseCount, parseSize, parseWholeNumber } from '../flag-values.js';
import { addRunFlags, type RunFlags, runOptionsOf, withExamples } from '../flags.js';
import { dieIfStuck } from '../io/exit.js';
import { readTokens } from '../io/tokens.js';

interface ServeFlags extends RunFlags, Omit<ServerOptions, 'folder'> {
  publishTokenFile?: string;
  runTokenFile?: string;
  allowSecretKey?: boolean;
  register?: [name: string, value: string][];
  quiet?: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const LOG_DELAY_MS = 20;

/** Writes JSON lines to standard error, several at a time. */
function logWriter(quiet = false): (entry: LogEntry) => void {
  let lines = '';
  const flush = (): void => {
    process.stderr.write(lines);
    lines = '';
  };
  return (entry) => {
    if (quiet && entry.level === 'info') return;
    if (lines === '') setTimeout(flush, LOG_DELAY_MS);
    lines += `${JSON.stringify(entry)}\n`;
  };
}

function readSecretKey(): string {
  const key = process.env.TRANSLOOM_SECRET_KEY;
  if (key) return key;
  throw errors.error('BAD_COMMAND', '--allow-secret-key needs the environment variable TRANSLOOM_SECRET_KEY.');
}

async function serve(folder: string, flags: ServeFlags): Promise<void> {
  const { publishTokenFile, runTokenFile, allowSecretKey, register, quiet, limit, memory, tempDir, ...rest } = flags;
  const { startServer } = await import('@transloom/server');
  const server = await startServer({
    ...rest,
    ...runOptionsOf({ limit, memory, tempDir }),
    folder,
    publishTokens: await readTokens(publishTokenFile, 'TRANSLOOM_PUBLISH_TOKEN'),
    runTokens: await readTokens(runTokenFile, 'TRANSLOOM_RUN_TOKEN'),
    secretKey: allowSecretKey ? readSecretKey() : undefined,
    registers: new Map(register),
    onLog: logWriter(quiet),
  });
  const signal = await new Promise<NodeJS.Signals>((resolve) => {
    const stop = (received: NodeJS.Signals): void => {
      // A second signal then ends the process at once.
      for (const name of STOP_SIGNALS) process.off(name, stop);
      resolve(received);
    };
    for (const name of STOP_SIGNALS) process.on(name, stop);
    process.stdout.write(`${server.url}\n`);
  });
  await server.close();
  await dieIfStuck(signal);
}

/** Adds the command `serve`. */
export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('keep published templates, and run them on documents posted over HTTP')
    .argument('[folder]', 'where published transforms are kept', 'published')
    .option('--port <number>', 'the port, or 0 for any free one (default: 7430)', parseWholeNumber)
    .option('--host <address>', 'the address; any but loopback needs both tokens (default: 127.0.0.1)')
    .option('--publish-token-file <file>', 'tokens for publishing (default: $TRANSLOOM_PUBLISH_TOKEN)')
    .option('--run-token-file <file>', 'tokens for running (default: $TRANSLOOM_RUN_TOKEN)')
    .option('--allow-code', 'let templates load function modules, which can then do anything')
    .option('--allow-databases', 'let templates declare data sources')
    .option('--allow-secret-key', 'let templates use $TRANSLOOM_SECRET_KEY')
    .option('--register <name=value>', 'set a register for every run; a request cannot change it', collectPair)
    .option('--max-body <size>', 'the largest document (default: 1G)', parseSize)
    .option('--max-archive <size>', 'the largest published archive (default: 32M)', parseSize)
    .option('--max-held <size>', 'the largest result that may wait on disk (default: 4G)', parseSize)
    .option('--max-requests <count>', 'requests under way or waiting (default: 256)', parseCount)
    .option('--threads <count>', 'runs at once (default: the number of cores, and at least 8)', parseCount)
    .option('--thread-memory <size>', 'the heap of one thread (default: 1G)', parseSize)
    .option('--timeout <seconds>', 'the time for one request (default: 300)', parseCount)
    .option('--grace <seconds>', 'how long stopping waits for requests (default: 25)', parseWholeNumber)
    .option('--quiet', 'log only requests that fail')
    .action(serve);
  withExamples(addRunFlags(command), 'serve', 'serve transforms --port 8080 --max-body 50M');
}
