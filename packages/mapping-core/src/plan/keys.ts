import { didYouMean, quote } from '@transloom/stream-core';
import type { GroupRule } from '../mapping.js';
import { type GroupPlan, type Key, type LeafPlan, type RulePlan, termsOf } from './plan.js';
import type { Problems } from './problems.js';
import { hasTotal } from './term.js';

const isText = (rule: RulePlan): rule is LeafPlan =>
  rule.kind === 'leaf' && (rule.type === 'Content' || rule.type === 'CDATA');

/** The leaves that give each child of a group's node its value, by that child's name. */
function namedValues(rules: readonly RulePlan[]): [string, LeafPlan][] {
  return rules.flatMap((rule): [string, LeafPlan][] => {
    if (rule.kind === 'leaf') return rule.type === 'Variable' ? [] : [[rule.name, rule]];
    return rule.visible ? rule.children.filter(isText).map((leaf) => [rule.name, leaf]) : namedValues(rule.children);
  });
}

function findKeys(
  rule: GroupRule,
  property: 'unique' | 'sort' | 'groupBy',
  group: GroupPlan,
  problems: Problems,
): Key[] {
  const own = [...group.attributes, ...group.children];
  const values = namedValues(property === 'groupBy' ? own.filter(({ kind }) => kind === 'leaf') : own);
  return (rule[property] ?? []).map((key) => {
    const leaves = values.filter(([name, { type }]) => key === name || (type === 'Attribute' && key === `@${name}`));
    if (leaves.length === 0) {
      const names = values.map(([name]) => name);
      const reason = `"${property}" names ${quote(key)}, but the group has no such value.${didYouMean(key, names)}`;
      problems.add(group, property, reason);
    }
    return leaves.map(([, leaf]) => leaf);
  });
}

function findMergeKeys(rule: GroupRule, group: GroupPlan, problems: Problems): LeafPlan[] {
  const adds = (leaf: LeafPlan): boolean => termsOf(leaf).some(hasTotal);
  const keys = group.attributes.filter(({ standsFor }) => standsFor === 'key');
  if (keys.some(adds)) problems.add(group, 'key', 'A group cannot merge by a total over its own members.');
  if (!rule.groupBy?.length) return group.attributes.filter((leaf) => !adds(leaf));
  const leaves = [...new Set([...keys, ...findKeys(rule, 'groupBy', group, problems).flat()])];
  if (leaves.some(adds)) problems.add(group, 'groupBy', 'A group cannot merge by a total over its own members.');
  return [...group.attributes, ...group.children].filter((each): each is LeafPlan =>
    leaves.some((leaf) => leaf === each),
  );
}

function findDirections({ sortType = 'Asc', sort = [] }: GroupRule, group: GroupPlan, problems: Problems): boolean[] {
  const directions = sortType.split(',').map((each) => each.trim());
  if (directions.length === 1) {
    problems.checkChoice(group, 'sortType', sortType, ['None', 'Asc', 'Des']);
    return sort.map(() => sortType === 'Des');
  }
  for (const each of directions) problems.checkChoice(group, 'sortType', each, ['Asc', 'Des']);
  if (directions.length !== sort.length) {
    problems.add(
      group,
      'sortType',
      `"sortType" has ${directions.length} directions, but "sort" has ${sort.length} keys.`,
    );
  }
  return directions.map((each) => each === 'Des');
}

/** Finds the leaves that a group merges, thins out and sorts its instances by. */
export function planKeys(rule: GroupRule, group: GroupPlan, problems: Problems): void {
  if (rule.loop === 'Agg' && group.loops) group.mergeBy = findMergeKeys(rule, group, problems);
  else if (rule.groupBy?.length) problems.add(group, 'groupBy', '"groupBy" needs the loop Agg, below the root.');
  else if (rule.key?.trim()) problems.add(group, 'key', '"key" needs the loop Agg, below the root.');
  if (rule.repeat !== undefined && (rule.repeat || rule.loop !== 'Agg' || rule.key || rule.groupBy?.length)) {
    problems.add(group, 'repeat', 'A group takes only repeat="false", with the loop Agg and no "key" or "groupBy".');
  }
  group.unique = findKeys(rule, 'unique', group, problems);
  group.sort = rule.sortType === 'None' ? [] : findKeys(rule, 'sort', group, problems);
  group.descending = findDirections(rule, group, problems);

  const keys = new Set([...(group.mergeBy ?? []), ...group.unique.flat(), ...group.sort.flat()]);
  const written = new Set<string>();
  for (const attribute of group.attributes) {
    if (!group.visible && !keys.has(attribute) && !attribute.standsFor) {
      problems.add(attribute, 'type', 'An invisible group has no node to carry this attribute.');
    }
    if (attribute.filter) continue;
    const name = `${attribute.namespace?.uri ?? ''} ${attribute.name}`;
    if (written.has(name)) problems.add(attribute, 'name', `The attribute ${quote(attribute.name)} is written twice.`);
    written.add(name);
  }
}
