import { checkOptions, type OptionSpec, type OptionTable, quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { GroupRule, LeafRule } from '../mapping.js';

const typed = (type: OptionSpec['type']): OptionSpec => ({ type, description: '' });
const [text, flag, names, object] = [typed('string'), typed('boolean'), typed('list'), typed('object')];

// Which words a choice takes is checked with the rest of the mapping, where the mistake gets its place.
const shared = { filter: text, filterAction: text, namespace: text, repeat: flag, optional: flag, source: object };
const leafOptions: OptionTable<Omit<LeafRule, 'kind' | 'name' | 'value'>> = {
  ...shared,
  type: text,
  action: text,
  dataType: text,
};
const groupOptions: OptionTable<Omit<GroupRule, 'kind' | 'name' | 'rules'>> = {
  ...shared,
  loop: text,
  context: text,
  visible: flag,
  key: text,
  groupBy: names,
  unique: names,
  sort: names,
  sortType: text,
  use: text,
  file: text,
  namespaces: object,
  namespaceScope: text,
};

const isRule = (value: unknown): boolean => typeof value === 'object' && value !== null && 'kind' in value;

/** Refuses what JavaScript lets through and would lose rules, or loop otherwise than was meant. */
export function checkGroup(name: unknown, options: object, rules: unknown, hasLateOptions: boolean): void {
  const isList = Array.isArray(rules) && rules.every(isRule);
  if (typeof name !== 'string' || isRule(options) || hasLateOptions || !isList) {
    const reason = `The group ${quote(String(name))} takes a name, any options, and one flat array of rules: group('Row', { context }, [a, b]).`;
    throw errors.error('BAD_RULE', reason);
  }
  checkOptions(groupOptions, options, `group ${quote(name)}`);
}

export function checkLeaf(name: unknown, value: unknown, options: object = {}): void {
  if (typeof name !== 'string' || typeof value !== 'string') {
    const reason = `The rule ${quote(String(name))} takes a name and an expression, both as strings: element('Id', './id') or element('Kind', "'810'").`;
    throw errors.error('BAD_RULE', reason);
  }
  checkOptions(leafOptions, options, `rule ${quote(name)}`);
}
