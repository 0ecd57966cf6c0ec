import { readFile, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { fileError } from '@transloom/stream-core/files';
import { hasEnded } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

const PAUSE_MS = 50;
const MOST_TRIES = 400;

async function isAbandoned(lock: string): Promise<boolean> {
  const owner = await readFile(lock, 'utf8').catch(() => '');
  const [host, pid] = owner.split('\n');
  if (host !== hostname() || !hasEnded(Number(pid))) return false;
  // An owner that ended normally has removed its lock, and the one there now is another's.
  return owner === (await readFile(lock, 'utf8').catch(() => ''));
}

async function acquire(lock: string, file: string): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    try {
      await writeFile(lock, `${hostname()}\n${process.pid}`, { flag: 'wx' });
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw fileError(error, 'write', file);
    }
    if (await isAbandoned(lock)) await rm(lock, { force: true });
    else await setTimeout(PAUSE_MS);
  }
  throw errors.error('EBIX_BUSY', `Another process is updating this archive. If none is, remove ${lock}.`, { file });
}

/** Runs `work` while no other update of this file does, so that neither loses the other's changes. */
export async function withLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  const lock = `${file}.lock`;
  await acquire(lock, file);
  try {
    return await work();
  } finally {
    await rm(lock, { force: true });
  }
}
