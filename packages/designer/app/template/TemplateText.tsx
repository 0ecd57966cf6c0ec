import { CodeXml, Undo2 } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../src/protocol.js';
import { rootOf } from '../editing/parts.js';
import { ProblemList } from '../results/ProblemList.js';
import { useCall } from '../state/use-call.js';
import { edit } from '../state/workspace.js';
import { Banner } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import { CodeView, type TextPlace } from '../ui/CodeView.js';
import type { Session } from './session.js';
import { placeInText } from './text-places.js';
import type { TypedText } from './use-typed-text.js';

function setTyped(path: string, text: string | undefined, topic?: string): void {
  const typed = text === undefined ? undefined : { text, state: 'unread' as const };
  edit(path, (content) => (content.kind === 'template' ? { ...content, typed } : content), topic);
}

/** Stands over the other views while the typed text cannot be read. */
export function MistakesBanner({ path, onShow }: { path: string; onShow?: () => void }): ReactNode {
  const actions = (
    <>
      {onShow && <Button label="Show the text" icon={CodeXml} run={onShow} />}
      <Button label="Go back to the last sound template" icon={Undo2} run={() => setTyped(path, undefined)} />
    </>
  );
  return (
    <Banner tone="warning" action={actions}>
      The template's text has a mistake. What you typed is kept, and the other views wait until it is put right.
    </Banner>
  );
}

/** The template as text, with each problem marked at its place. */
export function TemplateText({ session, typed }: { session: Session; typed: TypedText }): ReactNode {
  const { path, document } = session;
  const [reveal, setReveal] = useState<TextPlace>();
  const isTyped = typed.text !== undefined;
  const written = useCall(
    'templateText',
    useMemo(() => (isTyped ? undefined : { path, document, base: typed.base }), [path, document, isTyped, typed.base]),
  );
  // The editor stays while the next text is awaited, and with it the cursor.
  const last = useRef<string>(undefined);
  const text = (last.current = typed.text ?? (written.status === 'done' ? written.response?.text : last.current));

  // A template that was edited in the other views knows only where its rules stood in the file.
  const reread = useCall(
    'readTemplate',
    useMemo(() => (isTyped || text === undefined ? undefined : { path, text }), [path, text, isTyped]),
  );
  const placed = isTyped ? document : reread.response;
  const mistakes = typed.mistakes ?? reread.failure;
  const problems = useMemo((): Problem[] => {
    if (mistakes) return mistakes.map((mistake) => ({ ...mistake, excerpt: undefined }));
    const lines = text?.split(/\r\n?|\n/) ?? [];
    const isAsChecked = JSON.stringify(placed) === JSON.stringify(session.preview.request?.document);
    return session.problems.map((problem) => {
      const keepsPlace = isAsChecked && !problem.ruleIndexes && problem.location.file === path;
      return {
        ...(keepsPlace ? problem : placeInText(problem, placed && rootOf(placed.mapping, session.part), lines)),
        excerpt: undefined,
      };
    });
  }, [mistakes, session.problems, placed]);

  if (text === undefined) return written.failure ? <ProblemList problems={written.failure} /> : null;
  const linkOf = ({ location }: Problem): { label: string; run: () => void } | undefined =>
    location.line === undefined
      ? undefined
      : { label: `Go to line ${location.line}`, run: () => setReveal({ ...location }) };
  return (
    <>
      <CodeView
        label="Template text"
        text={text}
        reveal={reveal}
        problems={problems}
        onChange={(changed) => setTyped(path, changed, 'typing')}
      />
      {problems.length > 0 && (
        <div className="trial-problems">
          <ProblemList problems={problems} linkOf={linkOf} />
        </div>
      )}
      {typed.mistakes && <MistakesBanner path={path} />}
    </>
  );
}
