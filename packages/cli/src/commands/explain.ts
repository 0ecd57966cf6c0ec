import type { Command } from 'commander';
import { addLoadFlags, withExamples } from '../flags.js';

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('check a template, and print what each group iterates, what streams and what waits')
    .argument('<template>', 'a .gxp file or folder, or an Ebix archive')
    .option('--json', 'print JSON')
    .action(async (template: string) => {
      const { explain } = await import('../actions/explain.js');
      await explain(template, command.optsWithGlobals());
    });
  withExamples(addLoadFlags(command), 'explain orders.gxp');
}
