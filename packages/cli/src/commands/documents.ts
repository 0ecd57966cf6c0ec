import { Option } from 'commander';
import { collectPair, parseCount } from '../flag-values.js';
import {
  ackOption,
  addInputFlags,
  addJobFlags,
  addLimitFlag,
  addMappingFlags,
  addOutputFlag,
  addReaderFlag,
  addRunFlags,
  addWriterFlags,
} from '../flags.js';
import { exitIfLingering } from '../io/exit.js';
import type { Definitions } from './subcommand.js';

/** The commands that work on documents. */
export const documentCommands: Definitions = {
  run: (command) =>
    command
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
      .with(addMappingFlags, addReaderFlag, addJobFlags)
      .examples('run orders.gxp order.edi -o order.xml', 'run orders.gxp inbox/*.edi --out-dir outbox --jobs 2')
      .runs(async () => (await import('../jobs/start.js')).run, exitIfLingering),

  convert: (command) =>
    command
      .description('convert between formats without a mapping')
      .argument('<input...>', 'files, or - for standard input')
      .requiredOption('--to <format>', 'the format to write; "transloom formats" lists them')
      .option('--named', 'the JSON that is read or written has readable keys, ISO dates and numbers')
      .with(addInputFlags, addJobFlags)
      .examples(
        'convert order.edi --to json --dictionary standard',
        'convert order.edi --to json --dictionary standard --named',
        "convert prices.csv --to xml --in 'delimiter=;' --out indent=2 -o prices.xml",
      )
      .runs(async () => (await import('../jobs/start.js')).convert, exitIfLingering),

  split: (command) =>
    command
      .description('write each EDI or SWIFT message or IDoc as a valid file of its own')
      .argument('<input>', 'a file, or - for standard input')
      .requiredOption('--out-dir <folder>', 'the folder that gets the files')
      .option('--count <number>', 'the most transactions or messages in one file (default: 1, by type all)', parseCount)
      .addOption(
        new Option('--by <what>', 'give each type of transaction or message files of its own').choices(['type']),
      )
      .option('--overwrite', 'replace files of the same names in the folder')
      .option('--from <format>', 'the format of the input (default: detected from its content)')
      .with(addReaderFlag, addRunFlags)
      .examples(
        'split orders.edi --out-dir orders',
        'split claims.edi --out-dir batches --count 500',
        'split night.edi --out-dir sorted --by type',
      )
      .runs(async () => (await import('../actions/split.js')).split),

  validate: (command) =>
    command
      .description('list every fault of a document, with its place')
      .argument('<input>', 'a file, or - for standard input')
      .option('--schema <file>', 'an XSD or DTD, for XML')
      .option('--json', 'print the result as JSON')
      .addOption(new Option('--check <what>', 'check only that SWIFT statements add up').choices(['balances']))
      .addOption(ackOption('write an acknowledgement that carries the faults').conflicts('json'))
      .with(addInputFlags, addWriterFlags, addOutputFlag, addRunFlags)
      .examples(
        'validate claims.edi --dictionary standard --ack 999',
        'validate payment.xml --schema payment.xsd --json',
      )
      .runs(async () => (await import('../actions/validate.js')).validate),

  inspect: (command) =>
    command
      .description('show what a file is, who sent it, and what each value means, with its faults in place')
      .argument('<input>', 'a file, or - for standard input')
      .option('--json', 'print the outline as JSON')
      .addOption(new Option('--html', 'print the outline as one web page').conflicts('json'))
      .option('--color', 'use colour even in a pipe (default: only on a terminal)')
      .option('--no-color', 'use no colour')
      .with(addInputFlags, addOutputFlag, addLimitFlag)
      .examples('inspect order.edi', 'inspect claims.edi --html -o claims.html')
      .runs(async () => (await import('../actions/inspect.js')).inspect),
};
