import type { GroupRule, LeafRule, Rule } from '@transloom/mapping-core';
import { type ReactNode, type Ref, useRef } from 'react';
import { resolveContexts } from '../editing/expression-text.js';
import type { InputStructure } from '../editing/input-structure.js';
import {
  canChangeType,
  changeType,
  contextsAround,
  patchRule,
  renameRule,
  rulesDownTo,
  ruleTree,
  type RuleType,
  ruleTypes,
  typeOf,
} from '../editing/rules.js';
import { keyOf, parentOf } from '../editing/tree.js';
import { ProblemList } from '../results/ProblemList.js';
import type { Session } from '../template/session.js';
import { NAMESPACE } from '../template/TransformProperties.js';
import { CheckField, type Choice, SelectField, TextField } from '../ui/fields.js';
import { Table } from '../ui/Form.js';
import { Panel } from '../ui/Panel.js';
import { ExpressionField } from './ExpressionField.js';
import { KeyList } from './KeyList.js';
import { writesMarkup } from './mapper.js';

type Patch = (changes: Partial<GroupRule> | Partial<LeafRule>, topic?: string) => void;
type ExpressionProperty = 'value' | 'context' | 'filter';

const LOOPS: Choice[] = [
  ['Auto', 'Auto: as its paths repeat'],
  ['True', 'True: always a list'],
  ['False', 'False: once'],
  ['Agg', 'Agg: merge equal instances'],
];

const expressionOf = (rule: Rule | undefined, property: ExpressionProperty): string =>
  (rule as Partial<Record<ExpressionProperty, string>> | undefined)?.[property] ?? '';

function GroupFields({ rule, patch, context }: { rule: GroupRule; patch: Patch; context: ReactNode }): ReactNode {
  const names = rule.rules.map(({ name }) => name);
  const sort = (keys: string[] | undefined): void =>
    patch({ sort: keys, sortType: keys && rule.sortType === 'None' ? 'Asc' : rule.sortType });
  return (
    <>
      <SelectField
        label="Looping"
        value={rule.loop ?? 'Auto'}
        choices={LOOPS}
        onChange={(loop) => patch({ loop: loop as GroupRule['loop'] })}
      />
      {context}
      {(rule.loop === 'Agg' || Boolean(rule.groupBy?.length)) && (
        <KeyList label="Merge by" names={names} value={rule.groupBy} onChange={(groupBy) => patch({ groupBy })} />
      )}
      <KeyList label="Unique keys" names={names} value={rule.unique} onChange={(unique) => patch({ unique })} />
      <KeyList label="Sort by" names={names} value={rule.sort} onChange={sort} />
      {Boolean(rule.sort?.length) && (
        <SelectField
          label="Order"
          value={rule.sortType ?? 'Asc'}
          choices={[
            ['Asc', 'Ascending'],
            ['Des', 'Descending'],
            ['None', 'Not sorted'],
          ]}
          onChange={(order) => patch({ sortType: order as GroupRule['sortType'] })}
        />
      )}
      <CheckField
        label="Visible"
        value={rule.visible !== false}
        onChange={(visible) => patch({ visible: visible ? undefined : false })}
      />
    </>
  );
}

function LeafFields({ rule, patch }: { rule: LeafRule; patch: Patch }): ReactNode {
  if (rule.type === 'Variable') {
    return (
      <SelectField
        label="Action"
        value={rule.action ?? 'ADD'}
        choices={['ADD', 'SET']}
        onChange={(action) => patch({ action: action as LeafRule['action'] })}
      />
    );
  }
  const onChange = (dataType: string): void =>
    patch({ dataType: dataType === 'String' ? undefined : (dataType as LeafRule['dataType']) });
  return (
    <SelectField
      label="Type in JSON"
      value={rule.dataType ?? 'String'}
      choices={['String', 'Number', 'Boolean']}
      onChange={onChange}
    />
  );
}

function NamespaceFields({
  session: { root, rule, selected, document },
  patch,
}: {
  session: Session;
  patch: Patch;
}): ReactNode {
  const declared = [document.mapping, ...rulesDownTo(root, selected)].flatMap((holder) =>
    'namespaces' in holder ? (holder.namespaces ?? []) : [],
  );
  const prefixes = new Set(declared.map(({ prefix }) => prefix).filter(Boolean));
  return (
    <details open={Boolean(rule.namespace) || undefined}>
      <summary>Namespace</summary>
      <SelectField
        label="Prefix"
        value={rule.namespace ?? ''}
        choices={[['', 'None'], ...prefixes]}
        onChange={(prefix) => patch({ namespace: prefix || undefined })}
      />
      {rule.kind === 'group' && (
        <>
          <CheckField
            label="Also for the nodes below"
            value={rule.namespaceScope === 'Subtree'}
            onChange={(all) => patch({ namespaceScope: all ? 'Subtree' : undefined })}
          />
          <Table
            noun="declaration"
            columns={NAMESPACE}
            rows={rule.namespaces ?? []}
            blank={{ prefix: '', uri: '' }}
            onChange={(namespaces, cell) => patch({ namespaces }, cell)}
          />
        </>
      )}
    </details>
  );
}

interface RulePropertiesProps {
  session: Session;
  structure: InputStructure;
  ref: Ref<HTMLDivElement>;
  /** Escape: back to the tree. */
  onLeave: () => void;
}

export function RuleProperties({ session, structure, ref, onLeave }: RulePropertiesProps): ReactNode {
  const { root, rule, selected, apply, preview, document } = session;
  const key = keyOf(selected);
  const patch: Patch = (changes, topic) => apply(patchRule(root, selected, changes), topic && `${key} ${topic}`);
  const problems = session.problems.filter(({ ruleIndexes }) => ruleIndexes && keyOf(ruleIndexes) === key);
  const checked = preview.request && ruleTree.at(preview.request.document.mapping.root, selected);
  const explanation = preview.response?.groups.find(({ ruleIndexes }) => keyOf(ruleIndexes) === key);

  // A name may pass through a sibling's while it is typed, so each keystroke renames from where the typing began.
  const typing = useRef({ from: root, last: root });
  const rename = (name: string): void => {
    const from = typing.current.last === root ? typing.current.from : root;
    const edit = renameRule(from, selected, name);
    typing.current = { from, last: edit.root };
    apply(edit, `${key} name`);
  };

  const expression = (label: string, property: ExpressionProperty, hint: string): ReactNode => {
    const text = expressionOf(rule, property);
    const contexts =
      property !== 'context' ? contextsAround(root, selected) : key ? contextsAround(root, parentOf(selected)) : [];
    return (
      <ExpressionField
        label={label}
        hint={hint}
        value={text}
        onChange={(typed) => patch({ [property]: property === 'value' ? typed : typed || undefined }, property)}
        vocabulary={{ structure, context: resolveContexts(contexts), functions: session.functions }}
        problems={problems.filter((problem) => problem.property === property)}
        isChecked={expressionOf(checked, property) === text}
      />
    );
  };
  const others = problems.filter(({ property }) => !['value', 'context', 'filter'].includes(property ?? ''));
  const variables =
    rule.kind === 'leaf' && rule.type === 'Variable' ? document.mapping.variables?.map(({ name }) => name) : undefined;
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
        {rule.kind === 'leaf' && expression('Value', 'value', "A path, 'text' or @FUNCTION(…)")}
        {rule.kind === 'group' && (
          <GroupFields rule={rule} patch={patch} context={expression('Context', 'context', 'A path to loop over')} />
        )}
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
        {rule.kind === 'leaf' &&
          (rule.type === 'Variable' || rule.dataType !== undefined || /json/i.test(document.output.format)) && (
            <LeafFields rule={rule} patch={patch} />
          )}
        {(writesMarkup(session) || rule.namespace) && <NamespaceFields session={session} patch={patch} />}
        {others.length > 0 && <ProblemList problems={others} />}
        {explanation && (
          <p className="explanation">{[`Written: ${explanation.iterates}.`, ...explanation.waits].join('\n')}</p>
        )}
      </div>
    </Panel>
  );
}
