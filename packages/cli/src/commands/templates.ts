import { addInputFlags, addLoadFlags, addMappingFlags, addOutputFlag, addRunFlags, addWriterFlag } from '../flags.js';
import type { Definitions } from './subcommand.js';

/** The commands that help to write templates. */
export const templateCommands: Definitions = {
  eval: (command) =>
    command
      .description('print the value of an expression')
      .argument('<expression>')
      .argument('[input]', 'the file that its paths read, or - for standard input')
      .with(addInputFlags, addMappingFlags, addRunFlags)
      .examples(`eval "@MULTIPLY('19.99', '3')"`, "eval '@SUM(CSV/Row/amount)' payments.csv")
      .runs(async () => (await import('../actions/eval.js')).evaluate),

  explain: (command) =>
    command
      .description('check a template, and print what each group iterates, what streams and what waits')
      .argument('<template>', 'a .gxp file or folder, or an Ebix archive')
      .option('--json', 'print JSON')
      .with(addLoadFlags)
      .examples('explain orders.gxp')
      .runs(async () => (await import('../actions/explain.js')).explain),

  init: (command) =>
    command
      .description('write a first template from a sample or a structure')
      .argument('<sample>', 'a document, or an XSD, DTD or dictionary')
      .requiredOption('--to <format>', 'the format that the template writes')
      .option('--rows <node>', 'write one flat row for each input node of this name or path')
      .with(addInputFlags, addWriterFlag, addOutputFlag, addRunFlags)
      .examples('init order.edi --to xml -o order.gxp')
      .runs(async () => (await import('../actions/init.js')).init),

  test: (command) =>
    command
      .description('run templates on their saved inputs, and compare with their saved outputs')
      .argument('[folder]', 'a folder, which is searched at any depth, or one template', '.')
      .option('-u, --update', 'save each output as the expected one')
      .addHelpText(
        'after',
        `
Files beside a template:
  expected.EXT                       the output for the template's sample
  NAME.input.EXT, NAME.expected.EXT  a further input, and its output
Where a folder has several templates, these names start with the template's, as in orders.expected.xml.
Unless flags say otherwise, the time is 2026-01-02T03:04:05Z, the zone UTC and the seed 1.`,
      )
      .with(addMappingFlags, addRunFlags)
      .examples('test', 'test maps/orders --update')
      .runs(async () => (await import('../testing/run-tests.js')).runTests),
};
