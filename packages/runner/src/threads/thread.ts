import type { Worker, WorkerOptions } from 'node:worker_threads';
import { errors } from '../errors.js';
import { type Failure, failureOf } from '../failure.js';
import {
  claim,
  isLast,
  type Report,
  type Signal,
  type Task,
  type ThreadData,
  type ToThread,
  workerThreads,
} from './messages.js';

/** How many small tasks may line up at one thread. */
export const LINE_LENGTH = 32;
const LAST_TICKET = 2 ** 30;
const CANCEL_MS = 1000;
const ENDING_MS = 5000;

/** The threads that were ended, and have not exited. */
const ending = new Set<Thread>();

/** Whether a thread outlasted its end. One that waits in a call to the system does, and Node cannot exit before it. */
export const hasStuckThread = (): boolean => ending.size > 0;

/** How each thread of a pool is started. */
export interface ThreadOptions {
  /** A module that calls `serveTasks`. */
  script: URL;
  /** What `threadData` gives there. */
  data?: unknown;
  /** Bytes in its heap. The default is Node's. */
  memory?: number;
  /** The milliseconds that a cancelled task has to stop before its thread is ended. The default is 1000. */
  grace?: number;
  worker?: WorkerOptions;
  /** Nobody waits for it, so it does not keep the process alive. */
  isBackground?: boolean;
}

/** A task, and who hears of it. */
export interface Assignment {
  readonly task: Task;
  onReport(report: Report): void;
  /** Where it has been offered. */
  seat?: Seat;
  /** Nobody waits for it, so it must not be offered again. */
  isCancelled?: boolean;
}

interface Seat {
  thread: Thread;
  ticket: number;
  slot: number;
}

/** What a thread tells its pool. */
export interface ThreadEvents {
  onProgress(): void;
  /** `unstarted` can be done elsewhere. */
  onEnding(unstarted: Assignment[]): void;
  onExit(thread: Thread, unstarted: Assignment[]): void;
}

/** A whole, small document. Such a run is likely to be over at once. */
export const isSmall = ({ task }: Assignment): boolean => task.type === 'run' && !task.hasMore;

/** Tells a task that is under way something. One that has ended is told nothing. */
export function signalTo({ seat }: Assignment, signal: Signal, transfer?: ArrayBuffer[]): void {
  seat?.thread.post({ ...signal, ticket: seat.ticket }, transfer);
}

/** Answers a run's `more` with a piece of the document, or with its end. The piece must not be used again. */
export function sendInput(assignment: Assignment, piece: Buffer | undefined): void {
  // A piece that shares its memory is copied, and any other is handed over.
  const bytes = piece && (piece.length === piece.buffer.byteLength ? piece : new Uint8Array(piece));
  signalTo(assignment, { type: 'input', bytes }, bytes && [bytes.buffer as ArrayBuffer]);
}

function startWorker({ script, data, memory, worker: options }: ThreadOptions, claims: Int32Array): Worker {
  const resourceLimits = { ...options?.resourceLimits, ...(memory && { maxOldGenerationSizeMb: memory / 2 ** 20 }) };
  const worker = new (workerThreads().Worker)(script, {
    ...options,
    resourceLimits,
    workerData: { data, claims } satisfies ThreadData,
  });
  // Output that is kept from the process's own is dropped.
  if (options?.stdout) worker.stdout.resume();
  if (options?.stderr) worker.stderr.resume();
  return worker;
}

function failureOfExit(error: unknown): Failure {
  if ((error as { code?: string } | undefined)?.code !== 'ERR_WORKER_OUT_OF_MEMORY')
    return failureOf(error ?? 'The thread of this run ended before the run did.');
  return failureOf(errors.error('RUN_OUT_OF_MEMORY', 'This run needs more memory than its thread may use.'));
}

/** One worker thread, and the tasks that are lined up at it. It works on the first. */
export class Thread {
  readonly line: Assignment[] = [];
  /** When the first task became the first, or the thread became idle. */
  since = performance.now();
  /** Its first task is taking long, so no other should wait behind it. */
  isSlow = false;
  /** It has yet to load a job, which takes far longer than a small run. */
  isNew = true;
  isEnding = false;
  private readonly claims = new Int32Array(new SharedArrayBuffer(LINE_LENGTH * Int32Array.BYTES_PER_ELEMENT));
  private readonly freeSlots = Array.from({ length: LINE_LENGTH }, (_, slot) => slot);
  private readonly worker: Worker;
  private lastTicket = 0;
  private error: unknown;

  constructor(
    private readonly options: ThreadOptions,
    private readonly events: ThreadEvents,
  ) {
    this.worker = startWorker(options, this.claims)
      .on('message', (report: Report) => this.hear(report))
      .on('error', (error) => (this.error = error))
      .on('exit', () => this.exited());
    if (options.isBackground) this.worker.unref();
  }

  offer(assignment: Assignment): void {
    const slot = this.freeSlots.pop() ?? 0;
    const ticket = (this.lastTicket = (this.lastTicket % LAST_TICKET) + 1);
    assignment.seat = { thread: this, ticket, slot };
    if (this.line.push(assignment) === 1) this.since = performance.now();
    Atomics.store(this.claims, slot, ticket);
    this.post({ type: 'offer', ticket, slot, task: assignment.task });
  }

  post(message: ToThread, transfer?: ArrayBuffer[]): void {
    this.worker.postMessage(message, transfer);
  }

  /** Takes back the tasks that wait behind the first. */
  takeBackWaiting(): Assignment[] {
    return this.line.slice(1).filter((assignment) => this.takeBack(assignment));
  }

  /** Stops a task. If it does not listen, as in an endless loop, the thread is ended. */
  cancel(assignment: Assignment): void {
    if (assignment !== this.line[0] && this.takeBack(assignment)) return;
    signalTo(assignment, { type: 'cancel' });
    // Reports that are already here are read first.
    const endIfStuck = (): unknown => setImmediate(() => assignment.seat?.thread === this && void this.end());
    setTimeout(endIfStuck, this.options.grace ?? CANCEL_MS).unref();
  }

  /** The thread may be stuck, so neither its pool nor the caller waits for it long. */
  async end(): Promise<void> {
    this.isEnding = true;
    this.events.onEnding(this.takeBackWaiting());
    ending.add(this);
    const exited = this.worker.terminate().then(() => ending.delete(this));
    await Promise.race([exited, new Promise((resolve) => setTimeout(resolve, ENDING_MS).unref())]);
  }

  private takeBack(assignment: Assignment): boolean {
    if (!assignment.seat || !claim(this.claims, assignment.seat)) return false;
    this.unseat(assignment);
    return true;
  }

  private unseat(assignment: Assignment): void {
    if (assignment.seat) this.freeSlots.push(assignment.seat.slot);
    assignment.seat = undefined;
    this.line.splice(this.line.indexOf(assignment), 1);
  }

  private hear(report: Report): void {
    const [assignment] = this.line;
    if (!assignment) return;
    this.isNew = false;
    if (report.type === 'answered' && report.isSpent) void this.end();
    if (isLast(report)) this.unseat(assignment);
    if (isLast(report) || report.type === 'loaded') {
      this.since = performance.now();
      this.isSlow = false;
      this.events.onProgress();
    }
    assignment.onReport(report);
  }

  private exited(): void {
    // A thread that cannot even start must not pass its first task on for ever.
    const unstarted = this.line.slice(this.isNew ? 1 : 0).filter((assignment) => this.takeBack(assignment));
    const failure = failureOfExit(this.error);
    this.isEnding = true;
    for (const assignment of [...this.line]) {
      this.unseat(assignment);
      assignment.onReport({ type: 'failed', failure });
    }
    this.events.onExit(this, unstarted);
  }
}
