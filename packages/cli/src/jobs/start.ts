import { Input, type JobSpec } from '@transloom/runner';
import { errors } from '../errors.js';
import type { JobFlags } from '../flags.js';
import { Warnings } from '../io/warnings.js';
import { runInForeground } from './foreground.js';
import { keepHeapTight } from './heap.js';
import { loadCommandJob } from './threads.js';

function checkDestination(inputs: readonly string[], { output, outDir }: JobFlags): void {
  let reason: string | undefined;
  if (outDir === undefined) {
    if (inputs.length > 1) reason = `${inputs.length} inputs need --out-dir FOLDER, which gets one file for each.`;
  } else if (output !== undefined) reason = 'Give -o for one file or --out-dir for a folder, not both.';
  else if (inputs.length === 0 || inputs.includes('-'))
    reason = '--out-dir names its files after the inputs, so name input files.';
  if (output === '' || outDir === '') reason = 'The name of the output is empty.';
  if (reason) throw errors.error('BAD_COMMAND', reason);
}

async function doJob(spec: JobSpec, inputs: readonly string[], flags: JobFlags): Promise<void> {
  checkDestination(inputs, flags);
  const warnings = new Warnings(flags);
  const job = await loadCommandJob(spec, flags, warnings.onLoadWarning);
  // A style sheet holds its whole document, and --memory may ask for as much.
  if (job.stages && flags.memory === undefined) keepHeapTight();
  if (flags.outDir !== undefined) {
    const { runBatch } = await import('./batch.js');
    await runBatch(spec, job, inputs, { ...flags, outDir: flags.outDir });
    return;
  }
  const [path] = inputs;
  const input = path === undefined ? await job.openSample?.() : Input.open(path);
  if (!input) throw errors.error('BAD_COMMAND', 'Name an input file, or - for standard input.');
  await runInForeground(job.withThreads(input), input, flags, warnings);
}

/** What `transloom run` does. */
export function run(template: string, inputs: readonly string[], flags: JobFlags): Promise<void> {
  return doJob({ template, options: flags }, inputs, flags);
}

/** What `transloom convert` does. */
export function convert(inputs: readonly string[], flags: JobFlags & { to: string }): Promise<void> {
  return doJob({ to: flags.to, options: flags }, inputs, flags);
}
