import { parseWholeNumber } from '../flag-values.js';
import { exitIfLingering } from '../io/exit.js';
import { addQueueFlags } from '../queue.js';
import type { Subcommand } from './subcommand.js';

/** Defines the commands under `jobs`. */
export function defineJobs(jobs: Subcommand): void {
  jobs.description('list, retry or cancel the jobs that "submit" has queued').examples('jobs list', 'jobs retry --all');
  const add = (name: 'list' | 'retry' | 'cancel', description: string, example: string): Subcommand =>
    jobs
      .command(name)
      .with(addQueueFlags)
      .description(description)
      .examples(`jobs ${name} ${example}`)
      .runs(async () => (await import('../actions/jobs.js'))[name], exitIfLingering);
  add('list', 'show the jobs that wait, run or have failed', '--json').option('--json', 'print a JSON array');
  add('retry', 'queue failed jobs again', '--all --timeout 7200')
    .argument('[id...]', 'as "jobs list" shows them')
    .option('--all', 'every job that has failed')
    .option('--timeout <seconds>', 'give them another time limit, or 0 for none', parseWholeNumber);
  add('cancel', 'remove jobs, and stop those that are running', '--all')
    .argument('[id...]', 'as "jobs list" shows them')
    .option('--all', 'every job that has not ended');
}
