import { BookmarkCheck, FileQuestionMark } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Session } from '../template/session.js';
import { Empty } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import type { TextPlace } from '../ui/CodeView.js';
import { showDialog } from '../ui/dialogs.js';
import { Panel } from '../ui/Panel.js';
import { Resizable } from '../ui/Resizable.js';
import { Tabs } from '../ui/Tabs.js';
import { Origin } from './Origin.js';
import { OutputText } from './OutputText.js';
import { ExcerptView, Explain, NoRun, Problems, type ResultProps, RunControls } from './panels.js';
import { ProblemCount } from './ProblemList.js';
import { SaveTest } from './SaveTest.js';
import { valueAt, ValueTree } from './ValueTree.js';

const PAGES = ['Output', 'Values', 'Problems', 'Explain', 'Sample'] as const;
type Page = (typeof PAGES)[number];

function Sample({ session, reveal }: { session: Session; reveal?: TextPlace }): ReactNode {
  const sample = session.structure.response?.sample;
  return sample ? (
    <ExcerptView label="Sample text" excerpt={sample} reveal={reveal} />
  ) : (
    <Empty icon={FileQuestionMark}>There is no sample.</Empty>
  );
}

interface ValuesProps extends ResultProps {
  onInput: (place: TextPlace) => void;
  /** Choosing a value shows its input at once. */
  follows?: boolean;
}

function Values({ session, onRule, onInput, follows }: ValuesProps): ReactNode {
  const [selected, setSelected] = useState<string>();
  const values = session.preview.response?.run?.values;
  if (!values?.root) return <NoRun session={session} />;
  const select = (key: string): void => {
    setSelected(key);
    const input = valueAt(values, key)?.origin?.inputs[0];
    if (follows && input) onInput({ ...input });
  };
  return (
    <div className={follows ? 'view traced' : 'across traced'}>
      <ValueTree
        label="Output values"
        values={values}
        selected={selected}
        onSelect={select}
        onActivate={({ origin }) => origin && onRule(origin.ruleIndexes)}
      />
      <Origin session={session} node={valueAt(values, selected)} onRule={onRule} onInput={onInput} />
    </div>
  );
}

/** The results on tabs: under the Mapping Builder, all of them. */
export function ResultsDock({ session, onRule, pages = PAGES }: ResultProps & { pages?: readonly Page[] }): ReactNode {
  const [page, setPage] = useState(pages[0] ?? 'Output');
  const [reveal, setReveal] = useState<TextPlace>();
  const run = session.preview.response?.run;
  const runs = run?.failed === false && !session.problems.some(({ isSetAside }) => isSetAside);
  const showInput = (place: TextPlace): void => {
    setReveal(place);
    setPage('Sample');
  };
  const tabs = pages.map((name) => ({
    name,
    badge: name === 'Problems' && <ProblemCount problems={session.problems} />,
  }));
  return (
    <section className="panel" aria-label="Preview">
      <header>
        <Tabs label="Results" tabs={tabs} current={page} onChange={setPage} />
        <div className="tools">
          <RunControls session={session} />
          <Button
            look="icon"
            label="Save as a test"
            icon={BookmarkCheck}
            disabled={!runs}
            run={() => void showDialog((close) => <SaveTest session={session} onClose={close} />)}
          />
        </div>
      </header>
      <div className="view" role="tabpanel" aria-label={page}>
        {page === 'Output' && <OutputText session={session} onRule={onRule} />}
        {page === 'Values' && <Values session={session} onRule={onRule} onInput={showInput} />}
        {page === 'Problems' && <Problems session={session} onRule={onRule} />}
        {page === 'Explain' && <Explain session={session} onRule={onRule} />}
        {page === 'Sample' && <Sample session={session} reveal={reveal} />}
      </div>
    </section>
  );
}

export function TestResults({ session, onRule }: ResultProps): ReactNode {
  const [reveal, setReveal] = useState<TextPlace>();
  return (
    <>
      <div className="across">
        <Panel title="Sample" tag={session.document.sample?.path}>
          <Sample session={session} reveal={reveal} />
        </Panel>
        <Panel title="Output">
          <OutputText session={session} onRule={onRule} />
        </Panel>
        <Panel title="Values">
          <Values follows session={session} onRule={onRule} onInput={setReveal} />
        </Panel>
      </div>
      <Resizable name="the problems" side="bottom" initial={200}>
        <ResultsDock session={session} onRule={onRule} pages={['Problems', 'Explain']} />
      </Resizable>
    </>
  );
}
