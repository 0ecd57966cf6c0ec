import { readdir } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { detectDictionaryKind } from '@transloom/dictionary-io';
import type { FileKind, Project, ProjectFile } from '../protocol.js';
import type { ProjectFolder } from './folder.js';

const MAX_FILES = 5000;
const HEAD_BYTES = 8 * 1024;

const KINDS: Partial<Record<string, FileKind>> = {
  '.gxp': 'template',
  '.ebx': 'archive',
  '.js': 'module',
  '.mjs': 'module',
  '.cjs': 'module',
  '.xsd': 'dictionary',
  '.dtd': 'dictionary',
};
const NOT_DATA = /^\.|^node_modules$|^package(-lock)?\.json$|\.(md|png|jpe?g|gif|svg|pdf|ts|gz|tgz|lock|db|sqlite)$/i;

/** Whether a file or folder of this name is shown. */
export const isListed = (name: string): boolean => !NOT_DATA.test(name);

export async function kindOf(project: ProjectFolder, path: string): Promise<FileKind> {
  const head = await project.head(path, HEAD_BYTES);
  return KINDS[extname(path).toLowerCase()] ?? (detectDictionaryKind(head) === undefined ? 'sample' : 'dictionary');
}

/** The project's files, the nearest folders first. A link counts only if it leads to a file inside the project. */
export async function listProject(project: ProjectFolder): Promise<Project> {
  const files: ProjectFile[] = [];
  const folders = [''];
  let cutShort = false;
  for (const folder of folders) {
    const entries = await readdir(join(project.root, folder), { withFileTypes: true }).catch(() => []);
    for (const entry of entries.filter(({ name }) => isListed(name))) {
      const path = folder + entry.name;
      cutShort = files.length + folders.length > MAX_FILES;
      if (cutShort) break;
      const kind = entry.isDirectory() ? undefined : await kindOf(project, path).catch(() => undefined);
      if (kind === 'sample' && /\.zip$/i.test(path)) continue;
      if (kind) files.push({ path, kind });
      else if (entry.isDirectory()) folders.push(`${path}/`);
    }
    if (cutShort) break;
  }
  files.sort((a, b) => a.path.localeCompare(b.path));
  return { name: basename(project.root), folder: project.root, files, cutShort };
}
