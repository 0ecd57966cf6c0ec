import type { Item } from '../input/input-node.js';
import { ItemList } from '../input/item-list.js';
import { type Cell, childAt } from './cell.js';
import type { Sieve } from './sieve.js';

/** Moves cells over input nodes. */
export interface Cursor {
  /** Starts again under the present bindings. */
  reset(): void;
  /** Binds the next nodes, if there are any. After a suspension, the same call goes on. */
  next(): boolean;
}

/** One step of a path: the children of one name that pass its predicates. */
export class Level implements Cursor {
  /** Whether the nodes behind it can be freed, because nothing else will want them. */
  frees = false;
  private parent: Item | undefined;
  private index = 0;

  constructor(
    private readonly cell: Cell,
    private readonly sieve: Sieve | undefined,
  ) {}

  reset(): void {
    this.parent = this.cell.parent?.item;
    this.index = 0;
    this.sieve?.reset();
  }

  next(): boolean {
    const { cell, parent, sieve } = this;
    while (!sieve?.isOver) {
      const item = childAt(parent, cell.shape, this.index);
      if (item === undefined) return false;
      cell.item = item;
      cell.index = this.index;
      if (this.frees && typeof parent === 'object') {
        const list = parent.slots[cell.shape.slot];
        if (list instanceof ItemList) list.neededFrom = this.index;
      }
      const matches = sieve?.passes() ?? true;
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

/** Moves nothing, and succeeds once. Given a cell, only if that is not missing. */
export class Once implements Cursor {
  private isDone = false;

  constructor(private readonly cell?: Cell) {}

  reset(): void {
    this.isDone = this.cell !== undefined && this.cell.item === undefined;
  }

  next(): boolean {
    if (this.isDone) return false;
    this.isDone = true;
    return true;
  }
}

/** The first of `inner`. If there is none, and `fallback` cells are given, it succeeds once with those missing. */
export class First implements Cursor {
  private isDone = false;

  constructor(
    private readonly inner: Cursor,
    private readonly fallback?: readonly Cell[],
  ) {}

  reset(): void {
    this.isDone = false;
    this.inner.reset();
  }

  next(): boolean {
    if (this.isDone) return false;
    const found = this.inner.next();
    this.isDone = true;
    if (!found) for (const cell of this.fallback ?? []) cell.clear();
    return found || this.fallback !== undefined;
  }
}

/** A branch of the own paths under a node, with the cells that it moves. */
export interface Branch {
  cursor: Cursor;
  cells: readonly Cell[];
}

/** The cycles of a bound node: as many as its longest branch has, and at least one. */
export class Cycler implements Cursor {
  private readonly branches: (Branch & { count: number; isOver: boolean })[];
  private cycle = 0;
  /** How many branches have moved for the coming cycle. */
  private moved = 0;

  constructor(branches: readonly Branch[]) {
    this.branches = branches.map((branch) => ({ ...branch, count: 0, isOver: false }));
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
    for (const { isOver, count, cells } of branches) if (isOver && count !== 1) for (const cell of cells) cell.clear();
    return true;
  }
}
