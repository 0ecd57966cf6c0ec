import { createHash } from 'node:crypto';
import { lstatSync, realpathSync } from 'node:fs';
import { mkdir, open, readFile, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { defaultLimits, type Limits, limitsForDictionaries, quote } from '@transloom/stream-core';
import { writeFileAtomically } from '@transloom/stream-core/files';
import { errors } from '../errors.js';

/** The designer holds a file whole, in the server and in the browser. */
export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Tells one content of a file from another. */
export function versionOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64url');
}

/** Where a path leads once its links are followed. Its end need not exist; a link to nothing gives `undefined`. */
function followLinks(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || lstatSync(path, { throwIfNoEntry: false }))
      return undefined;
    const parent = followLinks(dirname(path));
    return parent && join(parent, basename(path));
  }
}

/** The only way by which the designer reaches files. Names are relative to the folder. */
export class ProjectFolder {
  readonly dictionaryLimits: Limits;
  private lastWrite: Promise<unknown> = Promise.resolve();

  /** `root` is a real path, without links. */
  constructor(
    readonly root: string,
    readonly limits: Limits = defaultLimits,
  ) {
    this.dictionaryLimits = limitsForDictionaries(limits);
  }

  /** The real path of a name. It throws unless that is inside the folder, and not hidden as `.git` and `.env` are. */
  locate(name: string): string {
    const path = followLinks(resolve(this.root, name.replaceAll('\\', '/')));
    const inside = path === undefined ? '..' : relative(this.root, path);
    if (path !== undefined && !isAbsolute(inside) && !inside.split(sep).some((step) => step.startsWith('.')))
      return path;
    const reason = `${quote(name)} is hidden or outside the project folder. Copy it in, or start the designer in a folder above.`;
    throw errors.error('DESIGNER_OUTSIDE_FOLDER', reason);
  }

  /** The real path and size of a plain file that exists. */
  async find(name: string): Promise<{ path: string; size: number }> {
    const path = this.locate(name);
    const stats = await stat(path).catch(() => undefined);
    if (!stats?.isFile()) throw errors.error('DESIGNER_NO_FILE', `The project has no file ${quote(name)}.`);
    return { path, size: stats.size };
  }

  async read(name: string): Promise<Buffer> {
    const { path, size } = await this.find(name);
    if (size <= MAX_FILE_BYTES) return readFile(path);
    const reason = `${quote(name)} has ${size} bytes, and the designer takes ${MAX_FILE_BYTES}. Use a smaller sample here.`;
    throw errors.error('DESIGNER_TOO_LARGE', reason);
  }

  /** A file's first bytes. */
  async head(name: string, length: number): Promise<Buffer> {
    const { path, size } = await this.find(name);
    const file = await open(path);
    try {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(Math.min(length, size)));
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  }

  /** Replaces the file in one step if it still has the version `expected`. With `null`, the file must be new. */
  write(name: string, bytes: Uint8Array, expected: string | null): Promise<string> {
    // One at a time, so that of two saves from one version only the first succeeds.
    const written = this.lastWrite.then(() => this.replace(name, bytes, expected));
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  private async replace(name: string, bytes: Uint8Array, expected: string | null): Promise<string> {
    const path = this.locate(name);
    const check = async (): Promise<void> => {
      const stats = await stat(path).catch(() => undefined);
      if (expected === null ? !stats : stats?.isFile() && versionOf(await readFile(path)) === expected) return;
      const what =
        expected === null ? 'exists already. Choose another name' : 'has changed on disk since it was opened';
      throw errors.error('DESIGNER_CONFLICT', `${quote(name)} ${what}.`);
    };
    // Writing takes a while, so the file is looked at once more just before it is replaced.
    async function* content(): AsyncGenerator<Uint8Array> {
      yield bytes;
      await check();
    }
    await check();
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomically(path, content());
    return versionOf(bytes);
  }
}
