import type * as WorkerThreads from 'node:worker_threads';
import type { Diagnostic } from '@transloom/stream-core';
import type { Failure } from '../failure.js';
import type { Log, RunSettings } from '../jobs/settings.js';
import type { WarningPolicy } from '../warnings.js';

/** Loaded on demand, because most commands start no thread. */
export const workerThreads = (): typeof WorkerThreads => process.getBuiltinModule('node:worker_threads');

/** A result travels in pieces of about this size. One that is smaller, like a document that is, travels whole. */
export const PIECE_BYTES = 64 * 1024;
/** How many pieces may be on their way in each direction. */
export const WINDOW = 4;

/** What a thread is started with. */
export interface ThreadData {
  data: unknown;
  /** The tickets of the tasks that nobody has claimed yet. */
  claims: Int32Array;
}

/** Runs a job on a document. */
export interface RunTask {
  type: 'run';
  /** The name under which the thread keeps the job that it loads from `spec`. */
  key: string;
  spec: unknown;
  settings: RunSettings;
  warnings: WarningPolicy;
  /** The document's name. */
  file?: string;
  /** What functions log is reported. It may quote the document. */
  logs?: boolean;
  /** The first bytes, one in each character: text passes between threads faster than a buffer does. */
  start: string;
  hasMore: boolean;
}

/** What a thread can be asked to do. A `call` is work of the host's own, with one answer. */
export type Task = RunTask | { type: 'call'; request: unknown };

/** How a call ends. */
export interface Answer {
  response?: unknown;
  /** Memory in the response that is handed over, and not copied. */
  transfer?: ArrayBuffer[];
  /** The thread must not be used again. */
  isSpent?: boolean;
}

/** A task, offered to one thread. */
export interface Offer {
  type: 'offer';
  ticket: number;
  slot: number;
  task: Task;
}

/** What a task under way is told. `input` without bytes ends the document, and `taken` answers `output`. */
export type Signal = { type: 'input'; bytes?: Uint8Array } | { type: 'taken' } | { type: 'cancel' };

/** Every message to a thread. */
export type ToThread = Offer | (Signal & { ticket: number });

/**
 * What a thread says of its task. `loaded` follows the loading of a job, and `more` asks for one piece of input.
 * Each task ends with one of the last three.
 */
export type Report =
  | { type: 'loaded' }
  | { type: 'more' }
  | { type: 'warning'; warning: Diagnostic }
  | { type: 'log'; level: Parameters<Log>[0]; message: string }
  | { type: 'output'; bytes: Uint8Array; facts: unknown }
  | { type: 'done'; rest: string; facts: unknown; warningCounts?: Map<string, number> }
  | ({ type: 'answered' } & Answer)
  | { type: 'failed'; failure: Failure; warningCounts?: Map<string, number> };

/** Whether a report ends its task. */
export const isLast = ({ type }: Report): boolean => type === 'done' || type === 'answered' || type === 'failed';

/** Takes an offered task. Of its thread, which would start it, and the pool, which would move it, only one succeeds. */
export function claim(claims: Int32Array, { slot, ticket }: Pick<Offer, 'slot' | 'ticket'>): boolean {
  return Atomics.compareExchange(claims, slot, ticket, 0) === ticket;
}
