import { findJoin, type Join } from '../plan/join.js';
import type { Cycles } from '../plan/looping.js';
import type { Shape } from '../plan/shape.js';
import type { Path, Step } from '../plan/term.js';
import { Cell } from './cell.js';
import { type Branch, type Cursor, Cycler, Level, Nested, Once } from './cursors.js';
import { JoinCursor } from './join.js';
import { bind, type Bindings, bindingsOf, boundCells, type Iteration, NO_CELLS, type Scope } from './scope.js';
import { compileSieve } from './sieve.js';

/** Whether a cursor passes its nodes once and may free them, only looks at some, or comes back to them later. */
export type Use = 'consume' | 'look' | 'revisit';

/** A cursor over the matches of some steps. */
export interface Walk {
  /** The deepest bound cell that the steps follow. */
  base: Cell;
  /** The steps after it. */
  rest: readonly Step[];
  cursor: Cursor;
  cells: Cell[];
  /** The cell of the last step. */
  target: Cell;
  /** Whether it comes to each target at most once in a run. */
  once: boolean;
}

function descend(walk: Walk, step: Step, scope: Scope, use: Use): Walk {
  const cell = new Cell(step.shape, walk.target);
  const level = new Level(cell, compileSieve(step.predicates, cell, scope));
  scope.run.listUses.add(step.shape, walk.once, use === 'consume' ? level : undefined);
  const cursor = walk.cells.length === 0 ? level : new Nested(walk.cursor, level);
  return { ...walk, cursor, cells: [...walk.cells, cell], target: cell };
}

/** Steps without a predicate follow the bound cells as far as those go. The rest range over all children. */
function walkSteps(steps: readonly Step[], from: Bindings, scope: Scope, use: Use): Walk {
  const bound = boundCells(steps, from);
  const base = bound.at(-1) ?? from.start;
  const rest = steps.slice(bound.length);
  const join = findJoin(rest);
  const isExclusive = scope.exclusive.has(base);
  // One look-up does not repay an index, and a scan can free the nodes behind it.
  const isIndexed = join && (!isExclusive || (join.sparesConditions && !join.readsVariables));
  const once = use !== 'revisit' && isExclusive && !isIndexed;
  return walkFrom(base, rest, once, isIndexed ? join : undefined, scope, use);
}

function walkFrom(
  base: Cell,
  rest: readonly Step[],
  once: boolean,
  join: Join | undefined,
  scope: Scope,
  use: Use,
): Walk {
  let walk: Walk = { base, rest, cursor: new Once(base), cells: [], target: base, once };
  for (const step of join ? join.candidates : rest) walk = descend(walk, step, scope, use);
  if (!join) return walk;
  const cursor = new JoinCursor(join, walk, scope);
  const later = rest.slice(join.candidates.length);
  const below = walkFrom(cursor.target, later, false, findJoin(later), scope, use);
  const whole = later.length > 0 ? new Nested(cursor, below.cursor) : cursor;
  return { ...walk, cursor: whole, cells: [...cursor.cells, ...below.cells], target: below.target };
}

export function walkPath(path: Path, scope: Scope, use: Use): Walk {
  return walkSteps(path.steps, bindingsOf(path, scope), scope, use);
}

/** The scope of what runs for each match of a walk. */
export function iterateWalk({ cursor, cells, target, once }: Walk, scope: Scope): Iteration {
  const exclusive = cells.length === 0 ? scope.exclusive : once ? new Set([target]) : NO_CELLS;
  return { cursor, cells, scope: { ...scope, instance: bind(scope.instance, cells), exclusive } };
}

/** The cycles under a bound cell, or `undefined` where it has just one. */
function branchOut(
  cell: Cell,
  once: boolean,
  cycles: Cycles,
  from: Bindings,
  scope: Scope,
  use: Use,
): Branch | undefined {
  const branches = [...cell.shape.children.values()].flatMap((shape: Shape): Branch[] => {
    if (!cycles.branches.has(shape)) return [];
    const bound = from.cells.get(shape);
    if (bound) {
      const below = branchOut(bound, use !== 'revisit' && scope.exclusive.has(bound), cycles, from, scope, use);
      return below ? [below] : [];
    }
    const child = new Cell(shape, cell);
    const level = new Level(child, undefined);
    scope.run.listUses.add(shape, once, use === 'consume' ? level : undefined);
    const below = branchOut(child, once, cycles, from, scope, use);
    return [{ cursor: below ? new Nested(level, below.cursor) : level, cells: [child, ...(below?.cells ?? [])] }];
  });
  if (branches.length === 0) return undefined;
  return { cursor: new Cycler(branches), cells: branches.flatMap(({ cells }) => cells) };
}

/** One position for each cycle of each node that the anchor matches. */
export function iterateCycles(cycles: Cycles, side: 'instance' | 'step', scope: Scope, use: Use): Iteration {
  const from = scope[side] ?? scope.instance;
  const steps = cycles.anchor.lineage
    .slice(from.start.shape.lineage.length)
    .map((shape) => ({ shape, predicates: [] }));
  const anchor = walkSteps(steps, from, scope, use);
  const below = branchOut(anchor.target, anchor.once, cycles, from, scope, use);
  const cells = [...anchor.cells, ...(below?.cells ?? [])];
  return {
    cursor: below ? new Nested(anchor.cursor, below.cursor) : anchor.cursor,
    cells,
    scope: {
      ...scope,
      [side]: bind(from, cells),
      exclusive: below ? NO_CELLS : iterateWalk(anchor, scope).scope.exclusive,
    },
  };
}

/** Directly inside a merged node, an iteration runs over each member in turn. */
export function overMembers(scope: Scope, iterate: (scope: Scope) => Iteration): Iteration {
  if (!scope.members) return iterate(scope);
  const members = scope.members();
  const inner = iterate({ ...members.scope, rule: scope.rule });
  return { ...inner, cursor: new Nested(members.cursor, inner.cursor), cells: [...members.cells, ...inner.cells] };
}
