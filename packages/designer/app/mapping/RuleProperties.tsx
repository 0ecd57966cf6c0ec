import type { Rule } from '@transloom/mapping-core';
import { type ReactNode, type Ref, useRef } from 'react';
import { create } from 'zustand';
import { loopWords, sentenceFor } from '../editing/explaining.js';
import { withValue } from '../editing/leaf-value.js';
import { scopeAbove, scopeAt } from '../editing/moving.js';
import { rootOf } from '../editing/parts.js';
import { type Ground, placesIn } from '../editing/reading.js';
import {
  canChangeType,
  changeType,
  patchRule,
  renameRule,
  ruleTree,
  type RuleType,
  ruleTypes,
  typeOf,
} from '../editing/rules.js';
import { type Address, keyOf } from '../editing/tree.js';
import { inputPutter } from '../expression/putting.js';
import { ProblemList } from '../results/ProblemList.js';
import type { Session } from '../template/session.js';
import { groundOf } from '../template/use-part.js';
import { SelectField, TextField } from '../ui/fields.js';
import { Panel } from '../ui/Panel.js';
import { ExpressionField } from './ExpressionField.js';
import { SeveralField, WrittenField } from './LoopFields.js';
import { writesMarkup } from './mapper.js';
import { GroupFields, LeafFields, NamespaceFields, type Patch, RepeatField, SortFields } from './rule-fields.js';

type ExpressionProperty = 'value' | 'context' | 'filter' | 'file' | 'key';

const expressionOf = (rule: Rule | undefined, property: ExpressionProperty): string =>
  (rule as Partial<Record<ExpressionProperty, string>> | undefined)?.[property] ?? '';

/** Whoever opens the further properties keeps them open from rule to rule. */
const useMore = create(() => ({ isOpen: false }));

const FURTHER = ['context', 'file', 'key'];

function hasFurtherSettings(ground: Ground, address: Address): boolean {
  const rule = ruleTree.at(ground.root, address);
  if (rule?.kind !== 'group') return rule?.repeat !== undefined;
  const isUntold = rule.context && !/^for each (?!matching)/.test(loopWords(ground, address) ?? '');
  return [isUntold, rule.use, rule.unique?.length, rule.file].some(Boolean);
}

interface RulePropertiesProps {
  session: Session;
  ref: Ref<HTMLDivElement>;
  /** Escape: back to the tree. */
  onLeave: () => void;
}

export function RuleProperties({ session, ref, onLeave }: RulePropertiesProps): ReactNode {
  const { root, top, part, rule, selected, apply, preview, document } = session;
  const key = keyOf(selected);
  const patch: Patch = (changes, topic) => apply(patchRule(root, selected, changes), topic && `${key} ${topic}`);
  const problems = session.problems.filter(({ ruleIndexes }) => ruleIndexes && keyOf(ruleIndexes) === key);
  const checkedRoot = preview.request && rootOf(preview.request.document.mapping, part);
  const checked = checkedRoot && ruleTree.at(checkedRoot, selected);
  const sentence = sentenceFor(groundOf(session), selected);
  const showsMore = useMore(({ isOpen }) => isOpen);
  // What the sentence does not tell is shown, and stays in view while it is being changed.
  const hasMore = useRef(false);
  hasMore.current ||=
    hasFurtherSettings(groundOf(session), selected) ||
    problems.some(({ property }) => FURTHER.includes(property ?? ''));

  // A name may pass through a sibling's while it is typed, so each keystroke renames from where the typing began.
  const typing = useRef({ from: root, last: root, property: '' });
  const startOf = (property: string): Rule =>
    typing.current.last === root && typing.current.property === property ? typing.current.from : root;
  const rename = (name: string): void => {
    const from = startOf('name');
    const edit = renameRule(from, selected, name);
    typing.current = { from, last: edit.root, property: 'name' };
    apply(edit, `${key} name`);
  };

  // So does a value, whose filter follows it through the half-typed paths.
  const setValue = (value: string): void => {
    const from = startOf('value');
    const before = ruleTree.at(from, selected);
    const { filter } = before?.kind === 'leaf' ? withValue(before, value) : rule;
    const edit = patchRule(root, selected, { value, filter });
    typing.current = { from, last: edit.root, property: 'value' };
    apply(edit, `${key} value`);
  };

  const expression = (label: string, property: ExpressionProperty, hint: string): ReactNode => {
    const text = expressionOf(rule, property);
    const scope = (property === 'context' ? scopeAbove : scopeAt)(root, selected, top);
    const onChange = (typed: string): void =>
      property === 'value'
        ? setValue(typed)
        : patch({ [property]: typed || undefined, ...(property === 'key' && { repeat: undefined }) }, property);
    return (
      <ExpressionField
        label={label}
        hint={hint}
        value={text}
        onChange={onChange}
        onInput={inputPutter(session, property, text, onChange)}
        vocabulary={{
          structure: scope.structure,
          context: scope.places[0]?.steps ?? [],
          find: (path) => placesIn(path, scope)[0],
          functions: session.functions,
          withEscapes: document.mapping.escapeCharSupport,
        }}
        problems={problems.filter((problem) => problem.property === property)}
        isChecked={expressionOf(checked, property) === text}
      />
    );
  };
  const others = problems.filter(({ property }) => !['value', 'filter', ...FURTHER].includes(property ?? ''));
  const variables =
    rule.kind === 'leaf' && rule.type === 'Variable' ? document.mapping.variables?.map(({ name }) => name) : undefined;
  if (part.kind === 'fragment' && selected.length === 0) {
    return (
      <Panel title="Fragment">
        <div ref={ref} className="inspector">
          <TextField label="Name" value={rule.name} onChange={(name) => patch({ name }, 'name')} />
          <p className="sentence">Each group that uses {rule.name} gets these rules, read from its own context.</p>
        </div>
      </Panel>
    );
  }
  return (
    <Panel title="Rule">
      <div
        ref={ref}
        className="inspector"
        onKeyDown={(event) =>
          event.key === 'Escape' && !event.defaultPrevented && !(event.target as Element).closest('dialog') && onLeave()
        }
      >
        <div className="pair">
          <TextField label="Name" value={rule.name} suggestions={variables} onChange={rename} />
          <SelectField
            label="Type"
            value={typeOf(rule)}
            choices={ruleTypes.filter((type) => canChangeType(rule, selected, type))}
            onChange={(type) => apply(changeType(root, selected, type as RuleType))}
          />
        </div>
        {sentence && <p className="sentence">{sentence}</p>}
        {others.length > 0 && <ProblemList problems={others} />}
        {rule.kind === 'leaf' && expression('Value', 'value', "A path, 'text' or @FUNCTION(…)")}
        {rule.kind === 'leaf' && <SeveralField session={session} rule={rule} />}
        {rule.kind === 'group' && selected.length > 0 && <WrittenField session={session} />}
        {expression('Filter', 'filter', 'A condition')}
        {rule.filter && (
          <SelectField
            label="When the filter holds"
            value={rule.filterAction ?? 'Show'}
            choices={[
              ['Show', 'Write the node'],
              ['Hide', 'Leave the node out'],
            ]}
            onChange={(action) => patch({ filterAction: action as Rule['filterAction'] })}
          />
        )}
        {rule.kind === 'group' && <SortFields rule={rule} patch={patch} />}
        {rule.kind === 'leaf' &&
          (rule.type === 'Variable' || rule.dataType !== undefined || /json/i.test(document.output.format)) && (
            <LeafFields rule={rule} patch={patch} />
          )}
        <details
          open={showsMore || hasMore.current}
          onToggle={({ currentTarget }) => hasMore.current || useMore.setState({ isOpen: currentTarget.open })}
        >
          <summary>More</summary>
          {rule.kind === 'group' && expression('Context', 'context', 'A path to loop over')}
          {rule.kind === 'leaf' ? (
            <RepeatField rule={rule} patch={patch} />
          ) : (
            <GroupFields session={session} rule={rule} patch={patch} />
          )}
          {rule.kind === 'group' && rule.loop === 'Agg' && expression('Key', 'key', 'What merged instances share')}
          {rule.kind === 'group' && expression('File name', 'file', 'Each is written to a file of this name')}
        </details>
        {(writesMarkup(session) || rule.namespace) && <NamespaceFields session={session} patch={patch} />}
      </div>
    </Panel>
  );
}
