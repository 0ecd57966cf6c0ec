import { findFixedChoice, findJoin, type Join } from '../../plan/join.js';
import type { Shape } from '../../plan/shape.js';
import type { Path, PathStep } from '../../plan/term.js';
import { KeyTable } from '../../spill/key-table.js';
import { JoinCursor } from '../joins/join-cursor.js';
import { Follower } from '../state/follower.js';
import { type Cursor, NodePointer } from '../state/node-pointer.js';
import {
  bind,
  type Bindings,
  bindingsOf,
  boundPointers,
  type Iteration,
  NO_POINTERS,
  type Scope,
  type Walk,
} from '../state/scope.js';
import { announcingStarts, ChildCursor, Filtered, Nested, Once } from './cursors.js';
import { DeepCursor, parentCursor } from './deep-cursors.js';
import { compilePredicates, type PredicateFilter } from './predicate-filter.js';

/** Whether a cursor passes its nodes once and may free them, only looks at some, or comes back to them later. */
export type Use = 'consume' | 'look' | 'revisit';

/** How a walk comes to a step. `isLookup` is for one with predicates, even where an index applies them. */
type Way = Pick<Walk, 'once' | 'follower'> & { isLookup: boolean };

/** The cursor of one step, which moves `pointer`. */
export function cursorOfStep(
  pointer: NodePointer,
  filter: PredicateFilter | undefined,
  { once, follower, isLookup }: Way,
  { run, rule }: Scope,
  use: Use,
): Cursor {
  if (pointer.shape.axis === 'up') return parentCursor(pointer);
  if (pointer.shape.axis === 'deep') {
    const deep = new DeepCursor(pointer, filter, follower, isLookup);
    run.freeing.add(pointer, once, use === 'consume' ? (mayFree) => (deep.frees = mayFree) : undefined);
    return deep;
  }
  const stepCursor = new ChildCursor(pointer, filter, follower);
  run.loops.addPass({ pointer, rule, once, cursor: stepCursor });
  run.freeing.add(
    pointer,
    once,
    use === 'consume' ? (mayFree) => (stepCursor.frees = mayFree(pointer.shape.slot)) : undefined,
  );
  return stepCursor;
}

function descend(walk: Walk, step: PathStep, way: Way, scope: Scope, use: Use): Walk {
  const pointer = new NodePointer(step.shape, walk.target);
  const stepCursor = cursorOfStep(pointer, compilePredicates(step.predicates, pointer, scope), way, scope, use);
  const cursor = walk.pointers.length === 0 ? stepCursor : new Nested(walk.cursor, stepCursor);
  return { ...walk, cursor, pointers: [...walk.pointers, pointer], target: pointer };
}

/** The shapes of the steps that follow bindings: those before the first predicate, and a `**` that leads to it. */
function followingShapes(steps: readonly PathStep[]): Shape[] {
  const cut = steps.findIndex(({ predicates }) => predicates.length > 0);
  const count = cut < 0 ? steps.length : steps[cut]?.shape.axis === 'deep' ? cut + 1 : cut;
  return steps.slice(0, count).map(({ shape }) => shape);
}

/** Where some steps start, and what tells during the run which further nodes they follow. */
export function startOf(steps: readonly PathStep[], from: Bindings): Pick<Walk, 'base' | 'rest' | 'follower'> {
  const bound = boundPointers(steps, from);
  const base = bound.at(-1) ?? from.start;
  const rest = steps.slice(bound.length);
  return { base, rest, follower: Follower.of(base, followingShapes(rest), from) };
}

/** Steps without a predicate follow the bound pointers as far as those go. The rest range over all children. */
export function walkSteps(steps: readonly PathStep[], from: Bindings, scope: Scope, use: Use, isContext = false): Walk {
  const start = startOf(steps, from);
  const { base, rest } = start;
  const isExclusive = scope.exclusive.has(base);
  // A list outside the current node is gone through again for each instance.
  const isRevisited = isContext && !isExclusive && base !== [...from.pointers.values()].at(-1);
  const join = findJoin(rest) ?? (isRevisited ? findFixedChoice(rest) : undefined);
  // One look-up does not repay an index, and a scan can free the nodes behind it.
  const isIndexed = join && (!isExclusive || (join.sparesConditions && !join.readsVariables));
  const once = use !== 'revisit' && isExclusive && !isIndexed;
  const walk = walkFrom(start, once, isIndexed ? join : undefined, scope, use);
  const isMissing =
    from.missing && followingShapes(rest).some((shape, at) => shape === from.missing && !rest[at]?.predicates.length);
  if (isMissing) return { ...walk, cursor: new Filtered(new Once(), () => false), isMissing };
  return rest.filter(({ shape }) => shape.axis === 'deep').length > 1 ? eachOnce(walk, scope) : walk;
}

function walkFrom(
  start: Pick<Walk, 'base' | 'rest' | 'follower'>,
  once: boolean,
  join: Join | undefined,
  scope: Scope,
  use: Use,
): Walk {
  const { base, rest, follower } = start;
  let walk: Walk = { base, rest, follower, cursor: new Once(base), pointers: [], target: base, once, isMissing: false };
  const following = follower ? followingShapes(rest).length : 0;
  for (const [at, step] of (join ? join.candidates : rest).entries()) {
    const isLookup = rest[at]?.predicates.length !== 0;
    walk = descend(walk, step, { once, follower: at < following ? follower : undefined, isLookup }, scope, use);
  }
  walk.cursor = announcingStarts(follower, walk.cursor);
  if (!join) return walk;
  const cursor = new JoinCursor(join, walk, scope);
  const later = rest.slice(join.candidates.length);
  const below = walkFrom({ base: cursor.target, rest: later, follower: undefined }, false, findJoin(later), scope, use);
  const whole = later.length > 0 ? new Nested(cursor, below.cursor) : cursor;
  return { ...walk, cursor: whole, pointers: [...cursor.pointers, ...below.pointers], target: below.target };
}

/** With `**` twice, several ways can lead to one node. */
function eachOnce(walk: Walk, { run }: Scope): Walk {
  const seen = new KeyTable(run.context);
  const distinct = new Filtered(walk.cursor, () => seen.add(walk.target.address()));
  return { ...walk, cursor: announcingStarts({ begin: () => seen.clear() }, distinct) };
}

export function walkPath(path: Path, scope: Scope, use: Use, isContext = false): Walk {
  return walkSteps(path.steps, bindingsOf(path, scope), scope, use, isContext);
}

/** The scope of what runs for each match of a walk. */
export function iterateWalk({ cursor, pointers, target, once }: Walk, scope: Scope): Iteration {
  const exclusive = pointers.length === 0 ? scope.exclusive : once ? new Set([target]) : NO_POINTERS;
  return { cursor, pointers, scope: { ...scope, instance: bind(scope.instance, pointers), exclusive } };
}

/** Directly inside a merged node, an iteration runs over each member in turn. */
export function overMembers(scope: Scope, iterate: (scope: Scope) => Iteration): Iteration {
  if (!scope.members) return iterate(scope);
  const members = scope.members.iterate();
  const inner = iterate({ ...members.scope, rule: scope.rule });
  return {
    ...inner,
    cursor: new Nested(members.cursor, inner.cursor),
    pointers: [...members.pointers, ...inner.pointers],
  };
}
