import { accessSync, constants, statSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { checkOptions, type Limits, type OptionTable, quote } from '@transloom/stream-core';
import { errors } from './errors.js';
import { isLoopback, isToken } from './names.js';

/** One line of the log. It never holds a document's content, a register, a token or a path. */
export interface LogEntry {
  time: string;
  level: 'info' | 'warn' | 'error';
  event: 'listening' | 'request' | 'closing' | 'closed';
  [field: string]: string | number | undefined;
}

/** How a server runs. docs/server.md gives the defaults. */
export interface ServerOptions {
  /** Where published transforms are kept. It is made if need be. */
  folder: string;
  /** Any address but loopback needs both kinds of token. */
  host?: string;
  /** 0 takes any free port. */
  port?: number;
  publishTokens?: readonly string[];
  runTokens?: readonly string[];
  /** Bytes in a posted document. */
  maxBody?: number;
  /** Bytes in a published archive. */
  maxArchive?: number;
  /** Bytes of a result that may wait on disk for the end of its run. */
  maxHeld?: number;
  /** Runs and publishes that may be under way or waiting. */
  maxRequests?: number;
  /** Runs that may work at once. */
  threads?: number;
  /** Bytes in the heap of one thread. */
  threadMemory?: number;
  /** Seconds from a request's headers to the end of its response. */
  timeout?: number;
  /** Seconds that closing waits for requests. */
  grace?: number;
  /** Templates may load function modules, which can then do anything. */
  allowCode?: boolean;
  /** Templates may declare data sources. */
  allowDatabases?: boolean;
  /** The key of `@IWENCR` and of encrypted passwords. It is never taken from the environment. */
  secretKey?: string;
  /** Registers of every run, which a request cannot set. */
  registers?: ReadonlyMap<string, string>;
  /** Warnings end every run. */
  strict?: boolean;
  limits?: Partial<Limits>;
  memoryBudget?: number;
  tempDirectory?: string;
  /** Gets each line of the log. */
  onLog?: (entry: LogEntry) => void;
}

type Unset = 'secretKey' | 'limits' | 'memoryBudget' | 'onLog';

/** The options, checked and with their defaults. */
export type Settings = Required<Omit<ServerOptions, Unset>> & Pick<ServerOptions, Unset>;

const MIB = 1024 * 1024;
const SHORTEST_TOKEN = 16;
const LEAST_THREAD_MIB = 32;
// A timer of more than 2^31 milliseconds would fire at once.
const MOST_SECONDS = 2_000_000;

const table: OptionTable<ServerOptions> = {
  folder: { type: 'string', description: 'Where published transforms are kept.' },
  host: { type: 'string', description: 'The address to listen on.' },
  port: { type: 'integer', description: 'The port.' },
  publishTokens: { type: 'object', description: 'Tokens for publishing.' },
  runTokens: { type: 'object', description: 'Tokens for running.' },
  maxBody: { type: 'integer', description: 'Bytes in a document.' },
  maxArchive: { type: 'integer', description: 'Bytes in an archive.' },
  maxHeld: { type: 'integer', description: 'Bytes of a result that waits on disk.' },
  maxRequests: { type: 'integer', description: 'Requests under way or waiting.' },
  threads: { type: 'integer', description: 'Runs at once.' },
  threadMemory: { type: 'integer', description: 'Bytes in the heap of a thread.' },
  timeout: { type: 'integer', description: 'Seconds for a request.' },
  grace: { type: 'integer', description: 'Seconds that closing waits.' },
  allowCode: { type: 'boolean', description: 'Templates may load code.' },
  allowDatabases: { type: 'boolean', description: 'Templates may reach databases.' },
  secretKey: { type: 'string', description: 'The encryption key.' },
  registers: { type: 'object', description: 'Registers of every run.' },
  strict: { type: 'boolean', description: 'Warnings end every run.' },
  limits: { type: 'object', description: 'Bounds on input.' },
  memoryBudget: { type: 'integer', description: 'Bytes of waiting data kept in memory.' },
  tempDirectory: { type: 'string', description: 'Where temporary files go.' },
  onLog: { type: 'object', description: 'Gets each line of the log.' },
};

function isWritableFolder(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function mistakeIn(settings: Settings): string | false {
  const { host, publishTokens, runTokens, threads, threadMemory, maxRequests, timeout, grace, tempDirectory } =
    settings;
  const tokens = [...publishTokens, ...runTokens];
  if (threads < 1 || maxRequests < 1 || timeout < 1) return '"threads", "maxRequests" and "timeout" are at least 1.';
  if (Math.max(timeout, grace) > MOST_SECONDS) return `"timeout" and "grace" are at most ${MOST_SECONDS} seconds.`;
  if (threadMemory < LEAST_THREAD_MIB * MIB) return `"threadMemory" is at least ${LEAST_THREAD_MIB} MiB.`;
  if (!isWritableFolder(tempDirectory)) return `Temporary files cannot be written to ${quote(tempDirectory)}.`;
  if (tokens.length === 0) {
    return (
      !isLoopback(host) &&
      `Other machines may reach ${quote(host)}, so the server needs a token for publishing and one for running.`
    );
  }
  if (publishTokens.length === 0 || runTokens.length === 0)
    return 'A server with tokens needs both kinds: one for publishing and one for running.';
  if (tokens.some((token) => token.length < SHORTEST_TOKEN || !isToken(token)))
    return `A token is at least ${SHORTEST_TOKEN} ASCII characters, without spaces.`;
  return runTokens.some((token) => publishTokens.includes(token)) && 'Tokens for publishing and running must differ.';
}

/** Checks options, and fills in their defaults. */
export function settingsOf(options: ServerOptions): Settings {
  checkOptions(table, options, 'server');
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const settings: Settings = {
    host: '127.0.0.1',
    port: 7430,
    publishTokens: [],
    runTokens: [],
    maxBody: 1024 * MIB,
    maxArchive: 32 * MIB,
    maxHeld: 4096 * MIB,
    maxRequests: 256,
    threads: Math.max(8, availableParallelism()),
    threadMemory: 1024 * MIB,
    timeout: 300,
    grace: 25,
    allowCode: false,
    allowDatabases: false,
    registers: new Map(),
    strict: false,
    tempDirectory: tmpdir(),
    ...given,
    folder: resolve(options.folder),
  };
  const mistake = mistakeIn(settings);
  if (mistake) throw errors.error('SERVER_SETUP', mistake);
  return settings;
}
