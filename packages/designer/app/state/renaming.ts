import type { Content, Renamed } from '../../src/protocol.js';
import { fileName } from '../editing/file-names.js';
import { ask } from '../ui/question.js';
import { call } from './api.js';
import { notify } from './notices.js';
import {
  isUnsaved,
  type OpenFile,
  openFile,
  putFile,
  refreshProject,
  startEditing,
  useWorkspace,
} from './workspace.js';

const MOST_NAMED = 5;

export function listOf(paths: string[]): string {
  const rest = paths.length - MOST_NAMED;
  return new Intl.ListFormat('en').format(rest > 1 ? [...paths.slice(0, MOST_NAMED), `${rest} more`] : paths);
}

/** An archive's entries are open under its name and theirs. */
const isPartOf = (path: string, file: string): boolean => path === file || path.startsWith(`${file}#`);
const openFiles = (): OpenFile[] => [...useWorkspace.getState().files.values()];

function drafts(): [string, Content][] {
  return openFiles()
    .filter(isUnsaved)
    .map(({ path, history }) => [path, history.present]);
}

export const usersOf = (path: string): Promise<string[]> => call('usersOf', { path, drafts: drafts() });

/** An open file after a renaming. Where names in it changed, its undo steps go, since they have the old ones. */
async function afterRenaming(file: OpenFile, path: string, { changed, drafts: respelt }: Renamed): Promise<OpenFile> {
  const rewrite = changed.find((each) => each.path === file.path);
  const draft = new Map(respelt).get(file.path);
  if (!rewrite && !draft) return { ...file, path };
  const opened = await call('open', { path, asText: file.content.kind === 'text' && !file.problems });
  if (!isUnsaved(file)) return startEditing(opened);
  // Work that started from an older file than the one that was changed must still notice that when it is saved.
  const version = rewrite?.from === file.version ? rewrite.to : file.version;
  return startEditing({ ...opened, version }, draft ?? file.history.present);
}

/** Renames a file. Unsaved work on it, and on what names it, follows. */
export async function renameFile(from: string, to: string): Promise<void> {
  const renamed = await call('renameFile', { path: from, to, drafts: drafts() });
  const newName = (path: string): string => {
    const [old = '', fresh = ''] = renamed.moves.find(([moved]) => isPartOf(path, moved)) ?? [];
    return fresh + path.slice(old.length);
  };
  const before = openFiles();
  const after = await Promise.all(
    before.map((file) =>
      afterRenaming(file, newName(file.path), renamed).catch(() => ({ ...file, path: newName(file.path) })),
    ),
  );
  for (const file of after) putFile(file.path, file);
  const { current } = useWorkspace.getState();
  if (current !== undefined) await openFile(newName(current)).catch(() => undefined);
  for (const { path } of before) if (newName(path) !== path) putFile(path, undefined);
  await refreshProject();
  const others = renamed.changed.map(({ path }) => path).filter((path) => path !== from);
  const also = others.length > 0 ? `, also in ${listOf(others)}` : '';
  if (renamed.failures.length > 0) notify(renamed.failures.join('\n'), 'failure');
  else notify(`Renamed to ${fileName(to)}${also}`);
}

export async function deleteFile(path: string): Promise<void> {
  const users = await usersOf(path);
  const open = (): OpenFile[] => openFiles().filter((file) => isPartOf(file.path, path));
  const text = [
    `${path} is removed from the disk${open().some(isUnsaved) ? ', and your unsaved work on it is dropped' : ''}.`,
    'This cannot be undone.',
    users.length > 0 ? `${listOf(users)} ${users.length > 1 ? 'need' : 'needs'} it.` : '',
  ].join(' ');
  if (!(await ask({ title: `Delete ${fileName(path)}?`, text, answers: ['Delete'] }))) return;
  await call('deleteFile', { path });
  for (const file of open()) putFile(file.path, undefined);
  if (isPartOf(useWorkspace.getState().current ?? '', path)) {
    useWorkspace.setState({ current: undefined });
    history.replaceState(null, '', '/');
  }
  await refreshProject();
  notify(`Deleted ${fileName(path)}`);
}
