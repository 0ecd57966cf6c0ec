import { type ReactNode, useMemo, useState } from 'react';
import { DictionaryBuilder } from '../dictionary/DictionaryBuilder.js';
import { rootItem } from '../dictionary/items.js';
import { ProblemList } from '../results/ProblemList.js';
import { edit, type OpenFile } from '../state/workspace.js';
import { TemplateEditor } from '../template/TemplateEditor.js';
import { CodeView, type TextPlace } from '../ui/CodeView.js';
import { ArchiveView } from './ArchiveView.js';
import { FileHeader } from './FileHeader.js';

function TextView({ file: { path, problems, keepReason }, text }: { file: OpenFile; text: string }): ReactNode {
  const [reveal, setReveal] = useState<TextPlace>();
  const change = (typed: string): void => edit(path, () => ({ kind: 'text', text: typed }), 'typing');
  return (
    <>
      {problems && (
        <div className="trial-problems">
          <h3>This file opens as text until these are put right</h3>
          <ProblemList
            problems={problems}
            linkOf={({ location }) =>
              location.line ? { label: 'Show the line', run: () => setReveal({ ...location }) } : undefined
            }
          />
        </div>
      )}
      <CodeView
        label="File text"
        text={text}
        reveal={reveal}
        problems={problems}
        onChange={keepReason === undefined ? change : undefined}
      />
    </>
  );
}

/** The editor for what a file holds. */
export function FileView({ file }: { file: OpenFile }): ReactNode {
  const content = file.history.present;
  const root = useMemo(() => (content.kind === 'dictionary' ? rootItem(content.dictionary) : undefined), [content]);
  if (content.kind === 'template') return <TemplateEditor file={file} document={content.document} />;
  return (
    <>
      <FileHeader file={file} />
      {root && <DictionaryBuilder path={file.path} root={root} />}
      {content.kind === 'archive' && <ArchiveView file={file} entries={content.entries} />}
      {content.kind === 'text' && <TextView file={file} text={content.text} />}
    </>
  );
}
