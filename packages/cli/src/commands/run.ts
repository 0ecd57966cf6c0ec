import type { Command } from 'commander';
import { addBatchFlags, addMappingFlags, addReaderFlag, addRunFlags, addWriterFlag, withExamples } from '../flags.js';
import type { JobFlags } from '../jobs/job.js';
import { startJob } from '../jobs/start.js';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a template')
    .argument('<template>', 'a .gxp file or folder, an Ebix archive, or an XSLT stylesheet')
    .argument('[input...]', "files, or - for standard input (default: the template's sample)")
    .action((template: string, inputs: string[]) =>
      startJob({ template, flags: command.optsWithGlobals<JobFlags>() }, inputs),
    );
  for (const add of [addBatchFlags, addMappingFlags, addReaderFlag, addWriterFlag, addRunFlags]) add(command);
  withExamples(
    command,
    'run orders.gxp order.edi -o order.xml',
    'run orders.gxp inbox/*.edi --out-dir outbox --jobs 2',
  );
}
