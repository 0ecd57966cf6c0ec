import { availableParallelism } from 'node:os';
import type { Settings } from '../options.js';
import { isSmall, type Job, LINE_LENGTH, Thread, type ThreadEvents } from './thread.js';

// Well above a garbage collection, or a turn of another process.
const SLOW_MS = 100;
const WATCH_MS = 25;
const IDLE_MS = 60_000;
// One core is left to the thread that serves HTTP.
const BUSY_CORES = Math.max(1, availableParallelism() - 1);

/**
 * Shares jobs among threads. Small ones line up at a thread that is awake, which is much cheaper than waking one for
 * each. When the job ahead of them turns out to be slow, they move on. Piscina can neither move nor stream to a task.
 */
export class Pool implements ThreadEvents {
  readonly threads: Thread[] = [];
  readonly waiting: Job[] = [];
  private watch: NodeJS.Timeout | undefined;
  private readonly retirement = setInterval(() => this.retireIdle(), IDLE_MS).unref();
  private isClosed = false;

  constructor(private readonly settings: Settings) {
    this.startThread();
  }

  submit(job: Job): void {
    this.waiting.push(job);
    this.onProgress();
  }

  /** Frees whatever a job holds. It may still be reported on. */
  cancel(job: Job): void {
    job.isCancelled = true;
    job.seat?.thread.cancel(job);
    const index = this.waiting.indexOf(job);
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
    for (let index = 0, job = waiting[0]; job && !this.isClosed; job = waiting[index]) {
      const thread = this.threadFor(job);
      if (!thread) {
        if (isSmall(job)) return;
        index++;
        continue;
      }
      waiting.splice(index, 1);
      thread.offer(job);
      if (thread.line.length > 1) this.watchLines();
    }
  }

  onExit(thread: Thread, unstarted: Job[]): void {
    this.threads.splice(this.threads.indexOf(thread), 1);
    this.requeue(unstarted);
    this.onProgress();
  }

  private requeue(jobs: Job[]): void {
    this.waiting.unshift(...jobs.filter(({ isCancelled }) => !isCancelled));
  }

  /** A check may take the thread that large jobs leave, so that they never keep a rollback waiting. */
  private threadFor(job: Job): Thread | undefined {
    if (job.task.type === 'check') return this.freeThread();
    return isSmall(job) ? this.threadForSmall() : this.threadForLarge();
  }

  private threadForSmall(): Thread | undefined {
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
    // A run that waits for a database needs no core.
    if (quickThreads >= BUSY_CORES && !this.settings.allowDatabases) return shortest;
    // One starts at a time. Otherwise a burst would start them all, and each would slow the others down.
    return (isOneStarting ? this.idleThread() : this.freeThread()) ?? shortest;
  }

  /** Large jobs last as long as their clients like, so they leave one thread to the small ones. */
  private threadForLarge(): Thread | undefined {
    const large = this.threads.filter(({ line: [first] }) => first && !isSmall(first)).length;
    return large < Math.max(1, this.settings.threads - 1) ? this.freeThread() : undefined;
  }

  private idleThread(): Thread | undefined {
    return this.threads.find(({ line, isEnding }) => line.length === 0 && !isEnding);
  }

  private freeThread(): Thread | undefined {
    return this.idleThread() ?? (this.threads.length < this.settings.threads ? this.startThread() : undefined);
  }

  private startThread(): Thread {
    const thread = new Thread(this.settings, this);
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
