import type { Pair } from '@transloom/runner';
import { type LogEntry, type ServerOptions, startServer } from '@transloom/server';
import { errors } from '../errors.js';
import { type RunFlags, runOptionsOf } from '../flags.js';
import { dieIfStuck } from '../io/exit.js';
import { readTokens } from '../io/tokens.js';

interface ServeFlags extends RunFlags, Omit<ServerOptions, 'folder'> {
  publishTokenFile?: string;
  runTokenFile?: string;
  allowSecretKey?: boolean;
  register?: Pair[];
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

/** What `transloom serve` does. */
export async function serve(folder: string, flags: ServeFlags): Promise<void> {
  const { publishTokenFile, runTokenFile, allowSecretKey, register, quiet, limit, memory, tempDir, ...rest } = flags;
  // That flag is the program's own, and no option of the server.
  delete rest.debug;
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
