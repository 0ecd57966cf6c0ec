import type { GroupRule, LeafRule, Mapping, Rule } from '../mapping.js';
import { checkGroup, checkLeaf } from './check-arguments.js';

/** The properties of a group, apart from its name and rules. */
export type GroupOptions = Omit<GroupRule, 'kind' | 'name' | 'rules'>;

/** The properties of a leaf, apart from its name, value and type. */
export type LeafOptions = Omit<LeafRule, 'kind' | 'name' | 'value' | 'type' | 'action'>;

/** An output node with rules of its own. */
export function group(name: string, rules: Rule[]): GroupRule;
export function group(name: string, options: GroupOptions, rules: Rule[]): GroupRule;
export function group(name: string, second: GroupOptions | Rule[], third?: Rule[]): GroupRule {
  const [options, rules] = Array.isArray(second) ? [{}, second] : [second, third ?? []];
  checkGroup(name, options, rules, Array.isArray(second) && third !== undefined);
  return { kind: 'group', name, ...options, rules };
}

/** An element whose text is an expression's value. */
export function element(name: string, value: string, options?: LeafOptions): LeafRule {
  checkLeaf(name, value, options);
  return { kind: 'leaf', name, value, ...options };
}

/** An attribute of the group's node. */
export function attribute(name: string, value: string, options?: LeafOptions): LeafRule {
  return { ...element(name, value, options), type: 'Attribute' };
}

/** The text of the group's node. */
export function content(value: string, options?: LeafOptions): LeafRule {
  return { ...element('Content', value, options), type: 'Content' };
}

/** The text of the group's node, as a CDATA section in XML. */
export function cdata(value: string, options?: LeafOptions): LeafRule {
  return { ...element('CDATA', value, options), type: 'CDATA' };
}

/** A comment, in formats that have them. */
export function comment(value: string, options?: LeafOptions): LeafRule {
  return { ...element('Comment', value, options), type: 'Comment' };
}

/** Adds to a declared variable, or sets it. */
export function variable(
  name: string,
  value: string,
  options?: Pick<LeafRule, 'action' | 'filter' | 'filterAction'>,
): LeafRule {
  return { ...element(name, value, options), type: 'Variable' };
}

/** A mapping that writes one expression's value as `Result/Value`. */
export function expressionMapping(expression: string): Mapping {
  return { root: group('Result', [element('Value', expression)]) };
}
