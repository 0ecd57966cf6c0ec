// A mapping has more than one tree of rules: one for each pass, and one for each fragment.
import type { GroupRule, Mapping, Rule } from '@transloom/mapping-core';
import type { StructureNode } from '../../src/protocol.js';
import { contextsAround, ruleTree } from './rules.js';
import { type Address, freeName } from './tree.js';

/** The first pass has the index 0. */
export interface Part {
  kind: 'pass' | 'fragment';
  index: number;
}

export const FIRST_PASS: Part = { kind: 'pass', index: 0 };

export const isSamePart = (one: Part, other: Part): boolean => one.kind === other.kind && one.index === other.index;
export const passesOf = ({ root, passes = [] }: Mapping): GroupRule[] => [root, ...passes];

/** A fragment is edited as a group of its name. */
export function rootOf(mapping: Mapping, { kind, index }: Part): GroupRule | undefined {
  if (kind === 'pass') return passesOf(mapping)[index];
  const fragment = mapping.fragments?.[index];
  return fragment && { kind: 'group', name: fragment.name, rules: fragment.rules };
}

export function withPasses(mapping: Mapping, [root = mapping.root, ...passes]: GroupRule[]): Mapping {
  return { ...mapping, root, passes: passes.length > 0 ? passes : undefined };
}

/** Has every group that uses a fragment follow it to a new name. */
function withUsesRenamed(mapping: Mapping, from: string, to: string): Mapping {
  const rename = <Each extends Rule>(rule: Each): Each =>
    rule.kind === 'leaf' ? rule : { ...rule, use: rule.use === from ? to : rule.use, rules: rule.rules.map(rename) };
  const fragments = mapping.fragments?.map((each) => ({ ...each, rules: each.rules.map(rename) }));
  return { ...withPasses(mapping, passesOf(mapping).map(rename)), fragments };
}

export function withRoot(mapping: Mapping, { kind, index }: Part, root: GroupRule): Mapping {
  if (kind === 'pass') return withPasses(mapping, passesOf(mapping).with(index, root));
  const { fragments = [] } = mapping;
  const before = fragments[index];
  if (!before) return mapping;
  // With the name of another, the groups that use the two could not be told apart again.
  const others = fragments.filter((each) => each !== before).map(({ name }) => name);
  const name = freeName(root.name || before.name, others);
  const changed = { ...mapping, fragments: fragments.with(index, { ...before, name, rules: root.rules }) };
  return name === before.name ? changed : withUsesRenamed(changed, before.name, name);
}

/** Moves a group's rules into a new fragment, which the group then uses. */
export function extractFragment(mapping: Mapping, part: Part, address: Address): Mapping {
  const root = rootOf(mapping, part);
  const rule = root && ruleTree.at(root, address);
  if (!root || rule?.kind !== 'group') return mapping;
  const name = freeName(rule.name, mapping.fragments?.map((each) => each.name) ?? []);
  const using = ruleTree.update(root, address, () => ({ ...rule, use: name, rules: [] }));
  const changed = withRoot(mapping, part, using as GroupRule);
  return { ...changed, fragments: [...(changed.fragments ?? []), { name, rules: rule.rules }] };
}

/** The pass that a part is read in, and the contexts around it. For a fragment, those of the first group that uses it. */
export function surroundingsOf(
  mapping: Mapping,
  part: Part,
  seen: number[] = [],
): { pass: number; contexts: string[] } {
  if (part.kind === 'pass') return { pass: part.index, contexts: [] };
  const { fragments = [] } = mapping;
  const users: Part[] = [
    ...passesOf(mapping).map((_, index): Part => ({ kind: 'pass', index })),
    ...fragments.flatMap((_, index): Part[] =>
      [...seen, part.index].includes(index) ? [] : [{ kind: 'fragment', index }],
    ),
  ];
  for (const user of users) {
    const root = rootOf(mapping, user);
    for (const [rule, address] of root ? ruleTree.walk(root) : []) {
      if (!root || rule.kind === 'leaf' || rule.use === undefined || rule.use !== fragments[part.index]?.name) continue;
      const { pass, contexts } = surroundingsOf(mapping, user, [...seen, part.index]);
      return { pass, contexts: [...contexts, ...contextsAround(root, address)] };
    }
  }
  return { pass: 0, contexts: [] };
}

/**
 * The address in a part of a rule that the engine names. The engine counts a fragment's rules on after those of the
 * group that uses it, so seen from that group's part, such a rule is the group.
 */
export function addressIn(
  mapping: Mapping,
  wanted: Part,
  pass: number,
  indexes: readonly number[],
): number[] | undefined {
  let part: Part = { kind: 'pass', index: pass };
  let rule: Rule | undefined = rootOf(mapping, part);
  let [address, user]: [number[], number[] | undefined] = [[], undefined];
  for (let index of indexes) {
    if (rule?.kind === 'group' && rule.use && index >= rule.rules.length) {
      const { use } = rule;
      if (isSamePart(part, wanted)) user = address;
      index -= rule.rules.length;
      part = { kind: 'fragment', index: mapping.fragments?.findIndex(({ name }) => name === use) ?? -1 };
      [rule, address] = [rootOf(mapping, part), []];
    }
    [rule, address] = [rule && ruleTree.at(rule, [index]), [...address, index]];
  }
  return isSamePart(part, wanted) ? address : user;
}

const MAX_FRAGMENT_DEPTH = 4;

/** The tree that a pass makes, as the input of the next. */
export function structureMadeBy(root: GroupRule, { fragments = [] }: Mapping): StructureNode[] {
  const nodes: StructureNode[] = [];
  const add = (name: string, more: Partial<StructureNode>): number => {
    const step = /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
    return nodes.push({ name, step, repeats: false, children: [], ...more }) - 1;
  };
  const childrenOf = (group: GroupRule, depth: number, repeats: boolean): number[] => {
    const used = depth < MAX_FRAGMENT_DEPTH ? fragments.find(({ name }) => name === group.use) : undefined;
    return [...group.rules, ...(used?.rules ?? [])].flatMap((rule) => {
      if (rule.kind === 'leaf') {
        const [attribute, several] = [rule.type === 'Attribute', repeats || rule.repeat];
        const isWritten = attribute ? group.visible !== false : (rule.type ?? 'Element') === 'Element';
        return isWritten ? [add(rule.name, { attribute, several, repeats: several === true })] : [];
      }
      const loops = rule.loop !== 'False' && rule.repeat !== false;
      const below = used ? depth + 1 : depth;
      if (rule.visible === false) return childrenOf(rule, below, repeats || loops);
      const isList = repeats || loops;
      return [
        add(rule.name, { repeats: isList, isRecord: isList || undefined, children: childrenOf(rule, below, false) }),
      ];
    });
  };
  const top = nodes[add(root.name, {})];
  if (top) top.children = childrenOf(root, 0, false);
  return nodes;
}
