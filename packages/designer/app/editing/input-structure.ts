import type { Rule } from '@transloom/mapping-core';
import type { StructureNode } from '../../src/protocol.js';
import { keyOfSteps, type Steps } from './expression-text.js';
import { loosely } from './names.js';

/** A node of the input at one place. A shared or recursive part of a schema stands at many. */
export interface InputNode {
  key: string;
  steps: Steps;
  /** The expression that reads it. */
  path: string;
  index: number;
  node: StructureNode;
  parent?: InputNode;
}

/** Bounds a search of a schema, whose places can be far more than its nodes. */
const MAX_PLACES = 50_000;

/** The input's structure as a tree that is unfolded on demand. */
export class InputStructure {
  readonly root: InputNode | undefined;
  private readonly unfolded = new WeakMap<InputNode, InputNode[]>();
  private places: InputNode[] | undefined;

  constructor(readonly nodes: StructureNode[]) {
    this.root = this.place(0);
  }

  /** The same, without what the sample does not have. */
  onlySample(): InputStructure {
    const keep = (index: number): boolean => this.nodes[index]?.inSample === true;
    return new InputStructure(this.nodes.map((node) => ({ ...node, children: node.children.filter(keep) })));
  }

  childrenOf(parent: InputNode): InputNode[] {
    const children =
      this.unfolded.get(parent) ?? parent.node.children.flatMap((index) => this.place(index, parent) ?? []);
    this.unfolded.set(parent, children);
    return children;
  }

  at([first, ...rest]: Steps): InputNode | undefined {
    const child = (parent: InputNode | undefined, step: string): InputNode | undefined =>
      parent && this.childrenOf(parent).find(({ steps }) => steps.at(-1) === step);
    return this.root?.node.name === first ? rest.reduce(child, this.root) : undefined;
  }

  /** The places at and below one, nearest first, without entering a node that holds itself. */
  below(start: InputNode): InputNode[] {
    const found = [start];
    for (const place of found) {
      let ancestor = place.parent;
      while (ancestor && ancestor.index !== place.index) ancestor = ancestor.parent;
      if (found.length >= MAX_PLACES) break;
      if (!ancestor || place === start) for (const child of this.childrenOf(place)) found.push(child);
    }
    return found;
  }

  all(): InputNode[] {
    return (this.places ??= this.root ? this.below(this.root) : []);
  }

  private place(index: number, parent?: InputNode): InputNode | undefined {
    const node = this.nodes[index];
    if (!node) return undefined;
    const steps = [...(parent?.steps ?? []), node.attribute ? `@${node.name}` : node.name];
    const path = parent ? `${parent.path}${node.attribute ? '@' : '/'}${node.step}` : node.step;
    return { key: keyOfSteps(steps), steps, path, index, node, parent };
  }
}

/** Whether it has a value to map. An XML element may have attributes beside its text. */
export function hasValue({ node }: InputNode): boolean {
  return node.children.length === 0 || Boolean(node.example?.trim());
}

interface Matched {
  rule: Rule;
  mapped: number;
  /** Leaves that several input nodes fit equally well. They are left for the user, since a guess could be wrong. */
  ambiguous: number;
}

/** Gives each leaf without a value the input of the same name or description. Parents' names settle a tie. */
export function mapByNames(top: Rule, inputs: readonly InputNode[]): Matched {
  const byName = new Map<string, InputNode[]>();
  for (const input of inputs.filter(hasValue)) {
    for (const name of new Set([loosely(input.node.name), loosely(input.node.description ?? '')])) {
      if (name && !byName.get(name)?.push(input)) byName.set(name, [input]);
    }
  }
  const counts = { mapped: 0, ambiguous: 0 };
  const match = (rule: Rule, parents: string[]): Rule => {
    if (rule.kind === 'group')
      return { ...rule, rules: rule.rules.map((child) => match(child, [loosely(rule.name), ...parents])) };
    if (rule.value.trim() || rule.type === 'Variable' || rule.type === 'Comment') return rule;
    const [name = '', ...above] = rule.type === 'Content' ? parents : [loosely(rule.name), ...parents];
    let candidates = byName.get(name) ?? [];
    for (const [level, parent] of above.entries()) {
      const closer = candidates.filter(({ steps }) => loosely(steps.at(-2 - level) ?? '') === parent);
      if (closer.length === 0) break;
      candidates = closer;
    }
    const [only, other] = candidates;
    if (only) counts[other ? 'ambiguous' : 'mapped']++;
    return only && !other ? { ...rule, value: only.path } : rule;
  };
  const rule = match(top, []);
  return { rule: counts.mapped > 0 ? rule : top, ...counts };
}
