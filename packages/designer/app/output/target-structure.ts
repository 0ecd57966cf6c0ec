import type { Rule } from '@transloom/mapping-core';
import type { TargetList, TargetNode } from '../../src/target-facts.js';
import { ruleTree } from '../editing/rules.js';
import type { Address } from '../editing/tree.js';

/** What the output's structure file says of the rules of one template. Rules find their nodes by name. */
export class TargetStructure {
  private readonly nodes: readonly TargetNode[];

  constructor(
    readonly list: TargetList | undefined,
    private readonly root: Rule,
    /** While the list is still on its way, this fetches it. */
    readonly load?: () => Promise<TargetList | undefined>,
  ) {
    this.nodes = list?.nodes ?? [];
  }

  get isEdi(): boolean {
    return /^(X12|EDIFACT|HL7)$/.test(this.nodes[0]?.name ?? '');
  }

  /** The same for rules that have been edited since. */
  over(root: Rule): TargetStructure {
    return new TargetStructure(this.list, root, this.load);
  }

  childrenOf({ children }: TargetNode): TargetNode[] {
    return this.pick(children);
  }

  /** The node that a rule writes. A value that repeats does so in the invisible group of its name. */
  at(address: Address): TargetNode | undefined {
    let [rule, node] = [this.root, this.nodes[0]];
    let holder = node;
    for (const index of address) {
      const siblings = rule.kind === 'group' ? rule.rules : [];
      const child = siblings[index];
      if (!child || !holder) return undefined;
      const isInList = rule.kind === 'group' && rule.visible === false && rule.name === child.name;
      const earlier = siblings.slice(0, index).filter(({ name }) => name === child.name).length;
      node = this.find(holder, child, earlier);
      if (node && isInList) node = { ...node, repeats: false };
      if (child.kind === 'leaf' || child.visible !== false) holder = node;
      rule = child;
    }
    return node;
  }

  private find(parent: TargetNode, rule: Rule, earlier: number): TargetNode | undefined {
    const type = rule.kind === 'leaf' ? rule.type : undefined;
    if (type === 'Content' || type === 'CDATA') return { ...parent, repeats: false };
    if (type === 'Comment' || type === 'Variable') return undefined;
    const all = this.pick(type === 'Attribute' ? parent.attributes : parent.children);
    const named = all.filter(({ name }) => name === rule.name);
    return named[earlier] ?? named.at(-1);
  }

  private pick(indexes: readonly number[]): TargetNode[] {
    return indexes.flatMap((index) => this.nodes[index] ?? []);
  }
}

/** The text of an expression that is just a quoted text. */
export const literalOf = (expression = ''): string | undefined => /^\s*'([^']*)'\s*$/.exec(expression)?.[1];

const unmapped = new WeakMap<Rule, boolean>();

/** As the engine tells it, for a rule that is `optional`. */
export function isUnmapped(rule: Rule): boolean {
  if (rule.kind === 'leaf') return rule.type !== 'Variable' && !rule.value.trim();
  const answer = unmapped.get(rule) ?? (!rule.use && rule.rules.every(isUnmapped));
  unmapped.set(rule, answer);
  return answer;
}

export const isLeftOut = (rule: Rule): boolean => rule.optional === true && isUnmapped(rule);

/** The type and version that the constants in a template's EDI headers name. */
export function messageOf(root: Rule): { type?: string; version?: string } {
  const found = new Map<string, string | undefined>();
  for (const [rule] of ruleTree.walk(root)) {
    if (rule.kind === 'leaf' && !found.has(rule.name)) found.set(rule.name, literalOf(rule.value));
    if (rule.name === 'ST02' || rule.name === 'UNH03' || rule.name === 'MSH13') break;
  }
  const trigger = [found.get('MSH09_01'), found.get('MSH09_02')].filter(Boolean).join('_');
  const directory = found.get('UNH02_03');
  return {
    type: found.get('ST01') ?? found.get('UNH02_01') ?? (trigger || undefined),
    version: found.get('GS08') ?? (directory && `D${directory}`) ?? found.get('MSH12') ?? found.get('MSH12_01'),
  };
}
