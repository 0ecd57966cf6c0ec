import { type ReactNode, useState } from 'react';
import { fileName } from '../editing/file-names.js';
import { call } from '../state/api.js';
import { notify } from '../state/notices.js';
import { saveFile } from '../state/saving.js';
import { isUnsaved, refreshProject, useWorkspace } from '../state/workspace.js';
import type { Session } from '../template/session.js';
import { Dialog } from '../ui/Dialog.js';
import { TextField } from '../ui/fields.js';

/** Keeps the sample and its result beside the template, where `transloom test` finds them. */
export function SaveTest({ session, onClose }: { session: Session; onClose: () => void }): ReactNode {
  const { path, document, preview } = session;
  const [name, setName] = useState(fileName(document.sample?.path ?? '').replace(/\..*/, ''));
  const save = async (): Promise<void> => {
    await saveFile(path);
    const file = useWorkspace.getState().files.get(path);
    if (!file || isUnsaved(file)) throw new Error('The template was not saved, so neither was the test.');
    const { files } = await call('saveTest', { path, name: name.trim(), trusted: preview.request?.trusted === true });
    await refreshProject();
    notify(`Saved ${files.map(fileName).join(' and ')}`);
  };
  return (
    <Dialog title="Save as a test" submit="Save the test" disabled={!name.trim()} onSubmit={save} onClose={onClose}>
      <p className="note">
        This saves the template, a copy of its sample and the result. From then on, <code>transloom test</code> tells
        you when the result changes.
      </p>
      <TextField label="Name of the test" value={name} onChange={setName} />
    </Dialog>
  );
}
