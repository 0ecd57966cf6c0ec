import { Worker } from 'node:worker_threads';
import { errors } from '../errors.js';
import type { Settings } from '../options.js';
import { packageFolder } from '../package-folder.js';
import { failureOf } from '../problem.js';
import { claim, isLast, type Report, type Signal, type Task, type ThreadData, type ToThread } from './messages.js';

/** How many small tasks may line up at one thread. */
export const LINE_LENGTH = 32;
const LAST_TICKET = 2 ** 30;
const CANCEL_MS = 1000;
const YOUNG_MIB = 12;

/** A task, and who hears of it. */
export interface Job {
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
  onExit(thread: Thread, unstarted: Job[]): void;
}

/** A whole, small document. Such a run is likely to be over at once. */
export const isSmall = ({ task }: Job): boolean => task.type === 'run' && !task.hasMore;

function startWorker(settings: Settings, claims: Int32Array): Worker {
  const { folder, allowCode, allowDatabases, secretKey, registers, limits, memoryBudget, tempDirectory } = settings;
  const data = { folder, allowCode, allowDatabases, secretKey, registers, limits, memoryBudget, tempDirectory };
  const visible = allowCode || allowDatabases ? Object.entries(process.env) : [];
  const worker = new Worker(new URL('dist/run.thread.js', packageFolder), {
    workerData: { ...data, claims } satisfies ThreadData,
    env: Object.fromEntries(visible.filter(([name]) => !name.startsWith('TRANSLOOM_'))),
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: settings.threadMemory / 2 ** 20, maxYoungGenerationSizeMb: YOUNG_MIB },
    stdout: true,
    stderr: true,
  });
  // What a custom function prints may quote a document, so it stays out of the log.
  worker.stdout.resume();
  worker.stderr.resume();
  return worker;
}

/** One worker thread, and the jobs that are lined up at it. It works on the first. */
export class Thread {
  readonly line: Job[] = [];
  /** When the first job became the first, or the thread became idle. */
  since = performance.now();
  /** Its first job is taking long, so no other should wait behind it. */
  isSlow = false;
  /** It has yet to load a template, which takes far longer than a small run. */
  isNew = true;
  isEnding = false;
  private readonly claims = new Int32Array(new SharedArrayBuffer(LINE_LENGTH * Int32Array.BYTES_PER_ELEMENT));
  private readonly freeSlots = Array.from({ length: LINE_LENGTH }, (_, slot) => slot);
  private readonly worker: Worker;
  private lastTicket = 0;
  private error: unknown;

  constructor(
    settings: Settings,
    private readonly events: ThreadEvents,
  ) {
    this.worker = startWorker(settings, this.claims)
      .on('message', (report: Report) => this.hear(report))
      .on('error', (error) => (this.error = error))
      .on('exit', () => this.exited());
  }

  offer(job: Job): void {
    const slot = this.freeSlots.pop() ?? 0;
    const ticket = (this.lastTicket = (this.lastTicket % LAST_TICKET) + 1);
    job.seat = { thread: this, ticket, slot };
    if (this.line.push(job) === 1) this.since = performance.now();
    Atomics.store(this.claims, slot, ticket);
    this.worker.postMessage({ type: 'offer', ticket, slot, task: job.task } satisfies ToThread);
  }

  signal({ seat }: Job, signal: Signal, transfer?: ArrayBuffer[]): void {
    if (seat) this.worker.postMessage({ ...signal, ticket: seat.ticket } satisfies ToThread, transfer);
  }

  /** Takes back the jobs that wait behind the first. */
  takeBackWaiting(): Job[] {
    return this.line.slice(1).filter((job) => this.takeBack(job));
  }

  /** Stops a job. If it does not listen, as in an endless loop, the thread is ended. */
  cancel(job: Job): void {
    if (job !== this.line[0] && this.takeBack(job)) return;
    this.signal(job, { type: 'cancel' });
    // Reports that are already here are read first.
    const endIfStuck = (): unknown => setImmediate(() => job.seat?.thread === this && void this.end());
    setTimeout(endIfStuck, CANCEL_MS).unref();
  }

  async end(): Promise<void> {
    this.isEnding = true;
    await this.worker.terminate();
  }

  private takeBack(job: Job): boolean {
    if (!job.seat || !claim(this.claims, job.seat)) return false;
    this.unseat(job);
    return true;
  }

  private unseat(job: Job): void {
    if (job.seat) this.freeSlots.push(job.seat.slot);
    job.seat = undefined;
    this.line.splice(this.line.indexOf(job), 1);
  }

  private hear(report: Report): void {
    const [job] = this.line;
    if (!job) return;
    this.isNew = false;
    if (isLast(report)) this.unseat(job);
    if (isLast(report) || report.type === 'loaded') {
      this.since = performance.now();
      this.isSlow = false;
      this.events.onProgress();
    }
    job.onReport(report);
  }

  private exited(): void {
    // A thread that cannot even start must not pass its first job on for ever.
    const unstarted = this.line.slice(this.isNew ? 1 : 0).filter((job) => this.takeBack(job));
    const isOutOfMemory = (this.error as { code?: string } | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
    const failure = failureOf(
      isOutOfMemory
        ? errors.error('SERVER_OUT_OF_MEMORY', 'This run needs more memory than the server allows.')
        : this.error,
    );
    this.isEnding = true;
    for (const job of [...this.line]) {
      this.unseat(job);
      job.onReport({ type: 'failed', failure });
    }
    this.events.onExit(this, unstarted);
  }
}
