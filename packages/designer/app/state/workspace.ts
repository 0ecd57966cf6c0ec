import { create } from 'zustand';
import type { Content, FileKind, FormatInfo, OpenedFile, Problem, Project, Starter } from '../../src/protocol.js';
import { type History, record, startHistory } from '../editing/history.js';
import { call, problemsIn } from './api.js';
import { loadDrafts, storeDraft } from './drafts.js';
import { attempt } from './notices.js';

/** A file that is being edited. `content` is what the disk holds. */
export interface OpenFile extends OpenedFile {
  history: History<Content>;
}

interface Workspace {
  project?: Project;
  formats: FormatInfo[];
  starters: Starter[];
  files: ReadonlyMap<string, OpenFile>;
  current?: string;
  /** Rises whenever files on disk may have changed, so that what was read from them is read again. */
  revision: number;
  failure?: Problem[];
}

export const useWorkspace = create<Workspace>(() => ({ formats: [], starters: [], files: new Map(), revision: 0 }));

export const isUnsaved = (file: OpenFile): boolean => file.history.present !== file.content;

/** The paths of the project's files of some kinds. */
export function useFiles(...kinds: FileKind[]): string[] {
  const files = useWorkspace(({ project }) => project?.files) ?? [];
  return files.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path);
}

/** The built-in layouts of a format, as choices of a field. */
export function useStarters(format: string): [reference: string, title: string][] {
  const starters = useWorkspace((workspace) => workspace.starters);
  return starters
    .filter((each) => each.format === format)
    .map(({ reference, title }) => [reference, `Built-in ${title}`]);
}

/** A file as it was read, with any unsaved work on it as one step of undo. */
export function startEditing(opened: OpenedFile, unsaved = opened.content): OpenFile {
  return { ...opened, history: record(startHistory(opened.content), unsaved) };
}

export function putFile(path: string, file: OpenFile | undefined): void {
  const { files, project } = useWorkspace.getState();
  const changed = new Map(files);
  if (file) changed.set(path, file);
  else changed.delete(path);
  useWorkspace.setState({ files: changed });
  const draft = file && isUnsaved(file) ? { content: file.history.present, version: file.version } : undefined;
  if (project) attempt(storeDraft(project.folder, path, draft));
}

export function changeHistory(path: string, change: (history: History<Content>) => History<Content>): void {
  const file = useWorkspace.getState().files.get(path);
  if (file) putFile(path, { ...file, history: change(file.history) });
}

/** What was typed in the Template tab says all only until the template is changed in another way. */
function withTextOutdated(before: Content, after: Content): Content {
  if (before.kind !== 'template' || after.kind !== 'template' || !after.typed || after.typed !== before.typed)
    return after;
  return after.document === before.document ? after : { ...after, typed: { ...after.typed, state: 'outdated' } };
}

/** Puts what has been worked out from a file's content in its place. That is no edit, and no step of undo. */
export function amend(path: string, before: Content, after: Content): void {
  const file = useWorkspace.getState().files.get(path);
  if (file?.history.present !== before) return;
  putFile(path, {
    ...file,
    content: file.content === before ? after : file.content,
    history: { ...file.history, present: after },
  });
}

/** Makes one undoable change to a file. Changes in a row with one `topic` are undone together. */
export function edit(path: string, change: (content: Content) => Content, topic?: string): void {
  changeHistory(path, (history) => record(history, withTextOutdated(history.present, change(history.present)), topic));
}

export async function refreshProject(): Promise<void> {
  const project = await call('project', {});
  useWorkspace.setState(({ revision }) => ({ project, revision: revision + 1 }));
}

/** Reads a file again, and drops any unsaved work on it. */
export async function reloadFile(path: string): Promise<void> {
  putFile(path, startEditing(await call('open', { path })));
}

/** Takes up what changed on disk, unless there is unsaved work. */
async function freshen(path: string): Promise<void> {
  const before = useWorkspace.getState().files.get(path);
  if (before && isUnsaved(before)) return;
  const opened = await call('open', { path });
  const isUntouched = useWorkspace.getState().files.get(path) === before;
  if (isUntouched && opened.version !== before?.version) putFile(path, startEditing(opened));
}

export async function openFile(path: string): Promise<void> {
  await freshen(path);
  useWorkspace.setState({ current: path });
  history.replaceState(null, '', `#${encodeURIComponent(path)}`);
}

/** For when the user comes back from another program, which may have changed files. */
export async function lookAtDisk(): Promise<void> {
  const { current } = useWorkspace.getState();
  await Promise.allSettled([refreshProject(), current === undefined ? undefined : freshen(current)]);
}

async function restoreDrafts(folder: string): Promise<void> {
  for (const [path, { content, version }] of await loadDrafts(folder)) {
    // Work on a file that has since been removed is kept too, and can be saved anew.
    const gone: OpenedFile = { path, version, content: { ...content } };
    const opened = await call('open', { path, asText: content.kind === 'text' }).catch(() => gone);
    // The draft's own version makes saving notice what has changed on disk meanwhile.
    putFile(path, startEditing({ ...opened, version }, content));
  }
}

export async function start(): Promise<void> {
  try {
    const [project, formats, starters] = await Promise.all([
      call('project', {}),
      call('formats', {}),
      call('starters', {}),
    ]);
    const restored = restoreDrafts(project.folder);
    attempt(restored);
    await Promise.allSettled([restored]);
    if (location.hash) await Promise.allSettled([openFile(decodeURIComponent(location.hash.slice(1)))]);
    useWorkspace.setState({ project, formats, starters });
  } catch (error) {
    useWorkspace.setState({ failure: problemsIn(error) });
  }
}
