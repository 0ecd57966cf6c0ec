import type { GroupRule, LeafRule } from '@transloom/mapping-core';
import { Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import { extractFragment } from '../editing/parts.js';
import { rulesDownTo } from '../editing/rules.js';
import { NamespaceTable } from '../template/NamespaceTable.js';
import type { Session } from '../template/session.js';
import { Button } from '../ui/Button.js';
import { CheckField, type Choice, SelectField, TextField } from '../ui/fields.js';
import { KeyList } from './KeyList.js';

/** Changes the selected rule. Changes in a row with one `topic` are undone together. */
export type Patch = (changes: Partial<GroupRule> | Partial<LeafRule>, topic?: string) => void;

const LOOPS: Choice[] = [
  ['Auto', 'Auto: as its paths repeat'],
  ['True', 'True: always a list'],
  ['False', 'False: once'],
  ['Agg', 'Agg: merge equal instances'],
];

/** The keys that a group's instances are sorted by, each with its direction. */
export function SortFields({ rule, patch }: { rule: GroupRule; patch: Patch }): ReactNode {
  const { sort = [], sortType = 'Asc' } = rule;
  const given = sortType.split(',').map((each) => each.trim());
  const directionOf = (key: string): string => given[given.length > 1 ? sort.indexOf(key) : 0] ?? 'Asc';
  const set = (keys: string[] | undefined, directions: string[]): void => {
    const each = directions.map((direction) => (direction === 'Des' ? 'Des' : 'Asc'));
    patch({ sort: keys, sortType: (new Set(each).size > 1 ? each.join(',') : each[0]) as GroupRule['sortType'] });
  };
  const isOff = sortType === 'None' && sort.length > 0;
  return (
    <>
      <KeyList
        label="Sort by"
        names={rule.rules.map(({ name }) => name)}
        value={rule.sort}
        onChange={(keys) => set(keys, keys?.map((key) => (sort.includes(key) ? directionOf(key) : 'Asc')) ?? [])}
      />
      {sort.map((key, index) => (
        <SelectField
          key={index}
          label={sort.length > 1 ? `Order of ${key}` : 'Order'}
          value={directionOf(key)}
          choices={[['Asc', 'Ascending'], ['Des', 'Descending'], ...(isOff ? [['None', 'Not sorted'] as const] : [])]}
          onChange={(direction) => set(sort, sort.map(directionOf).with(index, direction))}
        />
      ))}
    </>
  );
}

/** How a group loops and merges in the engine's own terms, and the fragment that it uses. */
export function GroupFields({ session, rule, patch }: { session: Session; rule: GroupRule; patch: Patch }): ReactNode {
  const { document, part, selected, change } = session;
  const { fragments = [] } = document.mapping;
  const names = rule.rules.map(({ name }) => name);
  const extract = (): void => {
    change((before) => ({ ...before, mapping: extractFragment(before.mapping, part, selected) }));
    session.showPart({ kind: 'fragment', index: fragments.length });
  };
  return (
    <>
      <SelectField
        label="Looping"
        value={rule.loop ?? 'Auto'}
        choices={LOOPS}
        onChange={(loop) => patch({ loop: loop as GroupRule['loop'], repeat: undefined, key: undefined })}
      />
      {(rule.loop === 'Agg' || Boolean(rule.groupBy?.length)) && (
        <KeyList
          label="Merge by"
          names={names}
          value={rule.groupBy}
          onChange={(groupBy) => patch({ groupBy, repeat: undefined })}
        />
      )}
      <KeyList label="Unique keys" names={names} value={rule.unique} onChange={(unique) => patch({ unique })} />
      <CheckField
        label="Visible"
        value={rule.visible !== false}
        onChange={(visible) => patch({ visible: visible ? undefined : false })}
      />
      <TextField
        label="Fragment"
        placeholder="None"
        hint="Its rules come after the group's own."
        suggestions={fragments.map(({ name }) => name)}
        value={rule.use ?? ''}
        onChange={(use) => patch({ use: use || undefined }, 'use')}
      />
      {!rule.use && rule.rules.length > 0 && (
        <Button label="Make a fragment of its rules" icon={Puzzle} run={extract} />
      )}
    </>
  );
}

/** Whether a leaf is written for each match. */
export function RepeatField({ rule, patch }: { rule: LeafRule; patch: Patch }): ReactNode {
  return (
    <SelectField
      label="Repeat"
      value={String(rule.repeat ?? '')}
      choices={[
        ['', 'As the output format has it'],
        ['true', 'Write it for each match'],
        ['false', 'Write only the first match'],
      ]}
      onChange={(repeat) => patch({ repeat: repeat ? repeat === 'true' : undefined })}
    />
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
      choices={['String', ['StringOrNull', 'String, or null if empty'], 'Number', 'Boolean']}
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
