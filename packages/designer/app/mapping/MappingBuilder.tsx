import { Spline } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { STEP_SEPARATOR } from '../editing/expression-text.js';
import { InputStructure } from '../editing/input-structure.js';
import { linksOf, unreadTest } from '../editing/links.js';
import { keyOf } from '../editing/tree.js';
import { useOutputRows } from '../output/use-output-rows.js';
import { ResultsDock } from '../results/TestResults.js';
import { useCall } from '../state/use-call.js';
import { useWorkspace } from '../state/workspace.js';
import { findFormat, type Session } from '../template/session.js';
import { Resizable } from '../ui/Resizable.js';
import type { Viewport } from '../ui/Tree.js';
import { InputPane } from './InputPane.js';
import { Lines } from './Lines.js';
import { OutputPane } from './OutputPane.js';
import { PartBar } from './PartBar.js';
import { RuleProperties } from './RuleProperties.js';
import { useInputRows } from './use-input-rows.js';

const UNSEEN: Viewport = { top: 0, height: 0 };

interface ShownInput {
  whole: InputStructure;
  source?: Session['structure'];
  format: string;
}

/** The tree that the input pane shows: the input of the part that is being edited, or a side input. */
function useShownInput({ path, document, top, structure }: Session, name: string | undefined): ShownInput {
  const lookup = document.lookups?.find((each) => each.name === name);
  const side = useCall(
    'structure',
    useMemo(
      () => lookup && { path, side: lookup, sample: lookup.file ? { path: lookup.file } : undefined },
      [path, lookup],
    ),
  );
  const nodes = side.response?.nodes;
  const whole = useMemo(() => (lookup ? new InputStructure(nodes ?? [], name) : top.structure), [lookup, nodes, top]);
  if (lookup) return { whole, source: side, format: lookup.format };
  const isOwn = top.structure.nodes === structure.response?.nodes || !top.structure.root;
  return isOwn ? { whole, source: structure, format: document.input.format } : { whole, format: 'The pass before' };
}

export function MappingBuilder({ session, onSetUp }: { session: Session; onSetUp: () => void }): ReactNode {
  const { root, top, part, document } = session;
  const formats = useWorkspace((workspace) => workspace.formats);
  const [sampleOnly, setSampleOnly] = useState(true);
  const [unreadOnly, setUnreadOnly] = useState(false);
  const [sideInput, setSideInput] = useState<string>();
  const [showsLines, setShowsLines] = useState(true);
  const [inputKey, setInputKey] = useState<string>();
  const [inputView, setInputView] = useState(UNSEEN);
  const [outputView, setOutputView] = useState(UNSEEN);
  const [inputTree, outputTree, properties] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
  ];

  const { whole, source, format } = useShownInput(session, sideInput);
  const canNarrow = whole.root?.node.inSample === true && whole.nodes.some(({ inSample }) => !inSample);
  const structure = useMemo(
    () => (canNarrow && sampleOnly ? whole.onlySample() : whole),
    [whole, canNarrow, sampleOnly],
  );
  const input = inputKey === undefined ? undefined : structure.at(inputKey.split(STEP_SEPARATOR));
  const selected = keyOf(session.selected);
  const links = useMemo(() => linksOf(root, top, whole), [root, top, whole]);
  const isUnread = useMemo(() => unreadTest(links), [links]);
  const read = useMemo(
    () =>
      new Set(links.filter(({ rule, kind }) => rule === selected && kind !== 'predicate').map((link) => link.input)),
    [links, selected],
  );
  const inputRows = useInputRows(structure, links, inputKey, unreadOnly ? isUnread : undefined);
  const outputRows = useOutputRows(session);

  const [firstRead] = read;
  const showInput = (): void => {
    if (!structure.at(firstRead?.split(STEP_SEPARATOR) ?? [])) setSampleOnly(false);
    inputRows.setSearch('');
    setInputKey(firstRead);
  };
  const titleOf = (name: string): string => findFormat(formats, name)?.title ?? name;
  const shared = { session, structure, input };
  return (
    <div className="across">
      <div className="view">
        <PartBar session={session} sideInput={whole.sideInput} onSideInput={setSideInput} />
        <div className="across trees">
          <InputPane
            {...shared}
            format={titleOf(format)}
            model={inputRows}
            onViewport={setInputView}
            treeRef={inputTree}
            cross={{ label: 'Go to the output', keys: 'Ctrl+Right', run: () => outputTree.current?.focus() }}
            onSelect={setInputKey}
            read={read}
            isUnread={isUnread}
            source={source}
            unreadOnly={{ pressed: unreadOnly, run: () => setUnreadOnly(!unreadOnly) }}
            sampleOnly={{
              disabled: !canNarrow,
              pressed: canNarrow && sampleOnly,
              run: () => setSampleOnly(!sampleOnly),
            }}
            onSetUp={onSetUp}
          />
          {showsLines && (
            <Lines
              links={links}
              input={{ rows: inputRows.rows, viewport: inputView, selected: inputKey }}
              output={{ rows: outputRows.rows, viewport: outputView, selected }}
            />
          )}
          <OutputPane
            {...shared}
            format={titleOf(document.output.format)}
            model={outputRows}
            onViewport={setOutputView}
            treeRef={outputTree}
            cross={{ label: 'Go to the input', keys: 'Ctrl+Left', run: () => inputTree.current?.focus() }}
            toggleLines={{
              label: 'Mapping lines',
              icon: Spline,
              pressed: showsLines,
              run: () => setShowsLines(!showsLines),
            }}
            showInput={firstRead === undefined ? undefined : showInput}
            editValue={() => properties.current?.querySelector<HTMLElement>('.cm-content')?.focus()}
          />
        </div>
        <Resizable name="the preview" side="bottom" initial={230}>
          <ResultsDock session={session} onRule={session.select} />
        </Resizable>
      </div>
      <Resizable name="the rule's properties" side="right" initial={310}>
        <RuleProperties
          key={`${part.kind} ${part.index} ${selected}`}
          ref={properties}
          session={session}
          onLeave={() => outputTree.current?.focus()}
        />
      </Resizable>
    </div>
  );
}
