import { BookPlus, FilePlus, PackagePlus, Upload } from 'lucide-react';
import { call } from '../state/api.js';
import { ask, attempt } from '../state/notices.js';
import { importFiles } from '../state/transfer.js';
import { openFile, refreshProject } from '../state/workspace.js';
import type { Command } from '../ui/commands.js';
import { useShortcuts } from '../ui/use-shortcuts.js';

export type ProjectCommands = Record<'transform' | 'dictionary' | 'archive' | 'importFiles', Command>;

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

export function useProjectCommands(create: (what: 'transform' | 'dictionary') => void): ProjectCommands {
  const commands = {
    transform: { label: 'New transform', icon: FilePlus, keys: 'Alt+Shift+N', run: () => create('transform') },
    dictionary: { label: 'New dictionary', icon: BookPlus, run: () => create('dictionary') },
    archive: { label: 'New archive', icon: PackagePlus, run: () => attempt(newArchive()) },
    importFiles: { label: 'Import files', icon: Upload, run: chooseFiles },
  };
  useShortcuts([commands.transform]);
  return commands;
}
