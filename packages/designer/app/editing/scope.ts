// Where in the input a rule stands, and how it names the nodes around it.
import { type InputNode, type InputStructure, lineOf } from './input-structure.js';
import { dots, onlyPath, type WrittenPath } from './path-text.js';
import { type Anchor, anchorOf } from './relative-paths.js';

/** What the contexts around a rule lead to. */
export interface Scope {
  structure: InputStructure;
  contexts: readonly string[];
  anchor: Anchor;
  /** Several under `**`, and none without a context or where the structure lacks it. */
  places: readonly InputNode[];
}

export const wholeInput = (structure: InputStructure): Scope => ({ structure, contexts: [], anchor: [], places: [] });

/** The places that a path may name. */
export function placesOf({ from, up, steps }: WrittenPath, { structure, places }: Scope): InputNode[] {
  if (from !== 'context') return from === 'side input' ? [] : structure.follow(undefined, steps);
  return structure.follow(places, [...Array<string>(up).fill('..'), ...steps]);
}

/** The scope inside a group that has this context, if it has one. */
export function enter(outer: Scope, context: string | undefined): Scope {
  if (!context?.trim()) return outer;
  const [path, contexts] = [onlyPath(context), [...outer.contexts, context]];
  return { ...outer, contexts, anchor: anchorOf(contexts), places: path ? placesOf(path, outer) : [] };
}

/** Whether being at `at` says which one of `place` is meant. A loop that stands at several depths is one loop. */
export function standsFor(at: InputNode | undefined, place: InputNode | undefined): boolean {
  if (!at || !place) return at === place;
  const [own, wanted] = [at.node, place.node];
  if (own.name !== wanted.name || own.attribute !== wanted.attribute) return false;
  if (wanted.qualifier && wanted.qualifier.code !== own.qualifier?.code) return false;
  return Boolean(own.anyDepth && wanted.anyDepth) || standsFor(at.parent, place.parent);
}

export const binds = ({ places }: Pick<Scope, 'places'>, place: InputNode): boolean =>
  places.some((at) => lineOf(at).some((each) => standsFor(each, place)));

/** The lists on the way down to a place of which the scope has not picked one member, outermost first. */
export function openLists(place: InputNode, scope: Scope): InputNode[] {
  const line = lineOf(place);
  const below = line.slice(line.findLastIndex((each) => binds(scope, each)) + 1);
  return below.filter(({ node, parent }) => parent && (node.isRecord ?? node.several));
}

/** The steps from below `top` down to a place. The lists in `firsts` give only their first member. */
function stepsDown(top: InputNode | undefined, place: InputNode, firsts: readonly InputNode[]): string {
  const line = lineOf(place).slice(top ? top.steps.length : 0);
  const deep = line.findLastIndex(({ node }) => node.anyDepth);
  const steps = line.slice(Math.max(deep, 0)).map((each) => each.step + (firsts.includes(each) ? '[1]' : ''));
  return (deep < 0 ? steps : ['**', ...steps]).map((step) => (step.startsWith('@') ? step : `/${step}`)).join('');
}

const after = (up: number, steps: string): string => dots(up) + (steps.startsWith('@') ? '/' : '') + steps;

/** A claim that stands right under a subscriber has that subscriber as its patient: the first loop of each level. */
function standIn(level: InputNode, place: InputNode, structure: InputStructure): [InputNode, InputNode] | undefined {
  const [own, other] = [level, level.parent].map(
    (each) => each && structure.childrenOf(each).find(({ node }) => node.name.startsWith('Loop_')),
  );
  const line = lineOf(place);
  if (!own || !other || !line.includes(own)) return undefined;
  const steps = line.slice(own.steps.length).map(({ step }) => step);
  const [same] = structure.follow([other], steps);
  return same && [own, same];
}

/** An 856 has up to five levels: shipment, order, tare, pack and item. */
const MOST_LEVELS_UP = 4;

/** A level such as an 856's order may be further up in another file than in the sample, so its code has to tell which. */
function fromLevel(predicate: string, steps: string, ups: readonly number[]): string {
  return ups.reduceRight((otherwise, up) => `@IF(${dots(up)}/${predicate}, ${after(up, steps)}, ${otherwise})`, "''");
}

/** The expression that reads a place from a scope: nearly always a path, with the predicates of its qualifiers. */
export function pathTo(place: InputNode, scope: Scope, firsts: readonly InputNode[] = []): string {
  const { anchor, places, structure } = scope;
  const top = lineOf(place).findLast((each) => binds(scope, each));
  if (!top) return stepsDown(undefined, place, firsts).slice(1);
  const steps = stepsDown(top, place, firsts);
  const ups = places.map((at) =>
    lineOf(at)
      .reverse()
      .findIndex((each) => standsFor(each, top)),
  );
  const found = ups.filter((up) => up >= 0);
  const [nearest, isCertain] = [Math.min(...found), found.length === ups.length];
  const knownLevels = anchor.includes('**') ? anchor.length - 1 - anchor.lastIndexOf('**') : Infinity;
  if (nearest < knownLevels) return after(nearest, steps);
  if (top.node.anyDepth === 'levels' && top.node.qualifier) {
    const length = Math.max(Math.max(...found) - knownLevels + 1, MOST_LEVELS_UP);
    const each = Array.from({ length }, (_, more) => knownLevels + more);
    return fromLevel(top.node.qualifier.predicate, steps, each);
  }
  if (isCertain) return top.parent ? `**/${top.node.step}${steps}` : top.path + steps;
  const [loop, same] = standIn(top, place, structure) ?? [];
  if (!loop || !same) return after(nearest, steps);
  const [test, otherwise] = [stepsDown(top, loop, []), stepsDown(top.parent, same, [])];
  return `@IF(@EXISTS(${after(nearest, test)}), ${after(nearest, steps)}, ${after(nearest, otherwise)})`;
}
