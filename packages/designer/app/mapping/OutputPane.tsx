import type { Rule } from '@transloom/mapping-core';
import { Ellipsis, Mail, Plus } from 'lucide-react';
import { type DragEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../src/protocol.js';
import { loopWords } from '../editing/explaining.js';
import { moveRule } from '../editing/moving.js';
import { renameRule, ruleTree } from '../editing/rules.js';
import { moveAll } from '../editing/several.js';
import { type Address, addressOf, isWithin, keyOf } from '../editing/tree.js';
import { dropOn } from '../output/drop.js';
import { envelopeOf, namesPartners } from '../output/envelope.js';
import { EnvelopeDialog } from '../output/EnvelopeDialog.js';
import { TargetNote } from '../output/TargetNote.js';
import { isWritten, type OutputRows } from '../output/use-output-rows.js';
import { attempt } from '../state/notices.js';
import { groundOf } from '../template/use-part.js';
import { Banner } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import type { Command } from '../ui/commands.js';
import { MenuButton } from '../ui/Menu.js';
import { Panel } from '../ui/Panel.js';
import type { Row } from '../ui/rows.js';
import { type DropPlace, Tree } from '../ui/Tree.js';
import { dropAddress, foldCommands } from '../ui/tree-commands.js';
import { useTreeSearch } from '../ui/tree-search.js';
import { useEditedSelection } from '../ui/use-selection.js';
import { mapSeveral, useDraggedInputs } from './dragging.js';
import type { PaneProps } from './InputPane.js';
import { addInput, useClipboard } from './mapper.js';
import { outputCommands } from './output-commands.js';
import { RuleRow } from './RuleRow.js';

interface OutputPaneProps extends PaneProps<Rule> {
  model: OutputRows;
  toggleLines: Command;
  showInput?: () => void;
  editValue: () => void;
}

function worstByRule(problems: Problem[]): Map<string, Problem> {
  const worst = new Map<string, Problem>();
  for (const problem of problems) {
    const key = problem.ruleIndexes && keyOf(problem.ruleIndexes);
    if (key !== undefined && worst.get(key)?.severity !== 'error') worst.set(key, problem);
  }
  return worst;
}

export function OutputPane(props: OutputPaneProps): ReactNode {
  const { session, structure, input, model, treeRef, showInput } = props;
  const { root, selected, select, apply, target } = session;
  const [editsEnvelope, setEditsEnvelope] = useState(false);
  const [renaming, setRenaming] = useState(false);
  const draggedRule = useRef<Address[]>(undefined);
  const selection = useEditedSelection(model.rows, session);
  const clipboard = useClipboard(({ rules }) => rules);
  const problems = useMemo(() => worstByRule(session.problems), [session.problems]);
  const commands = outputCommands({
    session,
    structure,
    input,
    selection,
    clipboard,
    showInput,
    rename: () => setRenaming(true),
  });
  const { add, edit, move, shape, whole } = commands;
  const [searchBox, find] = useTreeSearch('Search the output', model, treeRef, (key) => select(addressOf(key)));

  const finishRenaming = (name?: string): void => {
    if (name !== undefined) apply(renameRule(root, selected, name));
    setRenaming(false);
    treeRef.current?.focus();
  };
  const dropPlace = ({ key, depth, node }: Row<Rule>, pointed: DropPlace): DropPlace | undefined => {
    const place = depth === 0 ? 'on' : pointed;
    // EDI has no place for a node that its dictionary does not name.
    if (useDraggedInputs.getState().inputs.length > 0) return target.isEdi ? 'on' : place;
    if (!draggedRule.current || draggedRule.current.some((from) => isWithin(addressOf(key), from))) return undefined;
    return place === 'on' && node.kind === 'leaf' ? 'after' : place;
  };
  const onDrop = ({ key, expanded }: Row<Rule>, place: DropPlace, { shiftKey }: DragEvent): void => {
    const at = addressOf(key);
    const address = dropAddress(ruleTree, root, at, place, expanded);
    const { inputs } = useDraggedInputs.getState();
    const [dragged, another] = inputs;
    if (another) attempt(mapSeveral(session, inputs, place === 'on' ? at : address, place !== 'on'));
    else if (dragged)
      attempt(place === 'on' ? dropOn(session, dragged, at, shiftKey) : addInput(session, dragged, address));
    else if (draggedRule.current)
      selection.apply(moveAll(root, draggedRule.current, address, (...move) => moveRule(...move, session.top)));
    useDraggedInputs.setState({ inputs: [] });
    draggedRule.current = undefined;
    treeRef.current?.focus();
  };

  const envelope = { label: 'Envelope', icon: Mail, run: () => setEditsEnvelope(true) };
  const hasEnvelope = /^(X12|EDIFACT|HL7)$/.test(root.name);
  const lacksEnvelope =
    hasEnvelope &&
    !namesPartners(envelopeOf(session.document.output)) &&
    session.problems.some(({ code }) => code === 'EDI_BLANK_ENVELOPE_FIELD');
  const tools = (
    <>
      {searchBox}
      {model.writtenOnly && <Button look="icon" {...model.writtenOnly} />}
      <MenuButton label="Add" icon={Plus} sections={[add]} />
      {hasEnvelope && <Button look="icon" {...envelope} />}
      <Button look="icon" {...props.toggleLines} />
      <MenuButton
        label="More output actions"
        icon={Ellipsis}
        sections={[whole, edit, move, shape, foldCommands(model)]}
      />
    </>
  );
  const isBlank = model.rows.every(({ node }) => node.kind === 'group') && model.rows.length < 4 && !model.search;
  return (
    <Panel title="Output" tag={props.format} tools={tools}>
      <Tree
        label="Output structure"
        model={model}
        focusRef={treeRef}
        selected={keyOf(selected)}
        selection={selection}
        nameOf={({ name }) => name}
        onSelect={({ key }) => select(addressOf(key))}
        onActivate={({ node }) => (renaming ? undefined : node.kind === 'leaf' ? props.editValue() : setRenaming(true))}
        commands={[...Object.values(commands).flat(), find, props.cross]}
        menu={{ label: 'Output node', sections: [add.slice(0, 3), edit, move, shape, whole.slice(0, 1)] }}
        onViewport={props.onViewport}
        onDragStart={renaming ? undefined : ({ key }) => (draggedRule.current = selection.draggedFrom(key))}
        onDragEnd={() => (draggedRule.current = undefined)}
        dropPlace={dropPlace}
        onDrop={onDrop}
      >
        {(row) => (
          <RuleRow
            words={
              row.node.kind === 'group' && row.node.context
                ? loopWords(groundOf(session), addressOf(row.key))
                : undefined
            }
            node={target.at(addressOf(row.key))}
            isWritten={isWritten(row)}
            rule={row.node}
            problem={problems.get(row.key)}
            onRenamed={renaming && row.key === keyOf(selected) ? finishRenaming : undefined}
          />
        )}
      </Tree>
      {lacksEnvelope && (
        <Banner tone="info" action={<Button {...envelope} label="Fill in the envelope" />}>
          Who sends this, and to whom?
        </Banner>
      )}
      <TargetNote session={session} />
      {editsEnvelope && <EnvelopeDialog session={session} onClose={() => setEditsEnvelope(false)} />}
      {isBlank && (
        <p className="tip">
          Drag input nodes onto a group to add them, or onto a leaf to map it. From the keyboard, press Enter on an
          input node.
        </p>
      )}
    </Panel>
  );
}
