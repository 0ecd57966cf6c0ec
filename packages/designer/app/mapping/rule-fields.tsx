import type { GroupRule, LeafRule } from '@transloom/mapping-core';
import type { ReactNode } from 'react';
import { rulesDownTo } from '../editing/rules.js';
import { NamespaceTable } from '../template/NamespaceTable.js';
import type { Session } from '../template/session.js';
import { CheckField, type Choice, SelectField } from '../ui/fields.js';
import { KeyList } from './KeyList.js';

/** Changes the selected rule. Changes in a row with one `topic` are undone together. */
export type Patch = (changes: Partial<GroupRule> | Partial<LeafRule>, topic?: string) => void;

const LOOPS: Choice[] = [
  ['Auto', 'Auto: as its paths repeat'],
  ['True', 'True: always a list'],
  ['False', 'False: once'],
  ['Agg', 'Agg: merge equal instances'],
];

/** How a group loops, merges and sorts. */
export function GroupFields({
  rule,
  patch,
  context,
}: {
  rule: GroupRule;
  patch: Patch;
  context: ReactNode;
}): ReactNode {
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

/** A variable's action, or another leaf's type. */
export function LeafFields({ rule, patch }: { rule: LeafRule; patch: Patch }): ReactNode {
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

/** A rule's prefix, and what a group declares. */
export function NamespaceFields({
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
          <NamespaceTable rows={rule.namespaces} onChange={(namespaces, cell) => patch({ namespaces }, cell)} />
        </>
      )}
    </details>
  );
}
