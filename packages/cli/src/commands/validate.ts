import { type Command, Option } from 'commander';
import { ackOption, addInputFlags, addOutputFlag, addRunFlags, addWriterFlags, withExamples } from '../flags.js';

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .description('list every fault of a document, with its place')
    .argument('<input>', 'a file, or - for standard input')
    .option('--schema <file>', 'an XSD or DTD, for XML')
    .option('--json', 'print the result as JSON')
    .addOption(new Option('--check <what>', 'check only that SWIFT statements add up').choices(['balances']))
    .addOption(ackOption('write an acknowledgement that carries the faults').conflicts('json'))
    .action(async (input: string) => {
      const { validate } = await import('../actions/validate.js');
      await validate(input, command.optsWithGlobals());
    });
  for (const add of [addInputFlags, addWriterFlags, addOutputFlag, addRunFlags]) add(command);
  withExamples(
    command,
    'validate claims.edi --dictionary standard --ack 999',
    'validate payment.xml --schema payment.xsd --json',
  );
}
