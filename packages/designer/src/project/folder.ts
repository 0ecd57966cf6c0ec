import { createHash } from 'node:crypto';
import { lstatSync, realpathSync } from 'node:fs';
import { mkdir, open, readFile, rename, stat, unlink } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { createFileResolver, type DictionaryOptions } from '@transloom/dictionary-io';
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

  /** Confines the loading of a dictionary to the project. */
  dictionaryOptions(): Pick<DictionaryOptions, 'resolver' | 'limits' | 'onWarning'> {
    return { resolver: createFileResolver([this.root]), limits: this.dictionaryLimits, onWarning: () => undefined };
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
    return this.inTurn(() => this.replace(name, bytes, expected));
  }

  /** Deletes a file. Of a link, only the link goes. */
  remove(name: string): Promise<void> {
    return this.inTurn(async () => unlink(await this.entryOf(name)));
  }

  /** Gives files new names. If one of those is taken, no file moves. */
  move(moves: ReadonlyMap<string, string>): Promise<void> {
    return this.inTurn(async () => {
      const checked = await Promise.all([...moves].map(([name, to]) => this.checkMove(name, to)));
      for (const [from, to] of checked) {
        await mkdir(dirname(to), { recursive: true });
        await rename(from, to);
      }
    });
  }

  /** One change at a time, so that of two saves from one version only the first succeeds. */
  private inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const done = this.lastWrite.then(change);
    this.lastWrite = done.catch(() => undefined);
    return done;
  }

  /** The path of a file's own entry in its folder, which for a link is not where it leads. */
  private async entryOf(name: string): Promise<string> {
    await this.find(name);
    const written = name.replaceAll('\\', '/');
    return join(this.locate(dirname(written)), basename(written));
  }

  private async checkMove(name: string, newName: string): Promise<[from: string, to: string]> {
    this.locate(newName);
    const [from, to] = [await this.entryOf(name), join(this.locate(dirname(newName)), basename(newName))];
    const [own, other] = [lstatSync(from), lstatSync(to, { throwIfNoEntry: false })];
    // Where letter case does not count, a file stands in its own way.
    const isItself = other?.ino === own.ino && from.toLowerCase() === to.toLowerCase();
    if (other && !isItself)
      throw errors.error('DESIGNER_CONFLICT', `${quote(newName)} exists already. Choose another name.`);
    if (own.isSymbolicLink() && dirname(from) !== dirname(to))
      throw errors.error(
        'DESIGNER_CANNOT_EDIT',
        `${quote(name)} is a link, which would lead nowhere from another folder.`,
      );
    return [from, to];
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
