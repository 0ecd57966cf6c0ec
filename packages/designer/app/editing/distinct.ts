// "One for each distinct value": a group that merges by a key, in which each part is written once or for each member.
import type { GroupRule, LeafRule, Rule } from '@transloom/mapping-core';
import type { InputNode } from './input-structure.js';
import { changeContext, scopeAbove, scopeAt } from './moving.js';
import { type Ground, hasTotal, listOf, placesIn, valuesIn } from './reading.js';
import { rulesDownTo, ruleTree } from './rules.js';
import { binds, enter, pathTo, type Scope, standsFor } from './scope.js';
import { type Address, type Edit, parentOf } from './tree.js';

/** The expressions that a group merges its instances by. */
export function keysOf(rule: Rule | undefined): string[] {
  if (rule?.kind !== 'group' || rule.loop !== 'Agg' || isMergedWhole(rule)) return [];
  const isKey = ({ name, type, value }: LeafRule): boolean =>
    rule.groupBy?.length
      ? rule.groupBy.includes(name) || rule.groupBy.includes(`@${name}`)
      : type === 'Attribute' && !hasTotal(value);
  const leaves = rule.rules.filter((child) => child.kind === 'leaf').filter(isKey);
  return [...new Set([rule.key ?? '', ...leaves.map(({ value }) => value)])].filter(Boolean);
}

/** Whether a group merges all its members, and so is written once in a merged node. */
export const isMergedWhole = (rule: Rule | undefined): boolean =>
  rule?.kind === 'group' && rule.loop === 'Agg' && !rule.context && !rule.key && !rule.groupBy?.length;

/** Whether the output can hold several of a group. */
export function isRepeatable({ root, mayRepeat }: Ground, address: Address): boolean {
  const rule = ruleTree.at(root, address);
  if (rule?.kind !== 'group' || address.length === 0) return false;
  if (rule.loop === 'False' || rule.repeat === false) return false;
  return rule.visible === false || (mayRepeat?.(address) ?? true);
}

/** The merged group whose members a rule reads all at once, and the keys that they share. */
export function mergeAround(
  { root, top }: Ground,
  address: Address,
): { address: Address; keys: InputNode[] } | undefined {
  const groups = rulesDownTo(root, parentOf(address));
  const depth = groups.findLastIndex((rule) => keysOf(rule).length > 0 || (rule.kind === 'group' && rule.context));
  if (address.length === 0 || keysOf(groups[depth]).length === 0) return undefined;
  const keys = groups.flatMap((rule, at) =>
    keysOf(rule).flatMap((key) => placesIn(key, scopeAt(root, address.slice(0, at), top))),
  );
  return { address: address.slice(0, depth), keys };
}

/** Whether a value differs among the members that share the keys. It is `undefined` where the sample cannot tell. */
export function varies(place: InputNode, keys: readonly InputNode[]): boolean | undefined {
  if (keys.some((key) => standsFor(key, place))) return false;
  const { column } = place.node;
  if (!column || keys.length === 0) return undefined;
  if (keys.some((key) => !key.node.column || !standsFor(listOf(key), listOf(place)))) return undefined;
  const seen = new Map<string, number>();
  for (const [row, value] of column.entries()) {
    const key = keys.map(({ node }) => node.column?.[row]).join();
    if ((seen.get(key) ?? value) !== value) return true;
    seen.set(key, value);
  }
  return seen.size < column.length ? false : undefined;
}

/** In a merged node, even a `False` group is written for each member, unless it merges too. */
export function writtenOnce(rule: GroupRule): GroupRule {
  if (isMergedWhole(rule)) return rule;
  return { ...rule, context: undefined, loop: 'Agg', repeat: rule.loop === 'False' ? false : undefined };
}

/** A group and its parts as they are outside a merged node. */
export function unmerged(rule: GroupRule): GroupRule {
  const rules = rule.rules.map((child) => (child.kind === 'group' && isMergedWhole(child) ? unmerged(child) : child));
  if (rule.loop !== 'Agg') return { ...rule, rules };
  const loop = rule.repeat === false ? 'False' : undefined;
  return { ...rule, rules, loop, repeat: undefined, key: undefined, groupBy: undefined };
}

/** Has each group in a merged one written once, but for the lists whose values differ among the members. */
export function mergeParts(
  ground: Ground,
  rule: GroupRule,
  address: Address,
  scope: Scope,
  keys: readonly InputNode[],
): GroupRule {
  const rules = rule.rules.map((child, index) => {
    const at = [...address, index];
    if (child.kind === 'leaf' || keysOf(child).length > 0) return child;
    if (enter(scope, child.context).anchor.join('/') !== scope.anchor.join('/')) return child;
    const own = valuesIn(child, at, scope, (_, below) => isRepeatable(ground, below));
    const isList = isRepeatable(ground, at) && own.some((place) => varies(place, keys) !== false);
    return isList ? { ...unmerged(child), context: '.' } : writtenOnce(mergeParts(ground, child, at, scope, keys));
  });
  return { ...rule, rules };
}

/** Takes "one for each distinct value" back. The group keeps its context. */
export const withoutDistinct = (root: Rule, address: Address): Rule =>
  ruleTree.update(root, address, (rule) => (rule.kind === 'group' && rule.loop === 'Agg' ? unmerged(rule) : rule));

/** Has a group written once for each distinct value of an input field. */
export function forEachDistinct(ground: Ground, address: Address, key: InputNode): Edit<Rule> {
  const { top } = ground;
  const plain = withoutDistinct(ground.root, address);
  const [list, present] = [listOf(key) ?? key.parent ?? key, ruleTree.at(plain, address)];
  const keepsContext = present?.kind === 'group' && present.context && binds(scopeAt(plain, address, top), list);
  const root = keepsContext ? plain : changeContext(plain, address, pathTo(list, scopeAbove(plain, address, top)), top);
  const scope = scopeAt(root, address, top);
  const keys = [...(mergeAround({ root, top }, address)?.keys ?? []), key];
  const merge = (rule: Rule): Rule =>
    rule.kind === 'leaf'
      ? rule
      : { ...mergeParts({ ...ground, root }, rule, address, scope, keys), loop: 'Agg', key: pathTo(key, scope) };
  return { root: ruleTree.update(root, address, merge), selected: address };
}
