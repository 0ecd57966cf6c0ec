import type { Rule } from '@transloom/mapping-core';
import type { StructureNode } from '../../src/protocol.js';
import { keyOfSteps, type Steps } from './expression-text.js';
import { loosely } from './names.js';
import { partsOfStep } from './path-text.js';

/** A node of the input at one place. A shared or recursive part of a schema stands at many. */
export interface InputNode {
  key: string;
  steps: Steps;
  /** Its last step as a path spells it, with the predicate of its qualifier. */
  step: string;
  /** The path that reads it from the root. */
  path: string;
  index: number;
  node: StructureNode;
  parent?: InputNode;
  /** The input or side input that it is of. */
  structure: InputStructure;
}

/** The places from the root down to one. */
export function lineOf(place: InputNode): InputNode[] {
  const line: InputNode[] = [];
  for (let each: InputNode | undefined = place; each; each = each.parent) line.push(each);
  return line.reverse();
}

export const holdsItself = (place: InputNode): boolean =>
  lineOf(place).some((above) => above !== place && above.index === place.index);

const withoutSpaces = (text = ''): string => text.replace(/\s+/g, '');

/** Bounds a search of a schema, whose places can be far more than its nodes. */
const MAX_PLACES = 50_000;

/** The input's structure as a tree that is unfolded on demand. */
export class InputStructure {
  readonly root: InputNode | undefined;
  private readonly unfolded = new WeakMap<InputNode, InputNode[]>();
  private readonly kinds = new WeakMap<InputNode, InputNode[]>();
  private readonly depths = new Map<string, InputNode[]>();
  private places: InputNode[] | undefined;

  constructor(
    readonly nodes: StructureNode[],
    /** Its name, if it is a side input. */
    readonly sideInput?: string,
  ) {
    this.root = this.place(0);
  }

  /** The same, without what the sample does not have. */
  onlySample(): InputStructure {
    const keep = (index: number): boolean => this.nodes[index]?.inSample === true;
    return new InputStructure(
      this.nodes.map((node) => ({
        ...node,
        children: node.children.filter(keep),
        variants: node.variants?.filter(keep),
      })),
      this.sideInput,
    );
  }

  childrenOf(parent: InputNode): InputNode[] {
    const children =
      this.unfolded.get(parent) ?? parent.node.children.flatMap((index) => this.place(index, parent) ?? []);
    this.unfolded.set(parent, children);
    return children;
  }

  /** The repeats of a place by qualifier, such as ship-to and buyer. They stand beside it. */
  variantsOf(place: InputNode): InputNode[] {
    const variants =
      this.kinds.get(place) ?? (place.node.variants ?? []).flatMap((index) => this.place(index, place.parent) ?? []);
    this.kinds.set(place, variants);
    return variants;
  }

  /** The children, each after its variants. */
  kindsIn(parent: InputNode): InputNode[] {
    return this.childrenOf(parent).flatMap((child) => [...this.variantsOf(child), child]);
  }

  at([first, ...rest]: Steps): InputNode | undefined {
    const child = (parent: InputNode | undefined, step: string): InputNode | undefined =>
      parent && this.kindsIn(parent).find(({ steps }) => steps.at(-1) === step);
    return this.root?.node.name === first ? rest.reduce(child, this.root) : undefined;
  }

  /** Where the written steps of a path lead from some places, or from above the root. */
  follow(starts: readonly InputNode[] | undefined, steps: readonly string[]): InputNode[] {
    let places = starts;
    for (const [at, step] of steps.entries()) {
      if (step === '**') continue;
      const { name, predicates } = partsOfStep(step);
      const root = this.root ? [this.root] : [];
      const found =
        step === '..'
          ? (places ?? []).flatMap(({ parent }) => parent ?? [])
          : steps[at - 1] === '**'
            ? (places ?? root).flatMap((start) => this.atAnyDepth(start, name, predicates[0]))
            : (places?.flatMap((parent) => this.childrenOf(parent)) ?? root)
                .filter((child) => child.steps.at(-1) === name)
                .map((child) => this.variantFor(child, predicates[0]) ?? child);
      places = [...new Set(found)];
    }
    return [...(places ?? [])];
  }

  /** The places at and below one, nearest first, without entering a node that holds itself. */
  below(start: InputNode, childrenOf = (place: InputNode) => this.childrenOf(place)): InputNode[] {
    const found = [start];
    for (const place of found) {
      if (found.length >= MAX_PLACES) break;
      if (place === start || !holdsItself(place)) for (const child of childrenOf(place)) found.push(child);
    }
    return found;
  }

  all(): InputNode[] {
    return (this.places ??= this.root ? this.below(this.root) : []);
  }

  private variantFor(place: InputNode, predicate: string | undefined): InputNode | undefined {
    const wanted = withoutSpaces(predicate);
    return wanted
      ? this.variantsOf(place).find(({ node }) => withoutSpaces(node.qualifier?.predicate) === wanted)
      : undefined;
  }

  private atAnyDepth(start: InputNode, name: string, predicate: string | undefined): InputNode[] {
    const key = keyOfSteps([start.key, name, predicate ?? '']);
    const known = this.depths.get(key);
    if (known) return known;
    // A dictionary lets any level hold any other, so only the sample tells which does.
    const isUnseenLevel = ({ node }: InputNode): boolean =>
      node.anyDepth === 'levels' && !node.inSample && this.root?.node.inSample === true;
    const inner = (place: InputNode): InputNode[] =>
      this.childrenOf(place)
        .flatMap((child) => (predicate && child.node.anyDepth && child.node.variants ? this.variantsOf(child) : child))
        .filter((child) => !isUnseenLevel(child));
    const named = this.below(start, inner).filter((place) => place !== start && place.node.name === name);
    const picked = named.filter(({ node }) => withoutSpaces(node.qualifier?.predicate) === withoutSpaces(predicate));
    const found = picked.length > 0 ? picked : named.map((place) => this.variantFor(place, predicate) ?? place);
    this.depths.set(key, found);
    return found;
  }

  private place(index: number, parent?: InputNode): InputNode | undefined {
    const node = this.nodes[index];
    if (!node) return undefined;
    const [mark, predicate] = [node.attribute ? '@' : '', node.qualifier ? `[${node.qualifier.predicate}]` : ''];
    const [steps, step] = [[...(parent?.steps ?? []), mark + node.name + predicate], mark + node.step + predicate];
    const path = parent ? `${parent.path}${mark ? '' : '/'}${step}` : step;
    return { key: keyOfSteps(steps), steps, step, path, index, node, parent, structure: this };
  }
}

/** Whether it has a value to map. An XML element may have attributes beside its text. */
export function hasValue({ node }: InputNode): boolean {
  return node.children.length === 0 || Boolean(node.example?.trim());
}

export const isSideInput = ({ structure }: InputNode): boolean => structure.sideInput !== undefined;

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
