import type { Command } from 'commander';
import { addInputFlags, addJobFlags, type JobFlags, withExamples } from '../flags.js';

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('convert between formats without a mapping')
    .argument('<input...>', 'files, or - for standard input')
    .requiredOption('--to <format>', 'the format to write; "transloom formats" lists them')
    .option('--named', 'the JSON that is read or written has readable keys, ISO dates and numbers')
    .action(async (inputs: string[]) => {
      const flags = command.optsWithGlobals<JobFlags & { to: string }>();
      return (await import('../jobs/start.js')).startJob({ to: flags.to }, inputs, flags);
    });
  addJobFlags(addInputFlags(command));
  withExamples(
    command,
    'convert order.edi --to json --dictionary standard',
    'convert order.edi --to json --dictionary standard --named',
    "convert prices.csv --to xml --in 'delimiter=;' --out indent=2 -o prices.xml",
  );
}
