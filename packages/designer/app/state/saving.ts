import type { Content } from '../../src/protocol.js';
import { copyName, fileName, folderOf, joinPath } from '../editing/file-names.js';
import { ask } from '../ui/question.js';
import { call, hasCode } from './api.js';
import { notify } from './notices.js';
import { isUnsaved, type OpenFile, openFile, putFile, refreshProject, reloadFile, useWorkspace } from './workspace.js';

export async function createFile(path: string, content: Content): Promise<void> {
  await call('save', { path, content, version: null });
  await refreshProject();
  await openFile(path);
}

/** The copy stays in the same folder, so that the file names inside a template still hold. */
export async function saveCopy({ path, history, keepReason }: OpenFile): Promise<void> {
  const isImport = keepReason !== undefined && history.present.kind === 'dictionary';
  const answer = await ask({
    title: 'Save a copy',
    text: keepReason ?? 'The copy goes into the same folder, and takes your unsaved work with it.',
    field: { label: 'File name', value: copyName(path, isImport) },
    answers: ['Save'],
  });
  if (!answer) return;
  await createFile(joinPath(folderOf(path), fileName(answer.value)), history.present);
  putFile(path, undefined);
}

async function dropChanges(path: string): Promise<void> {
  try {
    await reloadFile(path);
  } catch (error) {
    if (!hasCode(error, 'DESIGNER_NO_FILE')) throw error;
    putFile(path, undefined);
  }
}

async function settleConflict(file: OpenFile): Promise<void> {
  const answer = await ask({
    title: 'The file has changed on disk',
    text: `${file.path} is no longer as it was when you opened it, so nothing was saved.`,
    answers: ['Discard my changes', 'Save a copy'],
  });
  if (answer?.button === 'Save a copy') await saveCopy(file);
  else if (answer) await dropChanges(file.path);
}

const underWay = new Set<string>();

export async function saveFile(path: string): Promise<void> {
  const file = useWorkspace.getState().files.get(path);
  if (!file || !isUnsaved(file) || underWay.has(path)) return;
  if (file.keepReason !== undefined) return saveCopy(file);
  const content = file.history.present;
  underWay.add(path);
  try {
    const { version } = await call('save', { path, content, version: file.version });
    // Typing may have gone on during the call.
    const { history } = useWorkspace.getState().files.get(path) ?? file;
    putFile(path, { ...file, version, content, history: { ...history, topic: undefined } });
    notify(`Saved ${fileName(path)}`);
  } catch (error) {
    if (!hasCode(error, 'DESIGNER_CONFLICT')) throw error;
    await settleConflict(file);
  } finally {
    underWay.delete(path);
  }
  // A template or dictionary that came as text may be sound now.
  if (file.problems && content === useWorkspace.getState().files.get(path)?.history.present) await reloadFile(path);
  await refreshProject();
}

export async function discardChanges(file: OpenFile): Promise<void> {
  const text = `${file.path} is read from disk again. This cannot be undone.`;
  if (await ask({ title: 'Discard your changes?', text, answers: ['Discard'] })) await dropChanges(file.path);
}
