import type { Item } from '../input/input-node.js';
import { ItemList } from '../input/item-list.js';
import { type Cell, childAt } from './cell.js';
import type { Compiled } from './suspension.js';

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
  /** How many predicates the present node has passed. */
  private passed = 0;
  /** For each position predicate, how many nodes have reached it. */
  private readonly counts: number[];
  private isExhausted = false;

  constructor(
    private readonly cell: Cell,
    private readonly predicates: readonly (number | Compiled<boolean>)[],
  ) {
    this.counts = predicates.map(() => 0);
  }

  reset(): void {
    this.parent = this.cell.parent?.item;
    this.index = 0;
    if (this.predicates.length === 0) return;
    this.passed = 0;
    this.isExhausted = false;
    this.counts.fill(0);
    for (const predicate of this.predicates) if (typeof predicate !== 'number') predicate.evaluation.stamp++;
  }

  next(): boolean {
    const { cell, parent } = this;
    // A position that has just been reached still has the predicates after it to pass.
    while (!this.isExhausted || this.passed > 0) {
      const item = childAt(parent, cell.shape, this.index);
      if (item === undefined) return false;
      cell.item = item;
      cell.index = this.index;
      if (this.frees && typeof parent === 'object') {
        const list = parent.slots[cell.shape.slot];
        if (list instanceof ItemList) list.neededFrom = this.index;
      }
      const matches = this.predicates.length === 0 || this.passes();
      this.passed = 0;
      this.index++;
      if (matches) return true;
    }
    return false;
  }

  private passes(): boolean {
    for (let predicate; (predicate = this.predicates[this.passed]) !== undefined; this.passed++) {
      if (typeof predicate !== 'number') {
        if (!predicate.evaluate()) return false;
      } else if ((this.counts[this.passed] = (this.counts[this.passed] ?? 0) + 1) < predicate) return false;
      else this.isExhausted = true;
    }
    return true;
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
