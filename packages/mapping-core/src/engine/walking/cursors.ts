import { type InputNode, type Item, lengthOf } from '../../input/input-node.js';
import type { Follower } from '../state/follower.js';
import { childAt, type Cursor, freeBefore, type NodePointer, type Position } from '../state/node-pointer.js';
import type { PredicateFilter } from './predicate-filter.js';

/** One step of a path: the children of one name that pass its predicates. */
export class ChildCursor implements Cursor {
  /** Whether the nodes behind it can be freed, because nothing else will want them. */
  frees = false;
  /** Whether it is suspended until another child comes. */
  isWaiting = false;
  private parent: Item | undefined;
  private index = 0;
  /** The bound child, if there is one. The step then has no other. */
  private followed: Position | undefined = undefined;

  constructor(
    private readonly pointer: NodePointer,
    private readonly filter: PredicateFilter | undefined,
    private readonly follower: Follower | undefined,
  ) {}

  /** Whether the next child of a node is the very one that it waits for. */
  waitsIn(parent: InputNode): boolean {
    return this.isWaiting && parent === this.parent && this.index === lengthOf(parent.slots[this.pointer.shape.slot]);
  }

  reset(): void {
    this.parent = this.pointer.parent?.item;
    this.index = 0;
    this.isWaiting = false;
    this.filter?.reset();
    this.followed = this.follower?.child(this.parent, this.pointer.shape.key);
  }

  next(): boolean {
    const { pointer, parent, filter, followed } = this;
    if (followed) {
      if (this.index++ > 0 || followed.item === undefined) return false;
      pointer.item = followed.item;
      pointer.index = followed.index;
      return true;
    }
    while (!filter?.isOver) {
      this.isWaiting = true;
      const item = childAt(parent, pointer.shape, this.index);
      this.isWaiting = false;
      if (item === undefined) return false;
      pointer.item = item;
      pointer.index = this.index;
      if (this.frees) freeBefore(parent, pointer.shape.slot, this.index);
      const matches = filter?.passes() ?? true;
      this.index++;
      if (matches) return true;
    }
    return false;
  }
}

/** All of `inner` for each of `outer`. */
export class Nested implements Cursor {
  private isInside = false;

  constructor(
    private readonly outer: Cursor,
    private readonly inner: Cursor,
  ) {}

  reset(): void {
    this.isInside = false;
    this.outer.reset();
  }

  next(): boolean {
    while (!(this.isInside && this.inner.next())) {
      this.isInside = false;
      if (!this.outer.next()) return false;
      this.inner.reset();
      this.isInside = true;
    }
    return true;
  }
}

/** Moves nothing, and succeeds once. Given a pointer, only if that is not missing. */
export class Once implements Cursor {
  private isDone = false;

  constructor(private readonly pointer?: NodePointer) {}

  reset(): void {
    this.isDone = this.pointer !== undefined && this.pointer.item === undefined;
  }

  next(): boolean {
    if (this.isDone) return false;
    this.isDone = true;
    return true;
  }
}

/** The first of `inner`. */
export class First implements Cursor {
  private isDone = false;

  constructor(private readonly inner: Cursor) {}

  reset(): void {
    this.isDone = false;
    this.inner.reset();
  }

  next(): boolean {
    if (this.isDone) return false;
    const found = this.inner.next();
    this.isDone = true;
    return found;
  }
}

/** The positions of `inner` that pass a test, which may suspend. */
export class Filtered implements Cursor {
  private isTesting = false;

  constructor(
    private readonly inner: Cursor,
    private readonly passes: () => boolean,
  ) {}

  reset(): void {
    this.isTesting = false;
    this.inner.reset();
  }

  next(): boolean {
    while ((this.isTesting ||= this.inner.next())) {
      const passes = this.passes();
      this.isTesting = false;
      if (passes) return true;
    }
    return false;
  }
}

/** A cursor that tells `listener` whenever it starts again. */
export function announcingStarts(listener: { begin(): void } | undefined, cursor: Cursor): Cursor {
  if (!listener) return cursor;
  return {
    reset() {
      listener.begin();
      cursor.reset();
    },
    next: () => cursor.next(),
  };
}
