import { Worker } from 'node:worker_threads';
import { errors } from '../errors.js';
import { toProblem } from '../problem.js';
import type { ProjectFolder } from '../project/folder.js';
import type { Jobs, Problem } from '../protocol.js';

export const JOB_NAMES = [
  'preview',
  'functions',
  'structure',
  'copyStructure',
  'outputRules',
  'newTemplate',
  'pack',
  'tryDictionary',
] as const satisfies (keyof Jobs)[];

export interface Job {
  name: (typeof JOB_NAMES)[number];
  request: object;
}

/** What a thread needs to make its own `ProjectFolder`. */
export type ThreadData = Pick<ProjectFolder, 'root' | 'limits'>;

export interface Outcome {
  response?: unknown;
  problems?: Problem[];
  /** The user's code has been loaded. Its next run must see it afresh, so the thread is not used again. */
  spent?: boolean;
}

const HEAP_MEGABYTES = 1024;
const MAX_IDLE = 3;
/** Most cancelled jobs are only overtaken by a keystroke. Letting them end is cheaper than a new thread. */
const GRACE_MS = 400;

const stopped = (reason: string): Outcome => ({
  problems: [toProblem(errors.diagnostic('DESIGNER_STOPPED', reason), 'error')],
  spent: true,
});

/** Runs each job in a thread of its own, which can be stopped whatever it is doing. */
export class JobRunner {
  private readonly threads = new Set<Worker>();
  private readonly idle = new Set<Worker>();
  private isClosed = false;

  constructor(
    private readonly script: URL,
    private readonly project: ThreadData,
  ) {}

  /** Has a thread load its code before the next job needs it. */
  warmUp(): void {
    if (this.idle.size === 0 && !this.isClosed) this.idle.add(this.start());
  }

  async run(job: Job, signal: AbortSignal): Promise<Outcome> {
    const [thread = this.start()] = this.idle;
    this.idle.delete(thread);
    let timer: NodeJS.Timeout | undefined;
    const stop = (): void => settle(stopped('The preview was cancelled.'));
    const stopSoon = (): void => {
      timer = setTimeout(stop, GRACE_MS);
    };
    signal.addEventListener('abort', stopSoon);
    let settle!: (outcome: Outcome) => void;
    const onError = (error: unknown): void =>
      settle(stopped(`The preview stopped: ${error instanceof Error ? error.message : String(error)}`));
    const onExit = (): void => settle(stopped('The preview was stopped before it finished.'));
    const outcome = await new Promise<Outcome>((resolve) => {
      settle = resolve;
      thread.on('message', settle).on('error', onError).on('exit', onExit).postMessage(job);
    });
    thread.off('message', settle).off('error', onError).off('exit', onExit);
    signal.removeEventListener('abort', stopSoon);
    clearTimeout(timer);
    if (outcome.spent === true || this.idle.size >= MAX_IDLE) void thread.terminate();
    else this.idle.add(thread);
    this.warmUp();
    return outcome;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.threads].map((thread) => thread.terminate()));
  }

  private start(): Worker {
    const { root, limits } = this.project;
    const thread = new Worker(this.script, {
      workerData: { root, limits } satisfies ThreadData,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    const forget = (): void => {
      this.threads.delete(thread);
      this.idle.delete(thread);
    };
    this.threads.add(thread.on('error', forget).on('exit', forget));
    return thread;
  }
}
