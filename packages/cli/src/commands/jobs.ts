import type { Command } from 'commander';
import type { JobsFlags } from '../actions/jobs.js';
import { parseWholeNumber } from '../flag-values.js';
import { withExamples } from '../flags.js';
import { exitIfLingering } from '../io/exit.js';
import { addQueueFlags } from '../queue.js';

async function act(name: 'list' | 'retry' | 'cancel', command: Command): Promise<void> {
  const actions = await import('../actions/jobs.js');
  await actions[name](command.optsWithGlobals<JobsFlags>(), command.args).finally(exitIfLingering);
}

/** Adds the commands under `jobs`. */
export function addJobs(program: Command): void {
  const jobs = program.command('jobs').description('list, retry or cancel the jobs that "submit" has queued');
  const add = (name: Parameters<typeof act>[0], description: string, example: string): Command => {
    const command: Command = addQueueFlags(jobs.command(name))
      .description(description)
      .action(() => act(name, command));
    return withExamples(command, `jobs ${name} ${example}`);
  };
  withExamples(jobs, 'jobs list', 'jobs retry --all');
  add('list', 'show the jobs that wait, run or have failed', '--json').option('--json', 'print a JSON array');
  add('retry', 'queue failed jobs again', '--all --timeout 7200')
    .argument('[id...]', 'as "jobs list" shows them')
    .option('--all', 'every job that has failed')
    .option('--timeout <seconds>', 'give them another time limit, or 0 for none', parseWholeNumber);
  add('cancel', 'remove jobs, and stop those that are running', '--all')
    .argument('[id...]', 'as "jobs list" shows them')
    .option('--all', 'every job that has not ended');
}
