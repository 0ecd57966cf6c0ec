import { BookPlus, FilePlus, PackagePlus, Upload } from 'lucide-react';
import { call } from '../state/api.js';
import { attempt } from '../state/notices.js';
import { importFiles } from '../state/transfer.js';
import { openFile, refreshProject } from '../state/workspace.js';
import type { Command } from '../ui/commands.js';
import { showDialog } from '../ui/dialogs.js';
import { ask } from '../ui/question.js';
import { NewDictionary } from './NewDictionary.js';
import { NewTransform } from './NewTransform.js';

function chooseFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => attempt(importFiles([...(input.files ?? [])]));
  input.click();
}

async function newArchive(): Promise<void> {
  const text = 'An Ebix archive holds dictionaries and templates in one file.';
  const answer = await ask({
    title: 'New archive',
    text,
    field: { label: 'File name', value: 'archive.ebx' },
    answers: ['Create'],
  });
  if (!answer) return;
  const path = answer.value.replace(/(\.ebx)?$/i, '.ebx');
  await call('changeArchive', { path, version: null });
  await refreshProject();
  await openFile(path);
}

const newTransform = (): void => void showDialog((close) => <NewTransform onClose={close} />);
const newDictionary = (): void => void showDialog((close) => <NewDictionary onClose={close} />);

export const projectCommands = {
  transform: { label: 'New transform', icon: FilePlus, keys: 'Alt+Shift+N', run: newTransform },
  dictionary: { label: 'New dictionary', icon: BookPlus, run: newDictionary },
  archive: { label: 'New archive', icon: PackagePlus, run: () => attempt(newArchive()) },
  importFiles: { label: 'Import files', icon: Upload, run: chooseFiles },
} satisfies Record<string, Command>;
