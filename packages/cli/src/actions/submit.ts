import { extensionOf, parametersOf } from '@transloom/runner';
import { counted } from '@transloom/stream-core/internal';
import { snapshotTemplate, submitFiles } from '@transloom/worker';
import { errors } from '../errors.js';
import { type JobFlags, settingsOf } from '../flags.js';
import { printMessage } from '../io/messages.js';
import { withProgress } from '../io/progress.js';
import { Warnings } from '../io/warnings.js';
import { planTasks } from '../jobs/batch.js';
import { prepareRejects } from '../jobs/rejects.js';
import { Tally } from '../jobs/tally.js';
import { addressOf, outcomeOf, type QueueFlags } from '../queue.js';

type SubmitFlags = JobFlags & QueueFlags & { outDir: string; wait?: boolean; attempts?: number; timeout?: number };

/** What `transloom submit` does. */
export async function submit(path: string, inputs: string[], flags: SubmitFlags): Promise<void> {
  const address = addressOf(flags);
  if (inputs.includes('-') || flags.outDir === '')
    throw errors.error('BAD_COMMAND', 'Name input files and an output folder that the workers can reach.');
  await prepareRejects(flags);
  const snapshot = await snapshotTemplate(path, {
    inputParameters: parametersOf(flags.in),
    outputParameters: parametersOf(flags.out),
    limits: flags.limit,
    onWarning: new Warnings(flags).onLoadWarning,
  });
  const tasks = planTasks(inputs, flags.outDir, extensionOf(snapshot.template.output.format));
  const tally = new Tally(tasks.length, flags.debug);
  const submitted = submitFiles(snapshot, tasks, {
    ...address,
    settings: { ...settingsOf(flags), strict: flags.strict },
    rejectsFolder: flags.rejects,
    maxRejects: flags.maxRejects,
    unit: flags.unit,
    ack: flags.ack && { kind: flags.ack, folder: flags.ackOutput ?? '' },
    attempts: flags.attempts,
    timeout: flags.timeout,
    onQueued: (workers) =>
      printMessage(`Queued ${counted(tasks.length, 'file')}.${workers === 0 ? ' No worker is connected yet.' : ''}`),
    onResult: flags.wait ? (result) => tally.add(result, outcomeOf(result, flags.debug)) : undefined,
  });
  if (!flags.wait) return submitted;
  await withProgress(() => tally.status(), submitted);
  tally.finish(flags.outDir);
}
