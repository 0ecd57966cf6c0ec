import { type Command, Option } from 'commander';
import { parseCount } from '../flag-values.js';
import { addReaderFlag, addRunFlags, withExamples } from '../flags.js';

export function addSplit(program: Command): void {
  const command = program
    .command('split')
    .description('write each EDI or SWIFT message or IDoc as a valid file of its own')
    .argument('<input>', 'a file, or - for standard input')
    .requiredOption('--out-dir <folder>', 'the folder that gets the files')
    .option('--count <number>', 'the most transactions or messages in one file (default: 1, by type all)', parseCount)
    .addOption(new Option('--by <what>', 'give each type of transaction or message files of its own').choices(['type']))
    .option('--overwrite', 'replace files of the same names in the folder')
    .option('--from <format>', 'the format of the input (default: detected from its content)')
    .action(async (input: string) => (await import('../actions/split.js')).split(input, command.optsWithGlobals()));
  for (const add of [addReaderFlag, addRunFlags]) add(command);
  withExamples(
    command,
    'split orders.edi --out-dir orders',
    'split claims.edi --out-dir batches --count 500',
    'split night.edi --out-dir sorted --by type',
  );
}
