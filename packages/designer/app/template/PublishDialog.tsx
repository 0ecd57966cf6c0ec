import { type ReactNode, useState } from 'react';
import { transformName } from '../editing/file-names.js';
import { call } from '../state/api.js';
import { notify } from '../state/notices.js';
import { packTemplate } from '../state/transfer.js';
import { isUnsaved, type OpenFile, useWorkspace } from '../state/workspace.js';
import { Banner } from '../ui/Banner.js';
import { Dialog } from '../ui/Dialog.js';
import { TextField } from '../ui/fields.js';

/** The address and the token are typed each time, and kept nowhere. */
export function PublishDialog({ file, onClose }: { file: OpenFile; onClose: () => void }): ReactNode {
  const [to, setTo] = useState('');
  const [token, setToken] = useState('');
  const projectName = useWorkspace(({ project }) => project?.name) ?? '';
  const [name, setName] = useState(transformName(file.path, projectName));
  const publish = async (): Promise<void> => {
    const base64 = await packTemplate(file.path);
    if (base64 === undefined) return;
    const live = await call('publish', { base64, name, to: to.trim(), token: token.trim() || undefined });
    const outcome = `Version ${live.version} is ${live.created ? 'now' : 'already'} live at ${live.url}`;
    notify([outcome, ...live.warnings.slice(0, 3).map(({ reason }) => reason)].join('\n'), 'lasting');
  };
  return (
    <Dialog
      title="Publish"
      submit="Publish"
      disabled={isUnsaved(file) || !to.trim()}
      onSubmit={publish}
      onClose={onClose}
    >
      <p className="prose">
        The saved template goes to a Transloom server with its dictionaries, but without its sample.
      </p>
      <TextField label="Server address" hint='The one that "transloom serve" printed.' value={to} onChange={setTo} />
      <TextField secret label="Publishing token" hint="If the server has one." value={token} onChange={setToken} />
      <TextField label="Transform name" value={name} onChange={setName} />
      {isUnsaved(file) && <Banner tone="warning">Save your changes first.</Banner>}
    </Dialog>
  );
}
