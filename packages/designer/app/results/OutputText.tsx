import { type ReactNode, useMemo } from 'react';
import type { Address } from '../editing/tree.js';
import type { Session } from '../template/session.js';
import { Banner } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import type { LineNote } from '../ui/line-notes.js';
import { ExcerptView, NoRun, type ResultProps } from './panels.js';

function SetAside({ session: { problems }, onRule }: ResultProps): ReactNode {
  const [first, ...others] = problems.filter(({ isSetAside }) => isSetAside);
  const address = first?.ruleIndexes;
  if (!first) return undefined;
  return (
    <Banner tone="error" action={address && <Button label="Show the rule" run={() => onRule(address)} />}>
      {`Shown without ${first.location.rule?.replace(/.*\//, '') ?? 'one rule'}${others.length > 0 ? ' and others' : ''}, `}
      which would stop a run. {first.reason}
    </Banner>
  );
}

/** An output that looks whole may still be wrong, so a warning stands right above it. */
function Warned({ session: { problems }, onRule }: ResultProps): ReactNode {
  const [first, ...others] = problems.filter(({ severity, outputLine }) => severity === 'warning' && !outputLine);
  const address = first?.ruleIndexes;
  if (!first || problems.some(({ isSetAside }) => isSetAside)) return undefined;
  return (
    <Banner tone="warning" action={address && <Button label="Show the rule" run={() => onRule(address)} />}>
      {first.reason}
      {others.length > 0 && ` Problems lists ${others.length} more.`}
    </Banner>
  );
}

function useFaults({ problems }: Session, onRule: (address: Address) => void): LineNote[] {
  return useMemo(
    () =>
      problems.flatMap(({ outputLine: line, reason: text, ruleIndexes }) =>
        line === undefined ? [] : { line, text, onClick: ruleIndexes && (() => onRule(ruleIndexes)) },
      ),
    [problems],
  );
}

/** What the template wrote, with each fault under its line. */
export function OutputText({ session, onRule }: ResultProps): ReactNode {
  const run = session.preview.response?.run;
  const notes = useFaults(session, onRule);
  if (!run || (run.failed && !run.output.text)) return <NoRun session={session} />;
  return (
    <>
      <SetAside session={session} onRule={onRule} />
      <Warned session={session} onRule={onRule} />
      <ExcerptView label="Output text" excerpt={run.output} notes={notes} />
      {run.failed && <p className="footnote error">The run failed, so this is not the whole output. See Problems.</p>}
    </>
  );
}
