import { cancelled } from '../errors.js';
import { errorOf } from '../failure.js';
import { type Assignment, isSmall, LINE_LENGTH, Thread, type ThreadEvents, type ThreadOptions } from './thread.js';

// Well above a garbage collection, or a turn of another process.
const SLOW_MS = 100;
const WATCH_MS = 25;
const IDLE_MS = 60_000;

/** How a pool shares its threads. */
export interface PoolOptions extends ThreadOptions {
  /** The most that it starts. */
  threads: number;
  /**
   * For a host with many small documents: how many threads may work on those before further ones line up behind them.
   * Large documents then leave one thread free. Without it, each task waits for a thread of its own.
   */
  smallLanes?: number;
}

/**
 * Shares tasks among threads. Small ones may line up at a thread that is awake, which is much cheaper than waking one
 * for each. When the task ahead of them turns out to be slow, they move on. Piscina can neither move nor stream to a task.
 */
export class Pool implements ThreadEvents {
  readonly threads: Thread[] = [];
  readonly waiting: Assignment[] = [];
  private watch: NodeJS.Timeout | undefined;
  private readonly retirement = setInterval(() => this.retireIdle(), IDLE_MS).unref();
  private isClosed = false;

  constructor(private readonly options: PoolOptions) {
    this.startThread();
  }

  submit(assignment: Assignment): void {
    this.waiting.push(assignment);
    this.onProgress();
  }

  /** Has a thread `answer` a request. */
  call(request: unknown, signal: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const assignment: Assignment = {
        task: { type: 'call', request },
        onReport(report) {
          if (report.type === 'answered') resolve(report.response);
          else if (report.type === 'failed') reject(errorOf(report.failure));
        },
      };
      this.submit(assignment);
      signal.addEventListener('abort', () => {
        this.cancel(assignment);
        reject(cancelled());
      });
    });
  }

  /** Has a thread load its code before the next task needs it. */
  warmUp(): void {
    if (!this.isClosed) this.freeThread();
  }

  /** Frees whatever a task holds. It may still be reported on. */
  cancel(assignment: Assignment): void {
    assignment.isCancelled = true;
    assignment.seat?.thread.cancel(assignment);
    const index = this.waiting.indexOf(assignment);
    if (index >= 0) this.waiting.splice(index, 1);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.retirement);
    clearTimeout(this.watch);
    await Promise.all(this.threads.map((thread) => thread.end()));
  }

  onProgress(): void {
    const { waiting } = this;
    for (let index = 0, assignment = waiting[0]; assignment && !this.isClosed; assignment = waiting[index]) {
      const thread = this.threadFor(assignment);
      if (!thread) {
        if (isSmall(assignment)) return;
        index++;
        continue;
      }
      if (index === 0) waiting.shift();
      else waiting.splice(index, 1);
      thread.offer(assignment);
      if (thread.line.length > 1) this.watchLines();
    }
  }

  onEnding(unstarted: Assignment[]): void {
    this.requeue(unstarted);
    this.onProgress();
  }

  onExit(thread: Thread, unstarted: Assignment[]): void {
    this.threads.splice(this.threads.indexOf(thread), 1);
    this.onEnding(unstarted);
  }

  private requeue(assignments: Assignment[]): void {
    this.waiting.unshift(...assignments.filter(({ isCancelled }) => !isCancelled));
  }

  /** A call may take the thread that large tasks leave, so that they never keep a rollback waiting. */
  private threadFor(assignment: Assignment): Thread | undefined {
    const { smallLanes } = this.options;
    if (smallLanes === undefined || assignment.task.type === 'call') return this.freeThread();
    return isSmall(assignment) ? this.threadForSmall(smallLanes) : this.threadForLarge();
  }

  private threadForSmall(lanes: number): Thread | undefined {
    let shortest: Thread | undefined;
    let quickThreads = 0;
    let isOneStarting = false;
    for (const thread of this.threads) {
      const [first] = thread.line;
      if (!first || !isSmall(first) || thread.isSlow || thread.isEnding) continue;
      isOneStarting ||= thread.isNew;
      if (thread.isNew) continue;
      quickThreads++;
      if (thread.line.length < (shortest?.line.length ?? LINE_LENGTH)) shortest = thread;
    }
    if (quickThreads >= lanes) return shortest;
    // One starts at a time. Otherwise a burst would start them all, and each would slow the others down.
    return (isOneStarting ? this.idleThread() : this.freeThread()) ?? shortest;
  }

  /** Large tasks last as long as their clients like, so they leave one thread to the small ones. */
  private threadForLarge(): Thread | undefined {
    const large = this.threads.filter(({ line: [first], isEnding }) => first && !isSmall(first) && !isEnding).length;
    return large < Math.max(1, this.options.threads - 1) ? this.freeThread() : undefined;
  }

  private idleThread(): Thread | undefined {
    return this.threads.find(({ line, isEnding }) => line.length === 0 && !isEnding);
  }

  private freeThread(): Thread | undefined {
    // A thread that is stuck in a call to the system may take any time to end.
    const hasRoom = (): boolean => this.threads.filter(({ isEnding }) => !isEnding).length < this.options.threads;
    return this.idleThread() ?? (hasRoom() ? this.startThread() : undefined);
  }

  private startThread(): Thread {
    const thread = new Thread(this.options, this);
    this.threads.push(thread);
    return thread;
  }

  private watchLines(): void {
    this.watch ??= setTimeout(() => setImmediate(() => this.moveFromSlowThreads()), WATCH_MS);
  }

  private moveFromSlowThreads(): void {
    this.watch = undefined;
    for (const thread of this.threads) {
      if (thread.line.length === 0 || performance.now() - thread.since < SLOW_MS) continue;
      thread.isSlow = true;
      this.requeue(thread.takeBackWaiting());
    }
    this.onProgress();
    if (!this.isClosed && this.threads.some(({ line }) => line.length > 1)) this.watchLines();
  }

  private retireIdle(): void {
    for (const thread of this.threads.slice(1))
      if (thread.line.length === 0 && performance.now() - thread.since > IDLE_MS) void thread.end();
  }
}
