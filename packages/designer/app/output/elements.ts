import type { GroupRule, Rule } from '@transloom/mapping-core';
import type { TargetNode } from '../../src/target-facts.js';
import { leaf, ruleTree } from '../editing/rules.js';
import type { Address, Edit } from '../editing/tree.js';
import type { TargetStructure } from './target-structure.js';

/** A value of a segment or composite, whether or not the template has a rule for it. */
export interface Element {
  node: TargetNode;
  /** The composites that it lies in, and then itself. */
  line: TargetNode[];
}

export function elementsOf(target: TargetStructure, whole: TargetNode, above: TargetNode[] = []): Element[] {
  return target.childrenOf(whole).flatMap((node) => {
    const line = [...above, node];
    return node.children.length > 0 ? elementsOf(target, node, line) : [{ node, line }];
  });
}

export function ruleOfElement(whole: Rule | undefined, { line }: Element): Rule | undefined {
  return line.reduce<Rule | undefined>(
    (rule, { name }) => (rule?.kind === 'group' ? rule.rules.find((child) => child.name === name) : undefined),
    whole,
  );
}

function newRule({ name, required, children }: TargetNode): Rule {
  const optional = required ? undefined : true;
  return children.length > 0
    ? { kind: 'group', name, loop: 'False', optional, rules: [] }
    : { ...leaf(name, ''), optional };
}

/** Selects the rule of an element in the group at the address. One that is not there is made, in its place. */
export function withElement(root: Rule, address: Address, line: readonly TargetNode[]): Edit<Rule> {
  return line.reduce<Edit<Rule>>(
    (edit, node) => {
      const parent = ruleTree.at(edit.root, edit.selected);
      // A composite that is mapped as one value stands for its first component.
      if (parent?.kind !== 'group') return edit;
      const index = parent.rules.findIndex(({ name }) => name === node.name);
      return index >= 0
        ? { root: edit.root, selected: [...edit.selected, index] }
        : ruleTree.insert(edit.root, [...edit.selected, placeFor(parent, node.name)], newRule(node));
    },
    { root, selected: address },
  );
}

function placeFor({ rules }: GroupRule, name: string): number {
  const later = rules.findIndex((rule) => rule.name.localeCompare(name, 'en', { numeric: true }) > 0);
  return later < 0 ? rules.length : later;
}

/** The segment or composite that takes a value dropped at the address: that node, or the segment that opens a loop. */
export function segmentAt(target: TargetStructure, root: Rule, address: Address): Address | undefined {
  if (ruleTree.at(root, address)?.kind !== 'group') return undefined;
  if (address.some((_, depth) => target.at(address.slice(0, depth + 1))?.isSegment)) return address;
  return target.at(address)?.name.startsWith('Loop_') ? segmentAt(target, root, [...address, 0]) : undefined;
}
