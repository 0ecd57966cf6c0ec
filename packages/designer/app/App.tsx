import { type ReactNode, useEffect, useState } from 'react';
import { FileView } from './project/FileView.js';
import { NewDictionary } from './project/NewDictionary.js';
import { NewTransform } from './project/NewTransform.js';
import { useProjectCommands } from './project/project-commands.js';
import { RenameFile } from './project/RenameFile.js';
import { Sidebar } from './project/Sidebar.js';
import { Welcome } from './project/Welcome.js';
import { ProblemList } from './results/ProblemList.js';
import { attempt } from './state/notices.js';
import { importFiles } from './state/transfer.js';
import { lookAtDisk, start, useWorkspace } from './state/workspace.js';
import { Notices } from './ui/Notices.js';
import { Resizable } from './ui/Resizable.js';

export function App(): ReactNode {
  const { project, failure, files, current } = useWorkspace();
  const [creating, setCreating] = useState<'transform' | 'dictionary'>();
  const commands = useProjectCommands(setCreating);
  useEffect(() => {
    void start();
    const onFocus = (): void => void lookAtDisk();
    addEventListener('focus', onFocus);
    return () => removeEventListener('focus', onFocus);
  }, []);

  if (!project) {
    return <main className="welcome">{failure && <ProblemList problems={failure} />}</main>;
  }
  const file = current === undefined ? undefined : files.get(current);
  return (
    <div
      className="across"
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDropCapture={(event) => {
        if (event.dataTransfer.files.length === 0) return;
        event.preventDefault();
        event.stopPropagation();
        attempt(importFiles([...event.dataTransfer.files]));
      }}
    >
      <title>{`${current ?? project.name} · Transloom designer`}</title>
      <Resizable name="the project" side="left" initial={224}>
        <Sidebar project={project} commands={commands} />
      </Resizable>
      <main className="view">{file ? <FileView key={file.path} file={file} /> : <Welcome commands={commands} />}</main>
      {creating === 'transform' && <NewTransform files={project.files} onClose={() => setCreating(undefined)} />}
      {creating === 'dictionary' && <NewDictionary onClose={() => setCreating(undefined)} />}
      <RenameFile />
      <Notices />
    </div>
  );
}
