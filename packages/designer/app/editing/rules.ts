import type { GroupRule, LeafRule, Rule } from '@transloom/mapping-core';
import { withValue } from './leaf-value.js';
import { type Address, type Edit, freeName, parentOf, TreeEditor } from './tree.js';

export const ruleTypes = ['Group', 'Element', 'Attribute', 'Content', 'CDATA', 'Comment', 'Variable'] as const;
export type RuleType = (typeof ruleTypes)[number];

const KEY_LISTS = ['groupBy', 'unique', 'sort'] as const;

export const ruleTree = new TreeEditor<Rule>(
  (rule) => (rule.kind === 'group' ? rule.rules : undefined),
  (rule, rules) => ({ ...(rule as GroupRule), rules }),
);

export const typeOf = (rule: Rule): RuleType => (rule.kind === 'group' ? 'Group' : (rule.type ?? 'Element'));

function childNames(root: Rule, address: Address): string[] {
  const group = ruleTree.at(root, address);
  return group?.kind === 'group' ? group.rules.map(({ name }) => name) : [];
}

export function leaf(name: string, value: string, type: Exclude<RuleType, 'Group'> = 'Element'): LeafRule {
  return { kind: 'leaf', name, value, type: type === 'Element' ? undefined : type };
}

/** Changes some properties of one rule. */
export function patchRule(root: Rule, address: Address, patch: Partial<GroupRule> | Partial<LeafRule>): Edit<Rule> {
  return { root: ruleTree.update(root, address, (rule) => ({ ...rule, ...patch }) as Rule), selected: address };
}

/** Puts a rule in, so that it has that address, under a name that no sibling has. */
export function insertRule(root: Rule, address: Address, rule: Rule): Edit<Rule> {
  return ruleTree.insert(root, address, { ...rule, name: freeName(rule.name, childNames(root, parentOf(address))) });
}

/** Adds an empty rule inside the selected group, or after the selected leaf. */
export function addRule(root: Rule, address: Address, type: RuleType): Edit<Rule> {
  const rule: Rule = type === 'Group' ? { kind: 'group', name: type, rules: [] } : leaf(type, '', type);
  return insertRule(root, ruleTree.placeAt(root, address), rule);
}

/** Sort, unique and merge keys name child rules, an attribute also with `@`. They follow a child that is renamed. */
function updateKeys(root: Rule, parent: Address, oldName: string, newName: string): Rule {
  return ruleTree.update(root, parent, (group) => {
    if (group.kind !== 'group') return group;
    const namesakes = group.rules.filter(({ name }) => name === oldName);
    const follow = (key: string): string => {
      if (key === oldName && namesakes.length === 0) return newName;
      return key === `@${oldName}` && !namesakes.map(typeOf).includes('Attribute') ? `@${newName}` : key;
    };
    const changed = { ...group };
    for (const list of KEY_LISTS) if (group[list]) changed[list] = group[list].map(follow);
    return changed;
  });
}

export function renameRule(root: Rule, address: Address, name: string): Edit<Rule> {
  const oldName = ruleTree.at(root, address)?.name ?? name;
  if (oldName === name) return { root, selected: address };
  const renamed = patchRule(root, address, { name }).root;
  return {
    root: address.length > 0 ? updateKeys(renamed, parentOf(address), oldName, name) : renamed,
    selected: address,
  };
}

/** Whether a rule can take that type without losing other rules, or the context that its value is read in. */
export function canChangeType(rule: Rule, address: Address, type: RuleType): boolean {
  if (rule.kind === 'leaf' || type === 'Group') return true;
  const isPlain =
    !rule.context &&
    !rule.file &&
    !rule.key &&
    !rule.use &&
    rule.rules.length <= 1 &&
    rule.rules.every((child) => typeOf(child) === 'Content' && !child.filter);
  return address.length > 0 && isPlain;
}

/** A leaf's value becomes the new group's content, and the other way round. */
export function changeType(root: Rule, address: Address, type: RuleType): Edit<Rule> {
  const change = (rule: Rule): Rule => {
    if (typeOf(rule) === type || !canChangeType(rule, address, type)) return rule;
    // `source` carries the comments of the file.
    const { name, filter, filterAction, namespace, optional, source } = rule;
    const shared = { name, filter, filterAction, namespace, optional, source };
    if (rule.kind === 'leaf') {
      const { value, dataType } = rule;
      if (type !== 'Group') return { ...shared, ...leaf(rule.name, value, type), dataType, repeat: rule.repeat };
      return { ...shared, kind: 'group', rules: value ? [{ ...leaf('Content', value, 'Content'), dataType }] : [] };
    }
    const content = rule.rules[0] as LeafRule | undefined;
    const changed = leaf(name, content?.value ?? '', type as LeafRule['type']);
    return { ...shared, ...changed, dataType: content?.dataType };
  };
  return { root: ruleTree.update(root, address, change), selected: address };
}

/** Wraps a rule in an invisible group. The root gets a visible one, since a document needs a root. */
export function encapsulate(root: Rule, address: Address): Edit<Rule> {
  const name = freeName('Group', childNames(root, parentOf(address)));
  const visible = address.length === 0 ? undefined : false;
  return {
    root: ruleTree.update(root, address, (rule) => ({ kind: 'group', name, visible, rules: [rule] })),
    selected: address,
  };
}

/** Removes the leaves below the address that have no value, and the groups that are left with nothing. */
export function removeUnmapped(root: Rule, address: Address = []): Edit<Rule> {
  const prune = (rule: Rule): Rule => {
    if (rule.kind === 'leaf') return rule;
    const rules = rule.rules
      .map(prune)
      .filter((child) => (child.kind === 'leaf' ? child.value.trim() : child.rules.length || child.use));
    return rules.length === rule.rules.length && rules.every((child, index) => child === rule.rules[index])
      ? rule
      : { ...rule, rules };
  };
  return { root: ruleTree.update(root, address, prune), selected: address };
}

/** Empties the value of every leaf at or below the address. */
export function clearValues(root: Rule, address: Address): Edit<Rule> {
  const clear = (rule: Rule): Rule =>
    rule.kind === 'leaf' ? withValue(rule, '') : { ...rule, rules: rule.rules.map(clear) };
  return { root: ruleTree.update(root, address, clear), selected: address };
}

/** The root, each group below it on the way, and the rule at the address. */
export function rulesDownTo(root: Rule, address: Address): Rule[] {
  return [root, ...address.flatMap((_, depth) => ruleTree.at(root, address.slice(0, depth + 1)) ?? [])];
}

/** Each `context` on the way down to a rule, outermost first. */
export function contextsAround(root: Rule, address: Address): string[] {
  return rulesDownTo(root, address).flatMap((rule) => (rule.kind === 'group' && rule.context ? [rule.context] : []));
}

/** The rule that a path of output names leads to, as messages give it. */
export function findByNames(root: Rule, names: string): Address | undefined {
  const search = (rule: Rule, rest: string, address: Address): Address | undefined => {
    if (rest === rule.name || rest === `@${rule.name}`) return address;
    if (rule.kind === 'leaf' || !rest.startsWith(rule.name)) return undefined;
    const below = rest.slice(rule.name.length).replace(/^\//, '');
    for (const [index, child] of rule.rules.entries()) {
      const found = search(child, below, [...address, index]);
      if (found) return found;
    }
    return undefined;
  };
  return search(root, names, []);
}

/** The output names from the root down to a rule. */
export function namesAt(root: Rule, address: Address): string {
  return rulesDownTo(root, address)
    .map(({ name }) => name)
    .join('/');
}
