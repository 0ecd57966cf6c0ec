import { readRoute } from '../../input/routes.js';
import type { Follower } from '../state/follower.js';
import { childAt, type Cursor, freeBefore, type NodePointer, type Position } from '../state/node-pointer.js';
import { Filtered, Once } from './cursors.js';
import type { PositionCounts, PredicateFilter } from './predicate-filter.js';

/** A node whose children are being gone through. */
interface Visit {
  position: Position;
  route: number;
  /** The next child of that route. */
  index: number;
  /** The bound child of that route's name, or `null` before that was asked. */
  bound: Position | undefined | null;
  counts: PositionCounts | undefined;
}

/** The step after `**`: the nodes of one name at any depth that pass its predicates, in input order. */
export class DeepCursor implements Cursor {
  /** Whether it frees the nodes of a slot behind it. */
  frees: ((slot: number) => boolean) | undefined = undefined;
  private readonly routes: { slot: number; isAttribute: false };
  private visits: Visit[] = [];
  private followed: Position | undefined;
  /** The node that is being tried, and whether to go into it afterwards. */
  private candidate: Position | undefined;
  private enters = false;

  constructor(
    private readonly pointer: NodePointer,
    private readonly filter: PredicateFilter | undefined,
    private readonly follower: Follower | undefined,
    private readonly isLookup: boolean,
  ) {
    this.routes = { slot: pointer.shape.sharedSlots?.routesTo(pointer.shape.key) ?? 0, isAttribute: false };
  }

  reset(): void {
    const { parent, shape } = this.pointer;
    this.filter?.reset();
    this.candidate = undefined;
    this.visits = [];
    this.followed = this.isLookup ? undefined : this.follower?.innermost(parent?.item, shape.key);
    if (parent && !this.followed) this.enter(parent.position());
  }

  next(): boolean {
    const { pointer, followed, filter } = this;
    if (followed) {
      this.followed = undefined;
      pointer.moveTo(followed);
      return true;
    }
    for (let visit; (visit = this.visits.at(-1));) {
      const child = (this.candidate ??= this.advance(visit));
      if (!child) {
        this.visits.pop();
        continue;
      }
      let matches = child.key === pointer.shape.key;
      if (matches) {
        pointer.moveTo(child);
        if (filter) matches = filter.passesAmong((visit.counts ??= filter.newCounts()));
      }
      this.candidate = undefined;
      if (this.enters) this.enter(child);
      if (matches) return true;
    }
    return false;
  }

  private enter(position: Position): void {
    this.visits.push({ position, route: 0, index: 0, bound: null, counts: undefined });
  }

  /** The next child that is or holds a match. */
  private advance(visit: Visit): Position | undefined {
    const { position: parent } = visit;
    for (;;) {
      const packed = childAt(parent.item, this.routes, visit.route);
      if (typeof packed !== 'string') return undefined;
      const { key, slot, first, last } = readRoute(packed);
      if (visit.bound === null) visit.bound = this.follower?.child(parent.item, key);
      const { bound } = visit;
      // A step with a predicate tries all siblings, but the way down still follows the bound one.
      const isSought = key === this.pointer.shape.key;
      const isFree = !bound && !this.follower?.areOthers(parent, key);
      const triesAll = isFree || (isSought && (this.isLookup || !bound));
      const index = Math.max(visit.index, first, triesAll ? 0 : (bound?.index ?? Infinity));
      if (index <= last && (triesAll || index === bound?.index)) {
        const isBound = index === bound?.index;
        const item = isBound ? bound.item : childAt(parent.item, { slot, isAttribute: false }, index);
        if (this.frees?.(slot)) freeBefore(parent.item, slot, index);
        visit.index = index + 1;
        this.enters = isBound || isFree;
        return { parent, key, slot, index, item };
      }
      // While the node is open, its latest route may still grow.
      if (childAt(parent.item, this.routes, visit.route + 1) === undefined) return undefined;
      visit.route++;
      visit.index = 0;
      visit.bound = null;
      if (this.frees?.(this.routes.slot)) freeBefore(parent.item, this.routes.slot, visit.route);
    }
  }
}

/** The real parent of a pointer's node, unless that is the root. */
export function parentOf(pointer: NodePointer | undefined): Position | undefined {
  const parent = pointer?.item === undefined ? undefined : pointer.position().parent;
  return parent?.parent && parent;
}

/** A `..` from a node that `**` has found. */
export function parentCursor(pointer: NodePointer): Cursor {
  return new Filtered(new Once(), () => {
    pointer.moveTo(parentOf(pointer.parent));
    return pointer.item !== undefined;
  });
}
