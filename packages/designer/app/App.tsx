import { type ReactNode, useEffect } from 'react';
import { FileView } from './project/FileView.js';
import { Sidebar } from './project/Sidebar.js';
import { Welcome } from './project/Welcome.js';
import { ProblemList } from './results/ProblemList.js';
import { attempt } from './state/notices.js';
import { importFiles } from './state/transfer.js';
import { lookAtDisk, start, useWorkspace } from './state/workspace.js';
import { Dialogs } from './ui/dialogs.js';
import { Notices } from './ui/Notices.js';
import { Resizable } from './ui/Resizable.js';

export function App(): ReactNode {
  const { project, failure, files, current } = useWorkspace();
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
        <Sidebar project={project} />
      </Resizable>
      <main className="view">{file ? <FileView key={file.path} file={file} /> : <Welcome />}</main>
      <Dialogs />
      <Notices />
    </div>
  );
}
