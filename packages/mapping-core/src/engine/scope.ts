import type { RulePlan } from '../plan/plan.js';
import type { Shape } from '../plan/shape.js';
import type { Path, Step, Term } from '../plan/term.js';
import type { Cell } from './cell.js';
import type { Cursor } from './cursors.js';
import type { MapperRun } from './mapper-run.js';
import type { Compiled } from './suspension.js';

/** The cells that paths follow, starting from one of them. */
export interface Bindings {
  start: Cell;
  cells: ReadonlyMap<Shape, Cell>;
}

/** A cursor, the cells that it moves (parents first), and the scope of what runs for each of its positions. */
export interface Iteration {
  cursor: Cursor;
  cells: readonly Cell[];
  scope: Scope;
}

/** What is bound at one place in a mapping. It is fixed when a run is set up; only the cells' contents change. */
export interface Scope {
  run: MapperRun;
  rule: RulePlan;
  /** From the document. */
  instance: Bindings;
  /** Inside a predicate: from its step. */
  step?: Bindings;
  /** The cells for whose every node this place runs at most once. */
  exclusive: ReadonlySet<Cell>;
  /** Directly inside a merged node: makes a pass over its members. */
  members?: () => Iteration;
  /** It is handed down because paths and expressions contain each other. */
  compiler: {
    test: (condition: Term, scope: Scope) => Compiled<boolean>;
    text: (term: Term, scope: Scope) => Compiled<string>;
  };
}

/** Bindings with more cells. A shape that is bound anew lets go of what was bound below it. */
export function bind({ start, cells }: Bindings, added: readonly Cell[]): Bindings {
  const kept = [...cells].filter(([shape]) => !added.some((cell) => cell.shape.contains(shape)));
  return { start, cells: new Map([...kept, ...added.map((cell) => [cell.shape, cell] as const)]) };
}

/** The bindings that a path starts from. */
export function bindingsOf({ fromStep }: Path, scope: Scope): Bindings {
  return (fromStep && scope.step) || scope.instance;
}

/** The cells that a path's first steps follow: those without a predicate, as far as they are bound. */
export function boundCells(steps: readonly Step[], { cells }: Bindings): Cell[] {
  const bound: Cell[] = [];
  for (const { shape, predicates } of steps) {
    const cell = predicates.length === 0 ? cells.get(shape) : undefined;
    if (!cell) break;
    bound.push(cell);
  }
  return bound;
}

export const NO_CELLS: ReadonlySet<Cell> = new Set();

/** The scope inside a predicate that is tried on the nodes of `cell`. */
export function predicateScope(scope: Scope, cell: Cell): Scope {
  return { ...scope, step: { start: cell, cells: new Map() }, exclusive: NO_CELLS, members: undefined };
}
