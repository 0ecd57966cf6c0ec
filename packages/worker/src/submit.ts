import { createHash, randomUUID } from 'node:crypto';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { runOptionsOf } from '@transloom/runner';
import { failedTo, makeFolder } from '@transloom/stream-core/internal';
import type { JobsOptions, Queue } from 'bullmq';
import { collectResults } from './collect.js';
import type { QueueAddress } from './connection.js';
import { checkCounts, checkTimeout } from './counts.js';
import { errors } from './errors.js';
import { type FilePair, type FileResult, JOB_FORMAT, type JobData, type JobSettings } from './job.js';
import { DAY_SECONDS, TEMPLATE_SECONDS, withQueue } from './queue.js';
import type { TemplateSnapshot } from './snapshot.js';

const JOBS_AT_ONCE = 500;

/** How files are queued. */
export interface SubmitOptions extends QueueAddress {
  settings?: JobSettings;
  /** Sets bad units aside in this folder. */
  rejectsFolder?: string;
  /** With `rejectsFolder`, fails a job that has more bad units than this number, or a share such as `5%`. */
  maxRejects?: number | string;
  /** With `rejectsFolder`, the path of the repeating record in XML or JSON. */
  unit?: string;
  /**
   * With `rejectsFolder`, saves each input's acknowledgement in `folder`, as `NAME.ack`. `controlNumbers` is the file that
   * keeps their numbers, without which each starts at 1.
   */
  ack?: { kind: '997' | '999' | 'contrl' | 'hl7'; folder: string; controlNumbers?: string };
  /** How often a job is tried when the fault may pass. The default is 5. */
  attempts?: number;
  /** The milliseconds before the second attempt, which double for each further one. The default is 1000. */
  retryDelay?: number;
  /** The seconds that each attempt may take, or 0 for no limit. The default is that of the worker. */
  timeout?: number;
  /** Called once all are queued, with the number of connected workers if Redis tells it. */
  onQueued?: (workers: number | undefined) => void;
  /** Gets each file's result, under the names that were given. With it, the call waits for them all. */
  onResult?: (result: FileResult) => void;
}

interface PlannedJob {
  id: string;
  given: FilePair;
  /** The same for every job that writes this output. */
  claim: string;
}

async function plan(given: FilePair): Promise<PlannedJob> {
  const { input, output } = given;
  const stats = await stat(input).catch(failedTo('read', input));
  if (!stats.isFile()) throw errors.error('QUEUE_BAD_SETTING', `${input} is not a plain file, which a job needs.`);
  const folder = dirname(output);
  await makeFolder(folder);
  // An output that is a link is written where it leads.
  const real = await realpath(output).catch(async () => join(await realpath(folder), basename(output)));
  if (real === (await realpath(input)))
    throw errors.error('QUEUE_BAD_SETTING', `${input} is its own output, so a repeated job would transform it twice.`);
  return { id: randomUUID(), given, claim: createHash('sha256').update(real).digest('hex') };
}

function* inBatches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += JOBS_AT_ONCE) yield items.slice(start, start + JOBS_AT_ONCE);
}

function outputTaken({ given }: PlannedJob, consequence: string): Error {
  const reason = `${given.output}, the output of ${given.input}, is also that of a job which has not finished.`;
  return errors.error('QUEUE_OUTPUT_TAKEN', `${reason} ${consequence}`);
}

/** Jobs end in any order, so of two with one output the older might win. */
async function checkOutputsAreFree(queue: Queue<JobData>, jobs: readonly PlannedJob[]): Promise<void> {
  const claims = new Set<string>();
  for (const batch of inBatches(jobs)) {
    const holders = await Promise.all(batch.map(({ claim }) => queue.getDeduplicationJobId(claim)));
    for (const [index, job] of batch.entries()) {
      if (holders[index] || claims.has(job.claim)) throw outputTaken(job, 'Nothing was queued.');
      claims.add(job.claim);
    }
  }
}

function jobOptionsOf({ attempts = 5, retryDelay = 1000, onResult }: SubmitOptions): JobsOptions {
  return {
    attempts,
    backoff: { type: 'exponential', delay: retryDelay },
    // Whoever waits removes each job that worked as it reads the result. The age is for those that nobody came back for.
    removeOnComplete: onResult ? { age: DAY_SECONDS } : true,
    removeOnFail: { age: 7 * DAY_SECONDS },
    stackTraceLimit: 0,
  };
}

const absolute = (path: string | undefined): string | undefined => (path === undefined ? undefined : resolve(path));

/** The settings in a form that means the same to a worker in another folder or time zone. */
function settingsOf({ settings = {}, rejectsFolder, maxRejects, unit, ack }: SubmitOptions): JobData['settings'] {
  if ((maxRejects ?? unit ?? ack) !== undefined && rejectsFolder === undefined)
    throw errors.error('QUEUE_BAD_SETTING', 'The options "maxRejects", "unit" and "ack" need "rejectsFolder".');
  const { timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone, tempDirectory, lookups } = settings;
  const rejects = { most: maxRejects?.toString(), unit, ack: ack?.kind, controlNumbers: absolute(ack?.controlNumbers) };
  return {
    ...settings,
    timeZone,
    tempDirectory: absolute(tempDirectory),
    lookups: lookups && Object.fromEntries(Object.entries(lookups).map(([name, file]) => [name, resolve(file)])),
    rejects: rejectsFolder === undefined ? undefined : rejects,
  };
}

/** Queues one job for each file, and makes the folders of the outputs. */
export async function submitFiles(
  { template, archive, source }: TemplateSnapshot,
  files: readonly FilePair[],
  options: SubmitOptions,
): Promise<void> {
  const [rejectsFolder, ackFolder] = [options.rejectsFolder, options.ack?.folder].map(absolute);
  const settings = settingsOf(options);
  checkCounts({ attempts: options.attempts }, 1);
  checkCounts({ retryDelay: options.retryDelay }, 0);
  checkTimeout(options.timeout);
  // A wrong setting fails here, and not once for each file.
  template.createStream(runOptionsOf(settings)).destroy();
  if (ackFolder !== undefined) await makeFolder(ackFolder);
  const jobs: PlannedJob[] = [];
  for (const pair of files) jobs.push(await plan(pair));

  await withQueue(options, async (queue, connection) => {
    await checkOutputsAreFree(queue, jobs);
    await connection.client.set(connection.templateKey(source.digest), archive, 'EX', TEMPLATE_SECONDS);
    for (const batch of inBatches(jobs)) {
      const added = await queue.addBulk(
        batch.map(({ id, claim, given: { input, output } }) => ({
          name: basename(input),
          data: {
            format: JOB_FORMAT,
            input: resolve(input),
            output: resolve(output),
            template: source,
            settings,
            rejectsFolder,
            ackOutput: ackFolder && join(ackFolder, `${parse(input).name}.ack`),
            timeout: options.timeout,
          },
          opts: { ...jobOptionsOf(options), jobId: id, deduplication: { id: claim } },
        })),
      );
      const beaten = batch.find(({ id }, index) => added[index]?.id !== id);
      if (beaten) throw outputTaken(beaten, 'It was submitted at the same moment, so only some files were queued.');
    }
    options.onQueued?.(await queue.getWorkersCount().catch(() => undefined));
    if (options.onResult) await collectResults(queue, connection, jobs, options.onResult);
  });
}
