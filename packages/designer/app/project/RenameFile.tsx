import { PencilLine, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { fileName, withEndingOf } from '../editing/file-names.js';
import { attempt } from '../state/notices.js';
import { deleteFile, listOf, renameFile, usersOf } from '../state/renaming.js';
import { useWorkspace } from '../state/workspace.js';
import type { Command } from '../ui/commands.js';
import { Dialog } from '../ui/Dialog.js';
import { showDialog } from '../ui/dialogs.js';
import { TextField } from '../ui/fields.js';

/** Renaming and deleting. An archive's entry, and work on a file that has gone, have neither. */
export function fileCommands(path: string): Command[] {
  const disabled = !useWorkspace.getState().project?.files.some((file) => file.path === path);
  const rename = (): void => void showDialog((close) => <RenameDialog path={path} onClose={close} />);
  return [
    { label: 'Rename the file', icon: PencilLine, disabled, run: rename },
    { label: 'Delete the file', icon: Trash2, disabled, run: () => attempt(deleteFile(path)) },
  ];
}

function RenameDialog({ path, onClose }: { path: string; onClose: () => void }): ReactNode {
  const [name, setName] = useState(path);
  const [users, setUsers] = useState<string[]>([]);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const start = path.length - fileName(path).length;
    box.current
      ?.querySelector('input')
      ?.setSelectionRange(start, start + fileName(path).replace(/\.[^.]*$/, '').length);
    attempt(usersOf(path).then(setUsers));
  }, [path]);
  const to = withEndingOf(name.trim(), path);
  return (
    <Dialog
      title={`Rename ${fileName(path)}`}
      submit="Rename"
      disabled={!name.trim() || to === path}
      onSubmit={() => renameFile(path, to)}
      onClose={onClose}
    >
      <div ref={box}>
        <TextField
          label="New name"
          value={name}
          onChange={setName}
          hint="A name with a folder, such as old/order.edi, moves the file there."
        />
      </div>
      {users.length > 0 && <p className="prose">The name is also changed in {listOf(users)}.</p>}
    </Dialog>
  );
}
