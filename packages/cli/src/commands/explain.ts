import type { Command } from 'commander';
import { addLimitFlag, withExamples } from '../flags.js';

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('check a template, and print what each group iterates, what streams and what waits')
    .argument('<template>', 'a .gxp file or folder, or an Ebix archive')
    .option('--json', 'print JSON')
    .option('--strict', 'treat warnings as errors')
    .action(async (template: string) => {
      const { explain } = await import('../actions/explain.js');
      await explain(template, command.optsWithGlobals());
    });
  withExamples(addLimitFlag(command), 'explain orders.gxp');
}
