import type { Command } from 'commander';
import { withExamples } from '../flags.js';

export function addFormats(program: Command): void {
  const command = program
    .command('formats')
    .description("list the formats, or one format's options for --in, --out and templates")
    .argument('[format]')
    .action(async (name: string | undefined) => {
      const { showFormats } = await import('../actions/formats.js');
      await showFormats(name);
    });
  withExamples(command, 'formats csv');
}
