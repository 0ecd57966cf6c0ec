import { readFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { addCommands } from './commands/index.js';
import { Subcommand } from './commands/subcommand.js';
import { describeError, EXIT_BAD_USAGE, exitCodeOf, printMessage } from './io/messages.js';

function createProgram(command?: string): Subcommand {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  const program = new Subcommand('transloom')
    .description('Turns business documents from one format into another.')
    .version(version)
    .option('--debug', 'show every warning, and the stack trace of an error')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();
  addCommands(program, command);
  return program.examples('convert order.edi --to json', 'run orders.gxp order.edi -o order.xml');
}

/** Runs the command line with the given arguments, and sets the exit code of the process. */
export async function main(args: readonly string[]): Promise<void> {
  // A closed pipe is not an error, and whoever writes data learns of other failures from its write.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const program = createProgram(args[0]);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_USAGE;
    else {
      printMessage(describeError(error, program.opts<{ debug?: boolean }>().debug));
      process.exitCode = exitCodeOf(error);
    }
  }
}
