import { errors } from '../../errors.js';
import { isSameNode } from '../../input/input-node.js';
import { compareText } from '../../numbers/order.js';
import type { Cycles } from '../../plan/looping.js';
import type { Shape } from '../../plan/shape.js';
import { plainSteps } from '../../plan/term.js';
import { Follower } from '../state/follower.js';
import { type Cursor, NodePointer, type Position } from '../state/node-pointer.js';
import { bind, type Bindings, type Iteration, NO_POINTERS, type Scope } from '../state/scope.js';
import { announcingStarts, Nested } from './cursors.js';
import { cursorOfStep, iterateWalk, type Use, walkSteps } from './walk.js';

/** A branch of the own paths under a node, with the pointers that it moves. */
interface Branch {
  shape: Shape;
  cursor: Cursor;
  pointers: readonly NodePointer[];
}

type OnDoubt = (longer: Shape, other: Shape) => void;

/** The cycles of a bound node: as many as its longest branch has, and at least one. */
class CycleCursor implements Cursor {
  private readonly branches: (Branch & { count: number; isOver: boolean })[];
  private readonly deepBranches: Branch[];
  private cycle = 0;
  /** How many branches have moved for the coming cycle. */
  private moved = 0;

  constructor(
    branches: readonly Branch[],
    private readonly onDoubt: OnDoubt | undefined,
  ) {
    this.branches = branches.map((branch) => ({ ...branch, count: 0, isOver: false }));
    this.deepBranches = this.branches.filter(({ shape }) => shape.axis === 'deep');
  }

  reset(): void {
    this.cycle = this.moved = 0;
    for (const branch of this.branches) {
      branch.cursor.reset();
      branch.count = 0;
      branch.isOver = false;
    }
  }

  next(): boolean {
    const { branches } = this;
    for (let branch; (branch = branches[this.moved]); this.moved++) {
      if (branch.isOver) continue;
      if (branch.cursor.next()) branch.count++;
      else branch.isOver = true;
    }
    this.moved = 0;
    if (this.cycle > 0 && branches.every(({ isOver }) => isOver)) return false;
    this.cycle++;
    // A branch with exactly one cycle stays on it. Any other that has run out is missing.
    for (const { isOver, count, pointers } of branches)
      if (isOver && count !== 1) for (const pointer of pointers) pointer.clear();
    if (this.onDoubt && branches.length > 1) this.doubt(this.onDoubt);
    return true;
  }

  private doubt(onDoubt: OnDoubt): void {
    const { branches } = this;
    const spent = branches.find(({ isOver, count }) => isOver && count > 1);
    const longer = spent && branches.find(({ isOver }) => !isOver);
    if (longer) onDoubt(longer.shape, spent.shape);
    // `**` gathers its list from all over, so even a single match may lie in another record.
    for (const deep of this.deepBranches) {
      const found = deep.pointers[0]?.found;
      const other = found && branches.find((each) => each !== deep && each.pointers.some((at) => partsWays(found, at)));
      if (other) onDoubt(other.shape, deep.shape);
    }
  }
}

/** Whether two nodes lie in different ones of some siblings that share a name. */
function partsWays(found: Position, other: NodePointer): boolean {
  if (other.item === undefined) return false;
  for (let left = other.position(); left.parent; left = left.parent) {
    for (let right = found; right.parent; right = right.parent) {
      if (left.key === right.key && left.index !== right.index && isSameNode(left.parent.item, right.parent.item))
        return true;
    }
  }
  return false;
}

const reachOf = ({ axis, key }: Shape): string => (axis === 'deep' ? `2${key}` : axis === 'up' ? '1' : '0');

/** A node that `**` finds binds its ancestors too. Where those are another branch's nodes, the later branch holds. */
const byReach = (left: Shape, right: Shape): number => compareText(reachOf(left), reachOf(right));

/** Makes the cursors of the branches below an anchor. */
class Branching {
  constructor(
    private readonly cycles: Cycles,
    private readonly from: Bindings,
    private readonly scope: Scope,
    private readonly use: Use,
    private readonly onDoubt: OnDoubt | undefined,
  ) {}

  /** The cycles under a bound pointer, or `undefined` where it has just one. */
  under(pointer: NodePointer, once: boolean): Branch | undefined {
    const branches = [...pointer.shape.children.values()]
      .sort(byReach)
      .flatMap((shape) => this.branch(shape, pointer, once) ?? []);
    const [first] = branches;
    if (!first) return undefined;
    return {
      shape: first.shape,
      cursor: new CycleCursor(branches, this.onDoubt),
      pointers: branches.flatMap(({ pointers }) => pointers),
    };
  }

  private branch(shape: Shape, parent: NodePointer, once: boolean): Branch | undefined {
    const { from, scope, use } = this;
    if (!this.cycles.branches.has(shape) || shape === from.missing) return undefined;
    const bound = from.pointers.get(shape);
    if (bound) return this.under(bound, use !== 'revisit' && scope.exclusive.has(bound));
    const pointer = new NodePointer(shape, parent);
    const follower = Follower.of(parent, [shape], from);
    const stepCursor = announcingStarts(
      follower,
      cursorOfStep(pointer, undefined, { once, follower, isLookup: false }, scope, use),
    );
    const below = this.under(pointer, once);
    return {
      shape,
      cursor: below ? new Nested(stepCursor, below.cursor) : stepCursor,
      pointers: [pointer, ...(below?.pointers ?? [])],
    };
  }
}

/** Warns that a group pairs lists by position. */
export function warnOfPairing({ run, rule }: Scope): OnDoubt {
  return (longer, other) => {
    const reason =
      `This group pairs ${longer.path} with ${other.path} by position, but the two lists do not go together. ` +
      'Give it the context of one and pick from the other with a predicate, or set its loop to True if that is meant.';
    run.warnOnce(rule, errors.diagnostic('UNEVEN_LISTS', reason));
  };
}

/** One position for each cycle of each node that the anchor matches. `from` is what the cycles' paths follow. */
export function iterateCycles(cycles: Cycles, from: Bindings, scope: Scope, use: Use, onDoubt?: OnDoubt): Iteration {
  const steps = plainSteps(cycles.anchor.lineage.slice(from.start.shape.lineage.length));
  const anchor = walkSteps(steps, from, scope, use);
  const below = new Branching(cycles, from, scope, use, onDoubt).under(anchor.target, anchor.once);
  const pointers = [...anchor.pointers, ...(below?.pointers ?? [])];
  const bound = from === scope.step ? { step: bind(from, pointers) } : { instance: bind(scope.instance, pointers) };
  return {
    cursor: below ? new Nested(anchor.cursor, below.cursor) : anchor.cursor,
    pointers,
    scope: { ...scope, ...bound, exclusive: below ? NO_POINTERS : iterateWalk(anchor, scope).scope.exclusive },
  };
}
