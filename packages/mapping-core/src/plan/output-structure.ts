import type { Structure } from '@transloom/stream-core';
import { groupBy } from '@transloom/stream-core/internal';
import type { GroupPlan, RulePlan } from './plan.js';

/** The rules that write a node's child elements, each with whether it can write several. */
function elementsOf(group: GroupPlan, repeated: boolean | undefined): [RulePlan, boolean | undefined][] {
  // Leaves that run for each cycle or member nearly always give one value, so they are not promised to be arrays.
  const leavesRunAgain = group.instances.kind === 'innerCycles' || group.mergeBy !== undefined;
  return group.children.flatMap((rule): [RulePlan, boolean | undefined][] => {
    if (rule.kind === 'leaf') {
      const runsAgain = leavesRunAgain && !group.mergeBy?.includes(rule);
      return rule.type === 'Element'
        ? [[rule, repeated || rule.repeat === true || (runsAgain ? undefined : false)]]
        : [];
    }
    const several = repeated || (!rule.isSingle && (rule.loops || group.mergeBy !== undefined));
    return rule.visible ? [[rule, several]] : elementsOf(rule, several);
  });
}

/** What a deeper level of an invisible group writes stands beside what the levels above it wrote. */
export function markRepeating(group: GroupPlan): void {
  for (const [rule] of elementsOf(group, true)) rule.repeats = true;
}

/** The items that share each name, in the order of the first ones. */
function byName<Item extends { name: string }>(items: readonly Item[]): Item[][] {
  return [...groupBy(items, ({ name }) => name).values()];
}

function structureOf(rule: RulePlan): Structure {
  const known = rule.kind === 'group' ? rule.structure : { type: rule.valueType };
  return { ...known, name: rule.name, repeats: rule.repeats ?? false };
}

const hasStandIn = ({ children }: GroupPlan): boolean =>
  children.some((rule) => rule.kind === 'group' && !rule.visible && (rule.expand !== undefined || hasStandIn(rule)));

/** Works out what a visible group writes, and which of its children may repeat. Writers lay columns and arrays out by it. */
export function planOutput(group: GroupPlan): void {
  const elements = elementsOf(group, false);
  for (const [rule, repeats] of elements) rule.repeats = repeats;
  // A stand-in hides what its rules will write.
  if (hasStandIn(group)) group.structure.open = true;
  group.structure.attributes = group.attributes.filter(({ standsFor }) => !standsFor).map(structureOf);
  group.structure.children = byName(elements.map(([rule]) => rule)).map((rules) => {
    if (rules.length > 1) {
      const several = rules.some((rule) => rule.kind === 'group' || rule.repeats);
      for (const rule of rules) rule.repeats = several || undefined;
    }
    return rules.map(structureOf).reduce(merge);
  });
}

function merge(first: Structure, second: Structure): Structure {
  const both = (part: 'children' | 'attributes'): Structure[] | undefined =>
    (first[part] ?? second[part]) &&
    byName([...(first[part] ?? []), ...(second[part] ?? [])]).map((namesakes) => namesakes.reduce(merge));
  return {
    ...first,
    repeats: first.repeats || second.repeats,
    children: both('children'),
    attributes: both('attributes'),
  };
}
