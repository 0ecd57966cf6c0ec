import type { Command } from 'commander';
import { collectPair } from '../flag-values.js';
import { addJobFlags, addMappingFlags, addReaderFlag, type JobFlags, withExamples } from '../flags.js';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a template')
    .argument('<template>', 'a .gxp file or folder, an Ebix archive, or an XSLT stylesheet')
    .argument('[input...]', "files, or - for standard input (default: the template's sample)")
    .option(
      '--with <name=file>',
      'read a lookup from this file, in place of the one that the template names',
      collectPair,
    )
    .option('--overwrite', 'let the files that a template names replace those in --out-dir')
    .option('--unread', 'list the values of the input that no rule read')
    .action(async (template: string, inputs: string[]) =>
      (await import('../jobs/start.js')).startJob({ template }, inputs, command.optsWithGlobals<JobFlags>()),
    );
  for (const add of [addMappingFlags, addReaderFlag, addJobFlags]) add(command);
  withExamples(
    command,
    'run orders.gxp order.edi -o order.xml',
    'run orders.gxp inbox/*.edi --out-dir outbox --jobs 2',
  );
}
