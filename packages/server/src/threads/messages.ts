import type { Diagnostic } from '@transloom/stream-core';
import type { Settings } from '../options.js';
import type { Failure } from '../problem.js';

/** A result travels in pieces of about this size. One that is smaller, like a document that is, travels whole. */
export const PIECE_BYTES = 64 * 1024;
/** How many pieces may be on their way in each direction. */
export const WINDOW = 4;

/** What a thread is started with. */
export interface ThreadData extends Pick<
  Settings,
  'folder' | 'allowCode' | 'allowDatabases' | 'secretKey' | 'registers' | 'limits' | 'memoryBudget' | 'tempDirectory'
> {
  /** The tickets of the tasks that nobody has claimed yet. */
  claims: Int32Array;
}

/** Runs a stored version on a document. */
export interface RunTask {
  type: 'run';
  name: string;
  file: string;
  sha256: string;
  registers: Map<string, string> | undefined;
  strict: boolean;
  /** The first bytes, one in each character: text passes between threads faster than a buffer does. */
  start: string;
  hasMore: boolean;
}

/** Loads an archive, to see whether it may go live. */
export interface CheckTask {
  type: 'check';
  name: string;
  archive: Uint8Array;
}

/** What a thread can be asked to do. */
export type Task = RunTask | CheckTask;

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

/** What a response's headers say of a run. */
export interface Summary {
  contentType: string;
  /** The emit-header registers. */
  emitted?: [name: string, value: string][];
  /** The first few warnings. */
  warnings?: Diagnostic[];
  warningCount: number;
}

/**
 * What a thread says of its task. `loaded` follows the loading of a template, and `more` asks for one piece of input.
 * Each task ends with one of the last three.
 */
export type Report =
  | { type: 'loaded' }
  | { type: 'more' }
  | { type: 'output'; bytes: Uint8Array; summary: Summary; mayEmit: boolean }
  | { type: 'done'; rest: string; summary: Summary }
  | { type: 'checked'; warnings: Diagnostic[] }
  | { type: 'failed'; failure: Failure };

/** Whether a report ends its task. */
export const isLast = ({ type }: Report): boolean => type === 'done' || type === 'checked' || type === 'failed';

/** Takes an offered task. Of its thread, which would start it, and the pool, which would move it, only one succeeds. */
export function claim(claims: Int32Array, { slot, ticket }: Pick<Offer, 'slot' | 'ticket'>): boolean {
  return Atomics.compareExchange(claims, slot, ticket, 0) === ticket;
}
