import { ArrowRight, CircleDashed, Copy, Crosshair, FileInput, Hourglass, ListFilter, Settings2 } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import type { InputNode, InputStructure } from '../editing/input-structure.js';
import { isField } from '../editing/reading.js';
import { nounOf, titleOf } from '../editing/wording.js';
import { dropOn } from '../output/drop.js';
import { ProblemList } from '../results/ProblemList.js';
import { attempt } from '../state/notices.js';
import type { Session } from '../template/session.js';
import { Empty } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import type { Command } from '../ui/commands.js';
import { Panel } from '../ui/Panel.js';
import { Tree, type Viewport } from '../ui/Tree.js';
import { foldCommands } from '../ui/tree-commands.js';
import { useTreeSearch } from '../ui/tree-search.js';
import type { SearchedRows } from '../ui/use-rows.js';
import { useSelection } from '../ui/use-selection.js';
import { inputsOf, mapSeveral, useDraggedInputs } from './dragging.js';
import { glimpseOf, InputDetails, inputName, InputRow } from './InputRow.js';
import { ruleFor, useClipboard, writesMarkup } from './mapper.js';

/** What the builder gives each of its two trees. */
export interface PaneProps<Node> {
  session: Session;
  structure: InputStructure;
  input: InputNode | undefined;
  format: string;
  model: SearchedRows<Node>;
  onViewport: (viewport: Viewport) => void;
  treeRef: RefObject<HTMLDivElement | null>;
  /** Moves the focus to the other tree. */
  cross: Command;
}

interface InputPaneProps extends PaneProps<InputNode> {
  onSelect: (key: string) => void;
  /** The keys of the nodes that the selected rule reads. */
  read: ReadonlySet<string>;
  isUnread: (place: InputNode) => boolean;
  sampleOnly: Omit<Command, 'label'>;
  unreadOnly: Omit<Command, 'label'>;
  /** The call that gave the structure, unless an earlier pass did. */
  source: Session['structure'] | undefined;
  onSetUp: () => void;
}

export function InputPane(props: InputPaneProps): ReactNode {
  const { session, structure, input, model, treeRef } = props;
  const selection = useSelection(model.rows, input?.key, undefined);
  const inputs = inputsOf(selection.rows);
  const map = (node: InputNode | undefined, alternative: boolean): void => {
    if (inputs.length > 1 && !alternative) attempt(mapSeveral(session, inputs, session.selected));
    else if (node) attempt(dropOn(session, node, session.selected, alternative));
  };
  const copy = (): void => {
    const copies = inputs.map((each) => ruleFor(each, writesMarkup(session)));
    attempt(Promise.all(copies).then((rules) => useClipboard.setState({ rules })));
  };
  const drag = (dragged: InputNode[]): void => useDraggedInputs.setState({ inputs: dragged });
  const { name, kind } = session.rule;
  const each = input && (isField(input) ? `distinct ${titleOf(input)}` : nounOf(input));
  const commands: Command[] = [
    {
      label: kind === 'group' ? `Add to ${name}` : `Map to ${name}`,
      icon: ArrowRight,
      keys: 'Enter',
      run: () => map(input, false),
    },
    {
      label: kind === 'group' ? `One ${name} for each ${each}` : `Join to the value of ${name}`,
      icon: Crosshair,
      keys: 'Shift+Enter',
      run: () => map(input, true),
    },
    { label: 'Copy', icon: Copy, keys: 'Ctrl+C', run: copy },
  ];
  const [searchBox, find] = useTreeSearch('Search the input', model, treeRef, props.onSelect);
  const { response, failure, status = 'done' } = props.source ?? {};
  const problems = failure ?? response?.problems ?? [];

  const tools = (
    <>
      {searchBox}
      <Button look="icon" label="Only what the sample has" icon={ListFilter} {...props.sampleOnly} />
      <Button look="icon" label="Only values that no rule reads" icon={CircleDashed} {...props.unreadOnly} />
      {foldCommands(model).map((command) => (
        <Button key={command.label} look="icon" {...command} />
      ))}
    </>
  );
  return (
    <Panel title="Input" tag={props.format} tools={tools}>
      {structure.root ? (
        <Tree
          label="Input structure"
          model={model}
          focusRef={treeRef}
          selected={input?.key}
          selection={selection}
          shown={kind === 'leaf' ? [...props.read][0] : undefined}
          indent={10}
          nameOf={inputName}
          onSelect={({ key }) => props.onSelect(key)}
          onActivate={({ node }) => map(node, false)}
          commands={[...commands, find, props.cross]}
          menu={{ label: 'Input node', sections: [commands, foldCommands(model)] }}
          onViewport={props.onViewport}
          onDragStart={(row) => drag(selection.rows.includes(row) ? inputs : [row.node])}
          onDragEnd={() => drag([])}
        >
          {({ node, key, expanded }) => (
            <InputRow
              node={node.node}
              isRead={props.read.has(key)}
              isUnread={props.isUnread(node)}
              glimpse={expanded ? undefined : glimpseOf(node.node, structure.nodes)}
            />
          )}
        </Tree>
      ) : status !== 'done' ? (
        <Empty icon={Hourglass}>Reading…</Empty>
      ) : (
        <Empty icon={FileInput} action={<Button label="Open the properties" icon={Settings2} run={props.onSetUp} />}>
          Choose a sample or a structure file to see the input here.
        </Empty>
      )}
      {structure.root && <InputDetails place={input} />}
      {problems.length > 0 && <ProblemList problems={problems.slice(0, 2)} />}
    </Panel>
  );
}
