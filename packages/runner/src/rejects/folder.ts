import { createReadStream, existsSync } from 'node:fs';
import { appendFile, mkdir, rmdir, stat, utimes } from 'node:fs/promises';
import { join, parse, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { fileError, writeFileAtomically } from '@transloom/stream-core/files';
import { failedTo, makeFolder, piecesOf, type TempFile } from '@transloom/stream-core/internal';
import { PIECE_BYTES } from '../threads/messages.js';
import { copyOf } from './bundle.js';

const LIST = 'rejects.jsonl';
const STALE_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 20;

/** Lets one run at a time change the folder. The lock of a run that was killed goes stale. */
async function locked<Result>(folder: string, work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  const lock = join(folder, '.rejects.lock');
  for (;;) {
    const failure = await mkdir(lock).catch((error: unknown) => error as NodeJS.ErrnoException);
    if (!failure) break;
    if (failure.code !== 'EEXIST') throw fileError(failure, 'write', folder);
    const stats = await stat(lock).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > STALE_MILLISECONDS) await rmdir(lock).catch(() => undefined);
    else await setTimeout(RETRY_MILLISECONDS, undefined, { signal });
  }
  const touch = (): void => void utimes(lock, new Date(), new Date()).catch(() => undefined);
  const timer = setInterval(touch, STALE_MILLISECONDS / 10);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await rmdir(lock).catch(() => undefined);
  }
}

async function holds(path: string, spool: TempFile): Promise<boolean> {
  const stats = await stat(path);
  if (!stats.isFile() || stats.size !== spool.size) return false;
  let offset = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    if (!spool.read(Buffer.allocUnsafe(chunk.length), offset).equals(chunk)) return false;
    offset += chunk.length;
  }
  return true;
}

/** The input's name, numbered if that would replace other rejects, which may be the only copy of them. */
async function freeName({ folder, input, outputs = [] }: RejectsPlace, bytes: TempFile): Promise<string> {
  const { name, ext } = parse(input);
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name + ext : `${name}.${number}${ext}`;
    const path = resolve(folder, candidate);
    if (candidate === LIST || outputs.some((output) => resolve(output) === path)) continue;
    if (!existsSync(path) || (await holds(path, bytes))) return candidate;
  }
}

// Loaded on demand, since most runs set nothing aside.
const linesOf = (input: Readable): AsyncIterable<string> =>
  process.getBuiltinModule('node:readline').createInterface({ input, crlfDelay: Infinity });

/** The list with this input's lines at its end, in place of any that an earlier run left for the same file. */
async function* newList(
  path: string,
  own: TempFile,
  file: string,
  savedAs: string | undefined,
): AsyncGenerator<string> {
  const start = `${JSON.stringify({ savedAs, file }).slice(0, -1)},`;
  let text = '';
  const sources: [Readable, (line: string) => string][] = [
    [createReadStream(path), (line) => (line.startsWith(start) ? '' : `${line}\n`)],
    [Readable.from(piecesOf(own)), (line) => `${start}${line.slice(1)}\n`],
  ];
  for (const [source, spell] of sources) {
    for await (const line of linesOf(source)) {
      text += spell(line);
      if (text.length < PIECE_BYTES) continue;
      yield text;
      text = '';
    }
  }
  yield text;
}

/** Where the rejects of one input go. */
export interface RejectsPlace {
  folder: string;
  /** The input's name. */
  input: string;
  /** The other files that the run writes. */
  outputs?: readonly string[];
}

/** Adds rejects to a folder that other runs may share. Each file appears whole or not at all. */
export async function addRejects(
  place: RejectsPlace,
  { list, rejected }: { list: TempFile; rejected: TempFile },
  signal?: AbortSignal,
): Promise<string | undefined> {
  const { folder, input } = place;
  const listPath = join(folder, LIST);
  await makeFolder(folder);
  await appendFile(listPath, '').catch(failedTo('write', folder));
  if (list.size === 0) return undefined;
  const add = async (): Promise<string> => {
    const name = rejected.size > 0 ? await freeName(place, rejected) : undefined;
    if (name !== undefined) await writeFileAtomically(join(folder, name), Readable.from(copyOf(rejected)), { signal });
    await writeFileAtomically(listPath, newList(listPath, list, input, name), { signal });
    return join(folder, name ?? LIST);
  };
  return locked(folder, add, signal);
}
