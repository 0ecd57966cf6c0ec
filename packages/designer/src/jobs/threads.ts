import { failureOf, Pool } from '@transloom/runner';
import { errors } from '../errors.js';
import { toProblem } from '../problem.js';
import type { ProjectFolder } from '../project/folder.js';
import type { Jobs, Problem } from '../protocol.js';

export const JOB_NAMES = [
  'preview',
  'functions',
  'structure',
  'copyStructure',
  'copyWarnings',
  'target',
  'outputRules',
  'saveTest',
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
}

const HEAP_BYTES = 2 ** 30;
const MOST_THREADS = 16;
/** Most cancelled jobs are only overtaken by a keystroke. Letting them end is cheaper than a new thread. */
const GRACE_MS = 400;

export function startThreads(script: URL, { root, limits }: ThreadData): Pool {
  const data: ThreadData = { root, limits };
  return new Pool({
    script,
    data,
    threads: MOST_THREADS,
    memory: HEAP_BYTES,
    grace: GRACE_MS,
    worker: { execArgv: [] },
  });
}

/** Runs a job on a thread, which can be stopped whatever it is doing. */
export async function runJob(pool: Pool, job: Job, signal: AbortSignal): Promise<Outcome> {
  try {
    return (await pool.call(job, signal)) as Outcome;
  } catch (error) {
    const reason = `The preview stopped: ${failureOf(error).reason}`;
    return { problems: [toProblem(errors.diagnostic('DESIGNER_STOPPED', reason), 'error')] };
  } finally {
    if (!signal.aborted) pool.warmUp();
  }
}
