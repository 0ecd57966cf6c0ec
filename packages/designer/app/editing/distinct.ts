// "One for each distinct value": a group that merges by a key, in which each part is written once or for each member.
import type { GroupRule, LeafRule, Rule } from '@transloom/mapping-core';
import type { InputNode } from './input-structure.js';
import { changeContext, scopeAbove, scopeAt } from './moving.js';
import { type Ground, hasTotal, listOf, placesIn, valuesIn } from './reading.js';
import { leaf, rulesDownTo, ruleTree } from './rules.js';
import { binds, enter, pathTo, type Scope, standsFor } from './scope.js';
import { type Address, type Edit, parentOf } from './tree.js';

/** The leaves that a group merges its instances by. */
export function keyLeaves(rule: Rule | undefined): LeafRule[] {
  if (rule?.kind !== 'group' || rule.loop !== 'Agg' || (!rule.context && !rule.groupBy?.length)) return [];
  const isKey = ({ name, type, value }: LeafRule): boolean =>
    rule.groupBy?.length
      ? rule.groupBy.includes(name) || rule.groupBy.includes(`@${name}`)
      : type === 'Attribute' && !hasTotal(value);
  return rule.rules.filter((child) => child.kind === 'leaf').filter(isKey);
}

/** Whether a group merges all its members, and so is written once in a merged node. */
export const isMergedWhole = (rule: Rule | undefined): boolean =>
  rule?.kind === 'group' && rule.loop === 'Agg' && !rule.context && !rule.groupBy?.length;

/** An invisible group that only carries the key for the one group in it. */
function isKeyCarrier(rule: Rule | undefined): boolean {
  if (rule?.kind !== 'group' || rule.visible !== false || rule.rules.length !== 2) return false;
  return keyLeaves(rule).length === 1 && isMergedWhole(rule.rules[1]);
}

/** The group that decides how often the one at an address is written: itself, or the one that carries its key. */
export const deciderOf = (root: Rule, address: Address): Address =>
  address.length > 0 && isKeyCarrier(ruleTree.at(root, parentOf(address))) ? parentOf(address) : address;

/** Whether the output can hold several of a group. */
export function isRepeatable({ root, mayRepeat }: Ground, address: Address): boolean {
  const rule = ruleTree.at(root, address);
  if (rule?.kind !== 'group' || address.length === 0 || deciderOf(root, address) !== address) return false;
  if (rule.loop === 'False' || rule.repeat === false) return false;
  return rule.visible === false || (mayRepeat?.(address) ?? true);
}

/** The merged group whose members a rule reads all at once, and the keys that they share. */
export function mergeAround(
  { root, top }: Ground,
  address: Address,
): { address: Address; keys: InputNode[] } | undefined {
  const groups = rulesDownTo(root, parentOf(address));
  const depth = groups.findLastIndex((rule) => keyLeaves(rule).length > 0 || (rule.kind === 'group' && rule.context));
  if (address.length === 0 || keyLeaves(groups[depth]).length === 0) return undefined;
  const keys = groups.flatMap((rule, at) =>
    keyLeaves(rule).flatMap(({ value }) => placesIn(value, scopeAt(root, address.slice(0, at), top))),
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
  return { ...rule, rules, loop: rule.repeat === false ? 'False' : undefined, repeat: undefined, groupBy: undefined };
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
    if (child.kind === 'leaf' || keyLeaves(child).length > 0) return child;
    if (enter(scope, child.context).anchor.join('/') !== scope.anchor.join('/')) return child;
    const own = valuesIn(child, at, scope, (_, below) => isRepeatable(ground, below));
    const isList = isRepeatable(ground, at) && own.some((place) => varies(place, keys) !== false);
    return isList ? { ...unmerged(child), context: '.' } : writtenOnce(mergeParts(ground, child, at, scope, keys));
  });
  return { ...rule, rules };
}

/** Takes "one for each distinct value" back. The group keeps its context. */
export function withoutDistinct(root: Rule, address: Address): Edit<Rule> {
  const selected = deciderOf(root, address);
  const change = (rule: Rule): Rule => {
    if (rule.kind === 'leaf' || rule.loop !== 'Agg') return rule;
    const inner = isKeyCarrier(rule) ? rule.rules[1] : undefined;
    return inner?.kind === 'group'
      ? { ...unmerged(inner), context: rule.context, filter: inner.filter ?? rule.filter }
      : unmerged(rule);
  };
  return { root: ruleTree.update(root, selected, change), selected };
}

/** Has a group written once for each distinct value of an input field. */
export function forEachDistinct(before: Ground, chosen: Address, key: InputNode): Edit<Rule> {
  const { top } = before;
  const { root: plain, selected: address } = withoutDistinct(before.root, chosen);
  const [list, present] = [listOf(key) ?? key.parent ?? key, ruleTree.at(plain, address)];
  const keepsContext = present?.kind === 'group' && present.context && binds(scopeAt(plain, address, top), list);
  const root = keepsContext ? plain : changeContext(plain, address, pathTo(list, scopeAbove(plain, address, top)), top);
  const [rule, scope] = [ruleTree.at(root, address), scopeAt(root, address, top)];
  if (rule?.kind !== 'group') return { root: before.root, selected: chosen };

  // The output's dictionary knows the addresses as they were, with the carrier of an earlier key.
  const formerly = (at: Address): Address =>
    isKeyCarrier(ruleTree.at(before.root, address)) ? at.toSpliced(address.length, 0, 1) : at;
  const ground = { ...before, root, mayRepeat: (at: Address) => before.mayRepeat?.(formerly(at)) };
  const keys = [...(mergeAround({ root, top }, address)?.keys ?? []), key];
  const merged: GroupRule = { ...mergeParts(ground, rule, address, scope, keys), loop: 'Agg' };
  const value = pathTo(key, scope);
  const written = rule.rules.find(
    (child) => child.kind === 'leaf' && child.value === value && child.type !== 'Variable',
  );
  if (written && !written.name.includes(','))
    return { root: ruleTree.update(root, address, () => ({ ...merged, groupBy: [written.name] })), selected: address };
  const carrier: GroupRule = {
    kind: 'group',
    name: `Each${rule.name}`,
    loop: 'Agg',
    context: rule.context,
    visible: false,
    rules: [leaf('key', value, 'Attribute'), { ...merged, context: undefined }],
  };
  return { root: ruleTree.update(root, address, () => carrier), selected: [...address, 1] };
}
