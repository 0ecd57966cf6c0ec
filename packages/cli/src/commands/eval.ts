import type { Command } from 'commander';
import { addInputFlags, addMappingFlags, addRunFlags, withExamples } from '../flags.js';

export function addEval(program: Command): void {
  const command = program
    .command('eval')
    .description('print the value of an expression')
    .argument('<expression>')
    .argument('[input]', 'the file that its paths read, or - for standard input')
    .action(async (expression: string, input: string | undefined) => {
      const { evaluate } = await import('../actions/eval.js');
      await evaluate(expression, input, command.optsWithGlobals());
    });
  for (const add of [addInputFlags, addMappingFlags, addRunFlags]) add(command);
  withExamples(command, `eval "@MULTIPLY('19.99', '3')"`, "eval '@SUM(CSV/Row/amount)' payments.csv");
}
