import { didYouMean, quote, type Structure } from '@transloom/stream-core';
import { allowsUnlisted, isTag } from '@transloom/stream-core/internal';
import { Mistake, type StepSyntax } from '../expression/syntax.js';
import type { Shape } from './shape.js';

// A large dictionary builds its structure as it is asked, so all searches here stop at their first find.

const NAMES_LISTED = 12;

/** How likely a node is to hold one of a name: `Loop_2300` holds `Loop_2400`, and few paths look for an element. */
function likelihood({ name }: Structure, sought: string): number {
  let common = 0;
  while (common < name.length && name[common] === sought[common]) common++;
  return common < name.length && isTag(name) ? 0 : 1 + common;
}

/** A structure and all below it, each once. The likelier holders of a name come first. */
function* holdersIn(structure: Structure, sought: string): Generator<Structure> {
  const seen = new Set([structure]);
  const byLikelihood: (Structure[] | undefined)[] = [[structure]];
  for (let holder; (holder = byLikelihood.findLast((waiting) => waiting?.length)?.shift());) {
    yield holder;
    for (const child of holder.children ?? []) {
      if (!seen.has(child)) (byLikelihood[likelihood(child, sought)] ??= []).push(child);
      seen.add(child);
    }
  }
}

/** Where a step can find its nodes, from any of the places of its parent. */
function* holdersFor(parent: Shape, name: string, isDeep: boolean): Generator<Structure> {
  for (const place of placesOf(parent)) yield* isDeep ? holdersIn(place, name) : [place];
}

/** Every place in the structure that a shape stands for. Only `**` makes those several. */
function* placesOf(shape: Shape): Generator<Structure> {
  const { parent, axis, name, structure, lineage } = shape;
  if (!structure) return;
  if (!parent || !lineage.some((each) => each.axis === 'deep')) yield structure;
  else if (axis === 'up') yield* holdersOf(parent);
  else {
    for (const holder of holdersFor(parent, name, axis === 'deep')) {
      yield* (shape.isAttribute ? holder.attributes : holder.children)?.filter((each) => each.name === name) ?? [];
    }
  }
}

/** The places that hold one of a shape's. */
function* holdersOf(shape: Shape): Generator<Structure> {
  const document = shape.lineage[0]?.parent?.structure;
  if (!document) return;
  const names = new Set<string>();
  for (const { name } of shape.axis === 'up' ? placesOf(shape) : [shape]) {
    if (names.has(name)) continue;
    names.add(name);
    for (const holder of holdersIn(document, name)) {
      if (holder.children?.some((child) => child.name === name)) yield holder;
    }
  }
}

/** One of the places that a `..` from a node that `**` has found can lead to. */
export function structureAbove(shape: Shape): Structure | undefined {
  const [first] = holdersOf(shape);
  return first;
}

/** What the structure says of a step, in the first place that has it. Throws if it rules the step out. */
export function structureOf(step: StepSyntax, parent: Shape, isLenient: boolean): Structure | undefined {
  if (!parent.structure) return undefined;
  const names = new Set<string>();
  let isOpen = false;
  for (const holder of holdersFor(parent, step.name, step.isDeep)) {
    const known = (step.isAttribute ? holder.attributes : holder.children) ?? [];
    const found = known.find(({ name }) => name === step.name);
    if (found) return found;
    // A plain EDI element also reads as its own first component.
    isOpen ||= allowsUnlisted(holder, step.name) || step.name === `${holder.name}_01`;
    for (const { name } of known) names.add(name);
  }
  if (isOpen || isLenient) return undefined;
  const listed = names.size > 0 && names.size <= NAMES_LISTED ? ` It has: ${[...names].join(', ')}.` : '';
  const kind = step.isAttribute ? 'attribute' : step.isDeep ? 'node' : parent.parent ? 'child' : 'root';
  const reason = `${parent.path || 'The input'} has no ${kind} ${quote(step.name)}.`;
  throw new Mistake('BAD_PATH', reason + (didYouMean(step.name, names) || listed), step);
}
