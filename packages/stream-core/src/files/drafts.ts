import { rmSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';

const prefix = `.transloom-${hostname().replace(/\W/g, '_')}-`;
const unfinished = new Set<string>();
const sweptFolders = new Set<string>();

/** A hidden name for a file that is being written, or a folder of such. It tells which process writes it. */
export function draftName(): string {
  // The name only has to be unlikely: the file is created exclusively.
  return `${prefix}${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
}

function removeUnfinished(): void {
  for (const draft of unfinished) rmSync(draft, { force: true, recursive: true });
}

/** Has a draft removed if the process exits or crashes. Call the result once the draft is gone. */
export function removeOnExit(draft: string): () => void {
  if (unfinished.add(draft).size === 1) process.on('exit', removeUnfinished);
  return () => {
    unfinished.delete(draft);
    if (unfinished.size === 0) process.off('exit', removeUnfinished);
  };
}

/** Whether no process of this machine has that id. */
export function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes the drafts that killed processes of this machine left in a folder. It looks once, and never fails. */
export async function sweepDrafts(folder: string): Promise<void> {
  if (sweptFolders.has(resolve(folder))) return;
  sweptFolders.add(resolve(folder));
  const abandoned = (await readdir(folder).catch(() => [])).filter((name) => {
    const pid = name.startsWith(prefix) ? /^(\d+)-\w+\.tmp$/.exec(name.slice(prefix.length))?.[1] : undefined;
    return pid !== undefined && hasEnded(Number(pid));
  });
  await Promise.allSettled(abandoned.map((name) => rm(join(folder, name), { recursive: true })));
}
