export type { QueueAddress } from './connection.js';
export type { FilePair, FileResult, JobSettings } from './job.js';
export { cancelJobs, type JobChangeOptions, listJobs, type QueuedJob, retryJobs } from './manage.js';
export { type SnapshotOptions, snapshotTemplate, type TemplateSnapshot } from './snapshot.js';
export { submitFiles, type SubmitOptions } from './submit.js';
export { type RunningWorker, startWorker, type WorkerOptions } from './worker.js';
