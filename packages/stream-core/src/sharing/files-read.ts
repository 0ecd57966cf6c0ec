import { statSync } from 'node:fs';
import { resolve } from 'node:path';

const watching = new Set<FilesRead>();

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeNs, mtimeNs } = statSync(path, { bigint: true });
    return [ino, size, ctimeNs, mtimeNs].join();
  } catch {
    return 'missing';
  }
}

/** Says that a file which a job is made from is about to be read: a template, a dictionary or a side input. */
export function noteRead(file: string): void {
  for (const { stamps } of watching) if (!stamps.has(resolve(file))) stamps.set(resolve(file), stampOf(file));
}

/** The files that this thread reads from now on. A helper loads them later than the main run, when one may have changed. */
export class FilesRead {
  /** What each file was like when it was first read. */
  readonly stamps = new Map<string, string>();

  constructor() {
    watching.add(this);
  }

  /** Whether all are still as another thread found them. */
  agreesWith(stamps: ReadonlyMap<string, string>): boolean {
    return [...this.stamps].every(([path, stamp]) => stamp === stamps.get(path) && stamp === stampOf(path));
  }

  stop(): void {
    watching.delete(this);
  }
}
