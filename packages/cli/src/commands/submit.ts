import type { Command } from 'commander';
import type { SubmitFlags } from '../actions/submit.js';
import { parseCount, parseWholeNumber } from '../flag-values.js';
import { addMappingFlags, addReaderFlag, addRejectFlags, addRunFlags, addWriterFlag, withExamples } from '../flags.js';
import { exitIfLingering } from '../io/exit.js';
import { addQueueFlags } from '../queue.js';

/** Adds the command `submit`. */
export function addSubmit(program: Command): void {
  const command = addQueueFlags(program.command('submit'))
    .description('queue one job for each input file, for "worker" to run')
    .argument('<template>', 'a .gxp file or folder, or an Ebix archive')
    .argument('<input...>', 'files that the workers reach by the same paths')
    .requiredOption('--out-dir <folder>', 'write one file for each input into this folder')
    .option('--wait', 'wait for the jobs, and show their progress, messages and a summary')
    .option('--attempts <count>', 'how often to try a job whose fault may pass (default: 5)', parseCount)
    .option(
      '--timeout <seconds>',
      "the longest that a job may take, or 0 for no limit (default: the worker's)",
      parseWholeNumber,
    )
    .action(async (template: string, inputs: string[]): Promise<void> =>
      (await import('../actions/submit.js'))
        .submit(template, inputs, command.optsWithGlobals<SubmitFlags>())
        .finally(exitIfLingering),
    );
  for (const add of [addMappingFlags, addReaderFlag, addWriterFlag, addRejectFlags, addRunFlags]) add(command);
  withExamples(command, 'submit orders.gxp inbox/*.edi --out-dir outbox --redis redis://queue.example:6379 --wait');
}
