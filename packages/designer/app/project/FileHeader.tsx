import { Copy, Download, Ellipsis, Redo2, RotateCcw, Save, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileName, folderOf } from '../editing/file-names.js';
import { redo, undo } from '../editing/history.js';
import { attempt } from '../state/notices.js';
import { discardChanges, saveCopy, saveFile } from '../state/saving.js';
import { exportFile } from '../state/transfer.js';
import { changeHistory, isUnsaved, type OpenFile } from '../state/workspace.js';
import { Banner } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import type { Command } from '../ui/commands.js';
import { MenuButton } from '../ui/Menu.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { fileCommands } from './RenameFile.js';

interface FileHeaderProps {
  file: OpenFile;
  /** Further ones for its menu. */
  commands?: Command[];
  buttons?: ReactNode;
  children?: ReactNode;
}

export function FileHeader({ file, commands = [], buttons, children }: FileHeaderProps): ReactNode {
  const { path, history, keepReason, content } = file;
  const unsaved = isUnsaved(file);
  const back = {
    label: 'Undo',
    icon: Undo2,
    keys: 'Ctrl+Z',
    disabled: history.past.length === 0,
    run: () => changeHistory(path, undo),
  };
  const forth = {
    label: 'Redo',
    icon: Redo2,
    keys: 'Ctrl+Y',
    disabled: history.future.length === 0,
    run: () => changeHistory(path, redo),
  };
  const isImport = keepReason !== undefined && content.kind === 'dictionary';
  const save = {
    label: isImport ? 'Save as new' : 'Save',
    icon: Save,
    keys: 'Ctrl+S',
    disabled: !unsaved && !isImport,
    run: () => attempt(isImport ? saveCopy(file) : saveFile(path)),
  };
  useShortcuts([back, forth, { ...forth, keys: 'Ctrl+Shift+Z' }, save]);
  const isEdited = content.kind === 'text' ? keepReason === undefined : content.kind !== 'archive';
  const editing = [
    { label: 'Save a copy', icon: Copy, run: () => attempt(saveCopy(file)) },
    { label: 'Discard changes', icon: RotateCcw, disabled: !unsaved, run: () => attempt(discardChanges(file)) },
  ];
  const download = {
    label: 'Export the file',
    icon: Download,
    disabled: unsaved,
    run: () => attempt(exportFile(path)),
  };
  return (
    <>
      <header className="file-header">
        <div className="file-title" title={path}>
          <h1>{fileName(path)}</h1>
          <small>{folderOf(path)}</small>
        </div>
        <span
          className="unsaved"
          role="img"
          aria-label="Unsaved"
          style={{ visibility: unsaved ? undefined : 'hidden' }}
        />
        {children}
        <div className="tools">
          {isEdited && <Button look="icon" {...back} />}
          {isEdited && <Button look="icon" {...forth} />}
          <MenuButton
            label="More file actions"
            icon={Ellipsis}
            sections={[isEdited ? editing : [], [download, ...commands], fileCommands(path)]}
          />
          {buttons}
          {isEdited && <Button look="primary" {...save} />}
        </div>
      </header>
      {keepReason !== undefined && <Banner tone="info">{keepReason}</Banner>}
    </>
  );
}
