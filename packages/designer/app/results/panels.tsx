import {
  CircleCheck,
  CircleSlash,
  FileQuestionMark,
  Hourglass,
  LoaderCircle,
  Play,
  ShieldAlert,
  Square,
  TriangleAlert,
  Zap,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Excerpt } from '../../src/protocol.js';
import { namesAt } from '../editing/rules.js';
import type { Address } from '../editing/tree.js';
import type { Session } from '../template/session.js';
import { Empty } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import { CodeView, type TextPlace } from '../ui/CodeView.js';
import type { LineNote } from '../ui/line-notes.js';
import { ProblemList } from './ProblemList.js';

export interface ResultProps {
  session: Session;
  onRule: (address: Address) => void;
}

/** Says why there is no output. */
export function NoRun({ session: { needsTrust, preview, problems, document } }: { session: Session }): ReactNode {
  if (needsTrust) return <Empty icon={ShieldAlert}>Nothing has run yet.</Empty>;
  if (preview.status === 'cancelled') return <Empty icon={CircleSlash}>The preview was cancelled.</Empty>;
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) return <Empty icon={TriangleAlert}>{error.reason}</Empty>;
  return document.sample ? (
    <Empty icon={Hourglass}>Running…</Empty>
  ) : (
    <Empty icon={FileQuestionMark}>Choose a sample under Properties to see the output here.</Empty>
  );
}

export function ExcerptView({
  label,
  excerpt,
  reveal,
  notes,
}: {
  label: string;
  excerpt: Excerpt;
  reveal?: TextPlace;
  notes?: LineNote[];
}): ReactNode {
  return (
    <>
      <CodeView label={label} text={excerpt.text} reveal={reveal} notes={notes} />
      {excerpt.cutShort && <p className="footnote">Only the start is shown.</p>}
    </>
  );
}

export function Problems({ session: { problems, root, preview }, onRule }: ResultProps): ReactNode {
  if (problems.length === 0)
    return preview.response ? (
      <Empty icon={CircleCheck}>No problems.</Empty>
    ) : (
      <Empty icon={Hourglass}>Not checked yet.</Empty>
    );
  return (
    <ProblemList
      problems={problems}
      linkOf={({ ruleIndexes }) => ruleIndexes && { label: namesAt(root, ruleIndexes), run: () => onRule(ruleIndexes) }}
    />
  );
}

const MAX_GROUPS = 300;

/** Lets the paths in a text wrap between their steps. */
const wrapping = (text: string): ReactNode =>
  text.split(/(?<=\/)/).flatMap((part, index) => [part, <wbr key={index} />]);

export function Explain({ session, onRule }: ResultProps): ReactNode {
  const groups = session.preview.response?.groups ?? [];
  if (groups.length === 0) return <NoRun session={session} />;
  return (
    <div className="scroll">
      <table className="listing groups" aria-label="Groups">
        <thead>
          <tr>
            <th>Group</th>
            <th>Iterates</th>
            <th>Output</th>
            <th>What waits, and why</th>
          </tr>
        </thead>
        <tbody>
          {groups.slice(0, MAX_GROUPS).map(({ rule, ruleIndexes, iterates, streams, waits }, index) => (
            <tr key={index}>
              <td>
                <button type="button" className="link" onClick={() => onRule(ruleIndexes)}>
                  {wrapping(rule)}
                </button>
              </td>
              <td>{wrapping(iterates)}</td>
              <td>
                <span className={`tag ${streams ? 'success' : 'warning'}`}>{streams ? 'Streams' : 'Waits'}</span>
              </td>
              <td className="note">{wrapping(waits.join('\n'))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {groups.length > MAX_GROUPS && <p className="footnote">Only the first groups are shown.</p>}
    </div>
  );
}

export function RunControls({
  session: { preview, live, setLive, run, needsTrust, document },
}: {
  session: Session;
}): ReactNode {
  const isRunning = preview.status === 'running';
  const finished = preview.response?.run;
  const isStale = preview.request !== undefined && preview.request.document !== document;
  return (
    <>
      <span className="note run-state" data-state={isRunning ? 'running' : 'idle'}>
        {isRunning ? (
          <LoaderCircle className="spin" />
        ) : isStale ? (
          'Out of date'
        ) : (
          finished && `${finished.milliseconds} ms`
        )}
      </span>
      <Button look="icon" label="Run as I edit" icon={Zap} pressed={live} run={() => setLive(!live)} />
      <Button look="icon" label="Run" icon={Play} keys="Ctrl+Enter" disabled={needsTrust} run={run} />
      <Button look="icon" label="Cancel the preview" icon={Square} disabled={!isRunning} run={preview.cancel} />
    </>
  );
}
