import { loadTemplate } from '@transloom/gxp-loader';
import type { GroupExplanation } from '@transloom/mapping-core';
import { describeThreads } from '@transloom/runner';
import type { RunFlags } from '../flags.js';
import { writeOutput } from '../io/output.js';
import { Warnings } from '../io/warnings.js';

function describeGroup({
  rule,
  pass,
  iterates,
  streams,
  waits,
  scans,
  rejects,
  threads,
}: GroupExplanation & { rejects?: string; threads?: string }): string {
  const lines = [
    pass === undefined ? rule : `${rule} (pass ${pass + 2})`,
    `  iterates: ${iterates}`,
    ...waits.map((reason) => `  waits: ${reason}`),
  ];
  if (streams) lines.splice(2, 0, '  streams');
  if (threads) lines.push(`  threads: ${threads}`);
  if (rejects) lines.push(`  rejects: ${rejects}`);
  return [...lines, ...scans.map((scan) => `  scans: ${scan}`)].map((line) => `${line}\n`).join('');
}

/** What `transloom explain` does. */
export async function explain(path: string, flags: RunFlags & { json?: boolean }): Promise<void> {
  const warnings = new Warnings(flags);
  const template = await loadTemplate(path, { limits: flags.limit, onWarning: warnings.onLoadWarning });
  const { rejectsObstacle: rejects } = template;
  const threads = describeThreads(template);
  const groups = template.explain().map((group, index) => ({
    ...group,
    threads: group.pass === undefined ? threads.get(group.rule) : undefined,
    rejects: index === 0 ? rejects : undefined,
  }));
  warnings.finish();
  await writeOutput(
    undefined,
    flags.json ? `${JSON.stringify(groups, null, 2)}\n` : groups.map(describeGroup).join(''),
  );
}
