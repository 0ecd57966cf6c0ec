import type { JobSettings } from '@transloom/worker';
import type { Command } from 'commander';
import { errors } from '../errors.js';
import { addMappingFlags, addReaderFlag, addRunFlags, addWriterFlag, parseCount, withExamples } from '../flags.js';
import { exitIfLingering } from '../io/exit.js';
import { count, printMessage } from '../io/messages.js';
import { withProgress } from '../io/progress.js';
import { Warnings } from '../io/warnings.js';
import type { JobFlags } from '../jobs/job.js';
import { addQueueFlags, addressOf, outcomeOf, type QueueFlags } from '../queue.js';

type SubmitFlags = JobFlags & QueueFlags & { outDir: string; wait?: boolean; attempts?: number };

function settingsOf(flags: SubmitFlags): JobSettings {
  const { now, timeZone, seed, strict, limit: limits, memory: memoryBudget, tempDir: tempDirectory } = flags;
  const [variables, registers] = [flags.var, flags.register].map((pairs) => Object.fromEntries(pairs ?? []));
  return { variables, registers, now, timeZone, seed, strict, limits, memoryBudget, tempDirectory };
}

async function submit(path: string, inputs: string[], flags: SubmitFlags): Promise<void> {
  const address = addressOf(flags);
  if (inputs.includes('-') || flags.outDir === '')
    throw errors.error('BAD_COMMAND', 'Name input files and an output folder that the workers can reach.');
  const [{ snapshotTemplate, submitFiles }, { planTasks, Tally }, { extensionOf, parametersOf }] = await Promise.all([
    import('@transloom/worker'),
    import('../jobs/batch.js'),
    import('../jobs/sides.js'),
  ]);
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
    settings: settingsOf(flags),
    attempts: flags.attempts,
    onQueued: (workers) =>
      printMessage(`Queued ${count(tasks.length, 'file')}.${workers === 0 ? ' No worker is connected yet.' : ''}`),
    onResult: flags.wait ? (result) => tally.add(result, outcomeOf(result, flags.debug)) : undefined,
  });
  if (!flags.wait) return submitted;
  await withProgress(() => tally.status(), submitted);
  tally.finish(flags.outDir);
}

/** Adds the command `submit`. */
export function addSubmit(program: Command): void {
  const command = addQueueFlags(program.command('submit'))
    .description('queue one job for each input file, for "worker" to run')
    .argument('<template>', 'a .gxp file or folder, or an Ebix archive')
    .argument('<input...>', 'files that the workers reach by the same paths')
    .requiredOption('--out-dir <folder>', 'write one file for each input into this folder')
    .option('--wait', 'wait for the jobs, and show their progress, messages and a summary')
    .option('--attempts <count>', 'how often to try a job whose fault may pass (default: 5)', parseCount)
    .action((template: string, inputs: string[]): Promise<void> =>
      submit(template, inputs, command.optsWithGlobals<SubmitFlags>()).finally(exitIfLingering),
    );
  for (const add of [addMappingFlags, addReaderFlag, addWriterFlag, addRunFlags]) add(command);
  withExamples(command, 'submit orders.gxp inbox/*.edi --out-dir outbox --redis redis://queue.example:6379 --wait');
}
