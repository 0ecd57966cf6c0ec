import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { errors } from '@transloom/gxp-document';
import { quote } from '@transloom/stream-core';
import { fileError } from '@transloom/stream-core/files';
import { isInside, noteRead } from '@transloom/stream-core/internal';
import type { Policy } from './options.js';

/** A file's name, for messages and as the start of further names, and its content. */
export interface FoundFile {
  file: string;
  bytes: Uint8Array;
}

/** The only way from a template to other files. */
export interface TemplateFiles {
  /** Reads a file that the template names, or that the file `from` does. It gives nothing for a missing one. */
  read(reference: string, from?: string): FoundFile | undefined;
  /** The files in a folder, as references. It gives nothing for what is not a folder. */
  list(reference: string, from?: string): string[] | undefined;
  /** Reads a file by the name that `read` gave, or by one made from that. */
  reopen(file: string): Buffer;
  /** Whether a policy or an archive limits what can be read. */
  readonly isConfined: boolean;
  readonly isOnDisk: boolean;
  /** The name that `read` would give a file. It fails for one that may not be read. */
  nameOf(reference: string, from?: string): string;
}

/** A path with its links resolved, as far as it exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The files around a template on disk, as far as a policy allows them. */
export class DiskFiles implements TemplateFiles {
  readonly isOnDisk = true;

  constructor(
    private readonly directory: string,
    private readonly policy?: Policy,
  ) {}

  get isConfined(): boolean {
    return this.policy !== undefined;
  }

  list(reference: string, from?: string): string[] | undefined {
    const folder = this.nameOf(reference, from);
    try {
      return readdirSync(folder)
        .map((name) => join(reference, name))
        .sort();
    } catch {
      // Reading it as a file tells what is wrong, if anything is.
      return undefined;
    }
  }

  reopen(file: string): Buffer {
    return Buffer.from(readNeeded(this, resolve(file)).bytes);
  }

  nameOf(reference: string, from?: string): string {
    const name = reference.replaceAll('\\', '/');
    const path = join(isAbsolute(name) ? '' : from === undefined ? this.directory : dirname(from), name);
    if (!this.policy) return path;
    const real = realPath(resolve(path));
    if (this.policy.folders?.some((folder) => isInside(realPath(resolve(folder)), real))) return path;
    throw errors.error(
      'TEMPLATE_FORBIDDEN',
      `The file ${quote(reference)} is outside the folders that this template may read.`,
    );
  }

  read(reference: string, from?: string): FoundFile | undefined {
    const file = this.nameOf(reference, from);
    try {
      noteRead(file);
      // Reading a device or a pipe might never end.
      if (!statSync(file, { bigint: true }).isFile()) throw new Error('it is not a plain file');
      return { file, bytes: readFileSync(file) };
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw fileError(error, 'read', file);
    }
  }
}

/** Reads a file that must be there. */
export function readNeeded(files: TemplateFiles, reference: string): FoundFile {
  const found = files.read(reference);
  if (found) return found;
  throw errors.error('TEMPLATE_FILE', `Cannot read ${files.nameOf(reference)}: there is no such file.`);
}
