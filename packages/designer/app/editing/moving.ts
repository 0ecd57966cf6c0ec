import type { GroupRule, Rule } from '@transloom/mapping-core';
import { InputStructure } from './input-structure.js';
import { replacePaths, type WrittenPath, writtenPaths } from './path-text.js';
import { rebase } from './relative-paths.js';
import { contextsAround, rulesDownTo, ruleTree } from './rules.js';
import { enter, pathTo, placesOf, type Scope, wholeInput } from './scope.js';
import { type Address, type Edit, parentOf } from './tree.js';

const UNKNOWN_INPUT = wholeInput(new InputStructure([]));

/** The scope inside the rule at an address. `top` is that of the root. */
export const scopeAt = (root: Rule, address: Address, top: Scope): Scope =>
  contextsAround(root, address).reduce(enter, top);

/** The scope that the context of the rule at an address is read from. */
export const scopeAbove = (root: Rule, address: Address, top: Scope): Scope =>
  address.length > 0 ? scopeAt(root, parentOf(address), top) : top;

/** The same expression for another scope. What a drag would write is written anew, and the rest as it was typed. */
function reread(expression: string, from: Scope, to: Scope): string {
  for (const place of writtenPaths(expression).flatMap((path) => placesOf(path, from))) {
    const choice = pathTo(place, from);
    if (!choice.startsWith('@') || !expression.includes(choice)) continue;
    return expression
      .split(choice)
      .map((part) => reread(part, from, to))
      .join(pathTo(place, to));
  }
  const locate = (path: WrittenPath): string | undefined => {
    const starts = placesOf({ ...path, steps: [] }, from);
    const start = starts.find((each) => from.structure.follow([each], path.steps).length > 0) ?? starts[0];
    const text = start && pathTo(start, to);
    return text?.startsWith('@') ? undefined : text;
  };
  return replacePaths(expression, (path) => {
    const dragged = placesOf(path, from).find((place) => pathTo(place, from) === path.text);
    return dragged ? pathTo(dragged, to) : rebase(path.text, from.anchor, to.anchor, locate);
  });
}

/** A rule's own expressions and its children, as they have to be when the scope inside it changes. */
function rereadInside(rule: Rule, from: Scope, to: Scope): Rule {
  if (from.anchor.join('/') === to.anchor.join('/')) return rule;
  const filter = rule.filter && reread(rule.filter, from, to);
  if (rule.kind === 'leaf') return { ...rule, filter, value: reread(rule.value, from, to) };
  const rules = rule.rules.map((child) => rereadRule(child, from, to));
  const [file, key] = [rule.file, rule.key].map((expression) => expression && reread(expression, from, to));
  return { ...rule, filter, rules, ...(file && { file }), ...(key && { key }) };
}

function rereadRule(rule: Rule, from: Scope, to: Scope): Rule {
  if (rule.kind === 'leaf' || !rule.context) return rereadInside(rule, from, to);
  if (from.anchor.join('/') === to.anchor.join('/')) return rule;
  const written = reread(rule.context, from, to);
  // A context has to be a path, and cannot be a choice between paths.
  const context = written.startsWith('@') ? rebase(rule.context, from.anchor, to.anchor) : written;
  return rereadInside({ ...rule, context }, enter(from, rule.context), enter(to, context));
}

/** Gives a group another context, or none. The rules in it go on naming the input nodes that they named. */
export function changeContext(root: Rule, address: Address, context: string | undefined, top: Scope): Rule {
  const outer = scopeAbove(root, address, top);
  return ruleTree.update(root, address, (rule) =>
    rule.kind === 'group'
      ? rereadInside({ ...rule, context }, enter(outer, rule.context), enter(outer, context))
      : rule,
  );
}

/** Moves a rule. Its relative paths go on naming the input nodes that they named. */
export function moveRule(root: Rule, from: Address, to: Address, top = UNKNOWN_INPUT): Edit<Rule> {
  const { root: moved, selected } = ruleTree.move(root, from, to);
  const [before, after] = [scopeAbove(root, from, top), scopeAbove(moved, selected, top)];
  return { root: ruleTree.update(moved, selected, (rule) => rereadRule(rule, before, after)), selected };
}

/** Keeps only one group, with the input nodes and the namespaces that the groups around it gave it. */
export function setAsRoot(root: Rule, address: Address, top = UNKNOWN_INPUT): Edit<Rule> {
  const rule = ruleTree.at(root, address);
  if (rule?.kind !== 'group' || rule === root) return { root, selected: address };
  const groups = rulesDownTo(root, address) as GroupRule[];
  const declared = new Map(groups.flatMap(({ namespaces = [] }) => namespaces).map((each) => [each.prefix, each]));
  const handing = groups.findLast(({ namespaceScope }) => namespaceScope === 'Subtree');
  const kept: GroupRule = {
    ...rule,
    visible: undefined,
    namespaces: declared.size > 0 ? [...declared.values()] : undefined,
    ...(handing && !rule.namespace && { namespace: handing.namespace, namespaceScope: 'Subtree' }),
  };
  return { root: rereadRule(kept, scopeAbove(root, address, top), top), selected: [] };
}
