import { linkSync, lstatSync, renameSync, rmSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { quote } from '../diagnostics/diagnostic.js';
import { TransloomError } from '../diagnostics/error.js';
import { writeDraft } from './atomic-file.js';
import { draftName, removeOnExit, sweepDrafts } from './drafts.js';
import { errors, failedTo, fileError } from './errors.js';
import { fileNameProblem } from './file-names.js';
import type { OutputFile } from './output-file.js';

/** The options of `saveFiles`. */
export interface SaveOptions {
  /** Replaces files that the folder has already. Without it, meeting one is an error. */
  overwrite?: boolean;
  /** Is called with each name before any file appears. Throw from it to save none. */
  onName?: (name: string) => void;
  signal?: AbortSignal;
}

/** Waiting for the disk takes most of the time, so several files wait together. */
const AT_ONCE = 16;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

function taken(path: string): Error {
  return errors.error(
    'FILE_EXISTS',
    `${path} exists already. Choose an empty folder, or give --overwrite (in code, "overwrite").`,
  );
}

async function saveDraft(draft: string, path: string, { name, content }: OutputFile): Promise<void> {
  try {
    await writeDraft(draft, { path, existing: undefined }, content);
  } catch (error) {
    const isTwin = error instanceof TransloomError && codeOf(error.cause) === 'EEXIST';
    throw isTwin ? errors.error('BAD_FILE_NAME', `Two files have the name ${quote(name)}.`) : error;
  } finally {
    content.destroy();
  }
}

async function writeDrafts(
  drafts: string,
  folder: string,
  files: AsyncIterable<OutputFile> | Iterable<OutputFile>,
  { overwrite, onName, signal }: SaveOptions,
): Promise<void> {
  const writing: Promise<void>[] = [];
  try {
    for await (const file of files) {
      signal?.throwIfAborted();
      const { name } = file;
      const problem = fileNameProblem(name);
      if (problem) throw errors.error('BAD_FILE_NAME', `${quote(name)} cannot name a file: ${problem}.`);
      onName?.(name);
      const path = join(folder, name);
      const existing = lstatSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw fileError({ code: 'EISDIR' }, 'write', path);
      if (existing && !overwrite) throw taken(path);
      const written = saveDraft(join(drafts, name), path, file);
      // A failure is met when its turn comes.
      written.catch(() => undefined);
      if (writing.push(written) >= AT_ONCE) await writing.shift();
    }
    await Promise.all(writing);
  } finally {
    await Promise.allSettled(writing);
  }
}

/** Gives a draft its name, unless another process has just taken that. */
function publishNew(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch (error) {
    // Some file systems have no hard links.
    if (codeOf(error) === 'EEXIST' || lstatSync(path, { throwIfNoEntry: false })) throw taken(path);
    renameSync(draft, path);
    return;
  }
  rmSync(draft);
}

/**
 * Saves files into a folder, which it makes if need be, and gives their number. They wait in a hidden folder inside it
 * until the last is on disk, so a run that fails leaves none, and a kill leaves no partial file under a final name.
 */
export async function saveFiles(
  folder: string,
  files: AsyncIterable<OutputFile> | Iterable<OutputFile>,
  options: SaveOptions = {},
): Promise<number> {
  const drafts = join(folder, draftName());
  // A stream may fail while the folder is still being made. Reading it then throws that error.
  if (files instanceof Readable) files.on('error', () => undefined);
  await mkdir(drafts, { recursive: true }).catch(failedTo('write', folder));
  const forget = removeOnExit(drafts);
  try {
    await sweepDrafts(folder);
    await writeDrafts(drafts, folder, files, options);
    const names = await readdir(drafts);
    options.signal?.throwIfAborted();
    // Without a pause, so that no handler of signals can end the process halfway.
    for (const name of names) {
      const path = join(folder, name);
      try {
        (options.overwrite ? renameSync : publishNew)(join(drafts, name), path);
      } catch (error) {
        throw error instanceof TransloomError ? error : fileError(error, 'write', path);
      }
    }
    return names.length;
  } finally {
    await rm(drafts, { recursive: true, force: true });
    forget();
  }
}
