import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { untilAborted } from '../until-aborted.js';
import { draftName, removeOnExit, sweepDrafts } from './drafts.js';
import { failedTo } from './errors.js';

/** What a file is to hold. A readable stream fits. */
export type FileContent = string | Uint8Array | AsyncIterable<string | Uint8Array>;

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

async function fill(file: FileHandle, content: FileContent, path: string, signal?: AbortSignal): Promise<void> {
  let writing = Promise.resolve();
  for await (const chunk of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
    await writing;
    signal?.throwIfAborted();
    // The next chunk is made while this one is written. A failure is met at the next await.
    writing = file.writeFile(chunk).catch(failedTo('write', path));
    writing.catch(() => undefined);
  }
  await writing;
}

async function takeOwnerAndMode(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only a privileged user may give a file away, and some file systems have no modes.
  await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => undefined));
  await file.chmod(mode & PERMISSIONS).catch(() => undefined);
}

/** Writes a new file that is to take the place of `path`, with the owner and mode of the one that is there. */
export async function writeDraft(
  draft: string,
  { path, existing }: { path: string; existing: Stats | undefined },
  content: FileContent,
  signal?: AbortSignal,
): Promise<void> {
  const fail = failedTo('write', path);
  const file = await open(draft, 'wx', existing && OWNER_ONLY).catch(fail);
  try {
    await untilAborted(fill(file, content, path, signal), signal);
    if (existing) await takeOwnerAndMode(file, existing);
    await file.datasync().catch(fail);
    await file.close().catch(fail);
  } finally {
    await file.close().catch(() => undefined);
  }
}

async function writeWhole(path: string, content: FileContent, signal: AbortSignal | undefined): Promise<void> {
  const fail = failedTo('write', path);
  const existing = await statIfPresent(path).catch(fail);
  if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(path))) {
    const device = await open(path, 'a').catch(fail);
    await untilAborted(fill(device, content, path, signal), signal).finally(() => device.close());
    return;
  }
  if (existing) await access(path, constants.W_OK).catch(fail);
  const target = await followLinks(path).catch(fail);
  await sweepDrafts(dirname(target));
  const draft = join(dirname(target), draftName());
  const forget = removeOnExit(draft);
  try {
    await writeDraft(draft, { path, existing }, content, signal);
    signal?.throwIfAborted();
    await rename(draft, target).catch(fail);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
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
