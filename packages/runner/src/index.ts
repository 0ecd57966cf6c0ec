export { type Failure, failureOf, listedDiagnostic } from './failure.js';
export { Input } from './io/input.js';
export {
  extensionOf,
  type InputHead,
  type Job,
  type JobOptions,
  type JobSpec,
  type Pair,
  parametersOf,
} from './jobs/job.js';
export { isStylesheet, loadJob } from './jobs/load-job.js';
export { type Log, type RejectSettings, runOptionsOf, type RunSettings } from './jobs/settings.js';
export { Sides } from './jobs/sides.js';
export { templateJob } from './jobs/template.js';
export { describeThreads } from './pieces/explain.js';
export { sharedJob, threadsFor } from './pieces/shared-job.js';
export { loadForTest, TEST_SETTINGS } from './jobs/test-run.js';
export { type RejectSummary, SetAside } from './rejects/set-aside.js';
export { type Run, runHere } from './run-here.js';
export { runOnThread, startJobThreads } from './run-on-thread.js';
export { PIECE_BYTES, type Report, type RunTask, WINDOW } from './threads/messages.js';
export { Pool } from './threads/pool.js';
export { serveTasks, threadData } from './threads/serve.js';
export { type Assignment, hasStuckThread, sendInput, signalTo } from './threads/thread.js';
export { WarningLog } from './warnings.js';
