import type { GroupRule, LeafRule } from '@transloom/mapping-core';
import { type ReactNode, useMemo, useState } from 'react';
import { forEachDistinct, keysOf } from '../editing/distinct.js';
import { doubtAt, forEach, type Reading, writtenFor } from '../editing/dropping.js';
import { loopWords, readingOf } from '../editing/explaining.js';
import { fieldChoices, listChoices } from '../editing/loop-choices.js';
import { scopeAbove, scopeAt } from '../editing/moving.js';
import { ruleTree } from '../editing/rules.js';
import { standsFor } from '../editing/scope.js';
import { parentOf } from '../editing/tree.js';
import { changeReading } from '../output/drop.js';
import { attempt } from '../state/notices.js';
import type { Session } from '../template/session.js';
import { groundOf } from '../template/use-part.js';
import { type Choice, SelectField } from '../ui/fields.js';
import { readingWords } from './asking.js';
import { canWrite } from './mapper.js';

// No path is spelt like these.
const [AUTO, ONCE, DISTINCT, TYPED] = ['(auto)', '(once)', '(distinct)', '(typed)'];

/** How often the selected group is written, as a choice in words. */
export function WrittenField({ session }: { session: Session }): ReactNode {
  const { root, top, selected, apply } = session;
  const ground = groundOf(session);
  const rule = ruleTree.at(root, selected) as GroupRule;
  const [outer, scope] = [scopeAbove(root, selected, top), scopeAt(root, selected, top)];
  const [key] = keysOf(rule);
  const [wantsKey, setWantsKey] = useState(false);
  const lists = useMemo(() => listChoices(outer), [top, outer.contexts.join()]);
  const isDistinct = key !== undefined || wantsKey;
  const fields = useMemo(() => (isDistinct ? fieldChoices(scope) : []), [top, scope.contexts.join(), isDistinct]);

  const words = loopWords(ground, selected);
  const isList = rule.context && rule.loop !== 'False' && rule.loop !== 'Agg';
  const list =
    lists.find(({ path }) => path === rule.context) ??
    lists.find(({ place }) => !rule.context?.includes('[') && standsFor(scope.places[0], place));
  const present = words === 'once' ? ONCE : !rule.context ? AUTO : isList && list ? list.path : TYPED;
  const choices: Choice[] = [
    [AUTO, 'As often as its values repeat'],
    [ONCE, 'Once'],
    ...lists.map(({ path, label }): Choice => [path, `For each ${label}`]),
    ...(present === TYPED && !key
      ? [[TYPED, words?.replace(/^f/, 'F') ?? 'For each match of its context'] as const]
      : []),
    [DISTINCT, 'For each distinct value of…'],
  ];
  const choose = (value: string): void => {
    const chosen = lists.find(({ path }) => path === value);
    setWantsKey(value === DISTINCT);
    if (chosen) apply(forEach(ground, selected, chosen.place, chosen.path));
    else if (value === AUTO || value === ONCE) apply(writtenFor(ground, selected, value === ONCE ? 'once' : 'auto'));
  };
  const chooseKey = (value: string): void => {
    const chosen = fields.find(({ path }) => path === value);
    if (chosen) apply(forEachDistinct(ground, selected, chosen.place));
  };
  return (
    <>
      <SelectField label="Written" value={isDistinct ? DISTINCT : present} choices={choices} onChange={choose} />
      {isDistinct && (
        <SelectField
          label="Distinct value of"
          value={key ?? ''}
          choices={[
            ...(key ? [] : [['', 'Choose a field'] as const]),
            ...fields.map(({ path, label }): Choice => [path, label]),
          ]}
          onChange={chooseKey}
        />
      )}
    </>
  );
}

/** What the selected leaf does where its input has several values. It is offered only where that is so. */
export function SeveralField({ session, rule }: { session: Session; rule: LeafRule }): ReactNode {
  const { root, top, selected } = session;
  const ground = groundOf(session);
  const { place, reading, core = '' } = readingOf(rule, scopeAt(root, selected, top)) ?? {};
  const doubt = place && doubtAt(ground, selected, place);
  if (!doubt) return undefined;
  const group = ruleTree.at(root, doubt.holder ?? parentOf(selected))?.name ?? '';
  const readings = doubt.readings.filter((each) => each === reading || canWrite(session, each));
  const choose = (chosen: string): void => attempt(changeReading(session, { place, reading, core }, chosen as Reading));
  return (
    <SelectField
      label="When there are several"
      value={reading ?? ''}
      choices={[
        ...(reading ? [] : [['', 'Not chosen yet'] as const]),
        ...readings.map((each): Choice => [each, readingWords(each, doubt, group).label]),
      ]}
      onChange={choose}
    />
  );
}
