import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { untilAborted } from '../until-aborted.js';
import { draftName, removeOnExit, sweepDrafts } from './drafts.js';
import { fileError } from './errors.js';

/** What a file is to hold. A readable stream fits. */
export type FileContent = string | Uint8Array | AsyncIterable<string | Uint8Array>;

/** Makes a step's failure a failure to write the file. An error of the content does not pass through it. */
type Attempt = <Result>(step: Promise<Result>) => Promise<Result>;

const OPEN_DESCRIPTOR = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/\w+\/fd\/\d+)$/;
const PERMISSIONS = 0o777;
const OWNER_ONLY = 0o600;

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Where links lead, even when nothing is there yet. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target));
}

async function fill(file: FileHandle, content: FileContent, attempt: Attempt, signal?: AbortSignal): Promise<void> {
  let writing = Promise.resolve();
  for await (const chunk of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
    await writing;
    signal?.throwIfAborted();
    // The next chunk is made while this one is written. A failure is met at the next await.
    writing = attempt(file.writeFile(chunk));
    writing.catch(() => undefined);
  }
  await writing;
}

async function takeOwnerAndMode(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only a privileged user may give a file away, and some file systems have no modes.
  await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => undefined));
  await file.chmod(mode & PERMISSIONS).catch(() => undefined);
}

async function writeWhole(path: string, content: FileContent, signal: AbortSignal | undefined): Promise<void> {
  const attempt: Attempt = (step) =>
    step.catch((cause: unknown) => {
      throw fileError(cause, 'write', path);
    });
  const existing = await attempt(statIfPresent(path));
  if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(path))) {
    const device = await attempt(open(path, 'a'));
    await untilAborted(fill(device, content, attempt, signal), signal).finally(() => device.close());
    return;
  }
  if (existing) await attempt(access(path, constants.W_OK));
  const target = await attempt(followLinks(path));
  await sweepDrafts(dirname(target));
  const draft = join(dirname(target), draftName());
  const file = await attempt(open(draft, 'wx', existing && OWNER_ONLY));
  const forget = removeOnExit(draft);
  try {
    await untilAborted(fill(file, content, attempt, signal), signal);
    if (existing) await takeOwnerAndMode(file, existing);
    await attempt(file.datasync());
    await attempt(file.close());
    signal?.throwIfAborted();
    await attempt(rename(draft, target));
  } catch (error) {
    await file.close().catch(() => undefined);
    await rm(draft, { force: true });
    throw error;
  } finally {
    forget();
  }
}

/**
 * Writes a file so that it appears whole or not at all: a hidden draft beside it takes its name once all is on disk.
 * A file that it replaces keeps its mode, and a link stays a link. A device or a pipe is written directly.
 * If writing fails, a stream that gives the content is destroyed.
 */
export async function writeFileAtomically(
  path: string,
  content: FileContent,
  { signal }: { signal?: AbortSignal } = {},
): Promise<void> {
  const stream = content instanceof Readable ? content : undefined;
  // It may fail while the file is still being opened. Reading it then throws that error.
  stream?.on('error', () => undefined);
  try {
    await writeWhole(path, content, signal);
  } catch (error) {
    stream?.destroy();
    throw error;
  }
}
