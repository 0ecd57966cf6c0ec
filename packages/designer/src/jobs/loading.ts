import { dirname, relative, resolve } from 'node:path';
import type { LoadOptions } from '@transloom/gxp-loader';
import { decodeText } from '@transloom/stream-core';
import type { ProjectFolder } from '../project/folder.js';
import type { Excerpt } from '../protocol.js';

/** How much of a sample or an output is shown. */
const EXCERPT_BYTES = 1024 * 1024;

/** Confines the template at `path` to the project. Only a trusted one may run code or reach a database. */
export function loadOptionsFor(
  project: ProjectFolder,
  path: string,
  trusted = false,
): LoadOptions & { directory: string } {
  const policy = { folders: [project.root], allowCode: trusted, allowDatabases: trusted };
  return {
    file: path,
    directory: dirname(project.locate(path)),
    policy,
    limits: project.limits,
    onWarning: () => undefined,
  };
}

/** The project's name for a file that the template at `path` names. */
export function resolveReference(project: ProjectFolder, path: string, reference: string): string {
  return relative(project.root, resolve(dirname(project.locate(path)), reference.replaceAll('\\', '/')));
}

export function excerptOf(bytes: Buffer, encoding: unknown): Excerpt {
  const [head, cutShort] = [bytes.subarray(0, EXCERPT_BYTES), bytes.length > EXCERPT_BYTES];
  try {
    return { text: decodeText(head, { encoding: typeof encoding === 'string' ? encoding : undefined }), cutShort };
  } catch {
    // This is for the eye alone. Bytes that are no text show as replacement characters.
    return { text: head.toString(), cutShort };
  }
}
