import type { Accumulator } from '../../numbers/accumulators.js';
import type { RulePlan } from '../../plan/plan.js';
import type { Shape } from '../../plan/shape.js';
import type { Path, PathStep, Term, TotalTerm } from '../../plan/term.js';
import type { Follower } from './follower.js';
import type { MapperRun } from './mapper-run.js';
import type { Cursor, NodePointer } from './node-pointer.js';
import type { Compiled, Evaluation } from './suspension.js';

/** The pointers that paths follow, starting from one of them. */
export interface Bindings {
  start: NodePointer;
  pointers: ReadonlyMap<Shape, NodePointer>;
  /** Pointers that bind a node for some instances only. */
  loose: readonly NodePointer[];
  /** The root's context, where that has matched nothing. */
  missing: Shape | undefined;
}

/** A cursor over the matches of some steps. */
export interface Walk {
  /** The deepest bound pointer that the steps follow. */
  base: NodePointer;
  /** The steps after it. */
  rest: readonly PathStep[];
  /** Where they may follow more bound nodes. */
  follower: Follower | undefined;
  cursor: Cursor;
  pointers: NodePointer[];
  /** The pointer of the last step. */
  target: NodePointer;
  /** Whether it comes to each target at most once in a run. */
  once: boolean;
  /** Whether it leads through `Bindings.missing`. */
  isMissing: boolean;
}

/** The members of the present merged node. */
export interface Members {
  /** Makes a pass over them, with pointers of its own. */
  iterate(): Iteration;
  /** Whether members that share a node are sure to be neighbours. */
  areInOrder: boolean;
  /** Its stamp changes for each leaf of each merged node. */
  round: Evaluation;
}

/** A cursor, the pointers that it moves (parents first), and the scope of what runs for each of its positions. */
export interface Iteration {
  cursor: Cursor;
  pointers: readonly NodePointer[];
  scope: Scope;
}

/** What is bound at one place in a mapping. It is fixed when a run is set up; only the pointers' contents change. */
export interface Scope {
  run: MapperRun;
  rule: RulePlan;
  /** From the document. */
  instance: Bindings;
  /** Inside a predicate: from its step. */
  step?: Bindings;
  /** The pointers for whose every node this place runs at most once. */
  exclusive: ReadonlySet<NodePointer>;
  /** Directly inside a merged node. */
  members?: Members;
  /** In a merged node that has no members: its totals. */
  totals?: ReadonlyMap<TotalTerm, () => Accumulator>;
  /** It is handed down because paths and expressions contain each other. */
  compiler: {
    test: (condition: Term, scope: Scope) => Compiled<boolean>;
    value: (term: Term, scope: Scope) => Compiled<string | null>;
    text: (term: Term, scope: Scope) => Compiled<string>;
  };
}

/** Bindings with more pointers. A shape that is bound anew lets go of what was bound below it. */
export function bind(bindings: Bindings, added: readonly NodePointer[]): Bindings {
  const pointers = new Map<Shape, NodePointer>();
  bindings.pointers.forEach((pointer, shape) => {
    if (!added.some((each) => each.shape.contains(shape))) pointers.set(shape, pointer);
  });
  for (const pointer of added) pointers.set(pointer.shape, pointer);
  return { ...bindings, pointers };
}

/** Bindings with nothing but their start. */
export function unbound({ start }: Pick<Bindings, 'start'>): Bindings {
  return { start, pointers: new Map(), loose: [], missing: undefined };
}

/** The bindings that a path starts from. */
export function bindingsOf({ fromStep, isAbsolute }: Path, scope: Scope): Bindings {
  return (fromStep && scope.step) || (isAbsolute ? unbound(scope.instance) : scope.instance);
}

/** The pointers that a path's first steps follow: those without a predicate, as far as they are bound. */
export function boundPointers(steps: readonly PathStep[], { pointers }: Bindings): NodePointer[] {
  const bound: NodePointer[] = [];
  for (const { shape, predicates } of steps) {
    const pointer = predicates.length === 0 ? pointers.get(shape) : undefined;
    if (!pointer) break;
    bound.push(pointer);
  }
  return bound;
}

export const NO_POINTERS: ReadonlySet<NodePointer> = new Set();

/** The scope inside a predicate that is tried on the nodes of `pointer`. */
export function predicateScope(scope: Scope, pointer: NodePointer): Scope {
  return { ...scope, step: unbound({ start: pointer }), exclusive: NO_POINTERS, members: undefined };
}
