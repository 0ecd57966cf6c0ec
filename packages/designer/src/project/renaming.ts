import { existsSync } from 'node:fs';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { parseEbixReference } from '@transloom/ebix-archive';
import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { problemsOf } from '../problem.js';
import type { Content, ProjectFile, Renamed, RequestOf } from '../protocol.js';
import { type ProjectFolder, versionOf } from './folder.js';
import { isListed, listProject } from './listing.js';
import { type Respell, respellDocument, respellText } from './references.js';
import { codecOf } from './text-codec.js';

/** Old names, and what each becomes. */
type Moves = ReadonlyMap<string, string>;

const SAVED_TEST = /\.(?:input|expected)\.[^./]+$/;
const stemOf = (template: string): string => template.replace(/\.gxp$/i, '.');

/** How the file at `path` names others once the moves are made. What names no file, such as `standard`, stays. */
function respellerFor({ root }: ProjectFolder, path: string, moves: Moves): Respell {
  const [folder, newFolder] = [posix.dirname(path), posix.dirname(moves.get(path) ?? path)];
  return (reference, isModule) => {
    const { file = reference, entry } = parseEbixReference(reference) ?? {};
    const target = relative(root, resolve(root, folder, file.replaceAll('\\', '/'))).replaceAll(sep, '/');
    const isLeftBehind = folder !== newFolder && file !== '' && !isAbsolute(file) && existsSync(join(root, target));
    if (!moves.has(target) && !isLeftBehind) return reference;
    const name = relative(join(root, newFolder), join(root, moves.get(target) ?? target)).replaceAll(sep, '/');
    const lead = (isModule ?? false) || file.startsWith('./') ? './' : '';
    return (name.startsWith('../') ? name : lead + name) + (entry === undefined ? '' : `#${entry}`);
  };
}

function respellContent(content: Content, respell: Respell): Content {
  if (content.kind === 'text') return { ...content, text: respellText(content.text, respell) };
  if (content.kind !== 'template') return content;
  const { document, typed } = content;
  return {
    ...content,
    document: respellDocument(document, respell),
    typed: typed && { ...typed, text: respellText(typed.text, respell) },
  };
}

interface Rewrite {
  path: string;
  version: string;
  bytes: Buffer;
}

/** The templates and dictionaries that the moves change, as they would then be. */
async function planRewrites(project: ProjectFolder, files: ProjectFile[], moves: Moves): Promise<Rewrite[]> {
  const rewrites: Rewrite[] = [];
  for (const { path } of files.filter(({ kind }) => kind === 'template' || kind === 'dictionary')) {
    const bytes = await project.read(path);
    const { text, isUnicode, encode } = codecOf(bytes);
    const changed = respellText(text, respellerFor(project, path, moves), !isUnicode);
    if (changed !== text) rewrites.push({ path, version: versionOf(bytes), bytes: encode(changed) });
  }
  return rewrites;
}

/** The unsaved work that the moves change, as it would then be. */
function planDrafts(
  project: ProjectFolder,
  files: ProjectFile[],
  drafts: [string, Content][],
  moves: Moves,
): [string, Content][] {
  return drafts.flatMap(([path, content]) => {
    const isData = files.some((file) => file.path === path && (file.kind === 'sample' || file.kind === 'module'));
    const changed = isData ? content : respellContent(content, respellerFor(project, path, moves));
    return JSON.stringify(changed) === JSON.stringify(content) ? [] : [[path, changed]];
  });
}

/** The other files that name one, on disk or in unsaved work. */
export async function usersOf(project: ProjectFolder, { path, drafts }: RequestOf<'usersOf'>): Promise<string[]> {
  const { files } = await listProject(project);
  const moves = new Map([[path, `${path}.moved`]]);
  const saved = (await planRewrites(project, files, moves)).map((rewrite) => rewrite.path);
  const unsaved = planDrafts(project, files, drafts, moves).map(([user]) => user);
  return [...new Set([...saved, ...unsaved])].filter((user) => user !== path).sort();
}

/** `orders.rush.input.edi` belongs to `orders.gxp` by its name, so it has to follow. */
function savedTestsOf(path: string, to: string, files: ProjectFile[]): [string, string][] {
  const templates = files.filter(({ kind }) => kind === 'template').map((file) => file.path);
  const ownerOf = (name: string): string | undefined =>
    templates.filter((each) => name.startsWith(stemOf(each))).sort((a, b) => b.length - a.length)[0];
  return files
    .map((file) => file.path)
    .filter((name) => SAVED_TEST.test(name) && posix.dirname(name) === posix.dirname(path) && ownerOf(name) === path)
    .map((name) => [name, stemOf(to) + name.slice(stemOf(path).length)]);
}

function checkName(path: string, to: string): void {
  const ending = /\.(gxp|ebx)$/i.exec(path)?.[0].toLowerCase();
  if (ending !== undefined && !to.toLowerCase().endsWith(ending))
    throw errors.error('DESIGNER_BAD_REQUEST', `The name must end in ${ending}, which tells what the file is.`);
  if (/[#\p{Cc}]|\/$/u.test(to) || isAbsolute(to) || !to.split('/').every(isListed))
    throw errors.error(
      'DESIGNER_BAD_REQUEST',
      `The designer could not list a file named ${quote(to)}. Choose another name.`,
    );
}

/** Renames a file, and changes every template and dictionary of the project that names it. */
export async function renameFile(project: ProjectFolder, request: RequestOf<'renameFile'>): Promise<Renamed> {
  const [path, to] = [request.path, posix.normalize(request.to.replaceAll('\\', '/'))];
  project.locate(to);
  checkName(path, to);
  const { files, cutShort } = await listProject(project);
  if (cutShort) {
    const reason =
      'This folder has too many files to find all that name this one. Start the designer in a smaller one.';
    throw errors.error('DESIGNER_TOO_LARGE', reason);
  }
  const moves = new Map([[path, to], ...savedTestsOf(path, to, files)]);
  const rewrites = await planRewrites(project, files, moves);
  const renamed: Renamed = {
    moves: [...moves],
    changed: [],
    drafts: planDrafts(project, files, request.drafts, moves),
    failures: [],
  };
  await project.move(moves);
  for (const { path: old, version, bytes } of rewrites) {
    try {
      renamed.changed.push({
        path: old,
        from: version,
        to: await project.write(moves.get(old) ?? old, bytes, version),
      });
    } catch (error) {
      renamed.failures.push(`${old} still has the old name. ${problemsOf(error)[0]?.reason ?? ''}`);
    }
  }
  return renamed;
}
