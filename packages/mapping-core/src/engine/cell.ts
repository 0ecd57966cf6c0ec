import { InputNode, type Item } from '../input/input-node.js';
import { ItemList } from '../input/item-list.js';
import type { Shape } from '../plan/shape.js';
import { SUSPENSION } from './suspension.js';

const MISSING = -1;

/** Holds the input node that is bound at one shape. A cursor moves it, and the rules below read it. */
export class Cell {
  item: Item | undefined = undefined;
  /** The item's index among its parent's children of that name. */
  index = MISSING;

  constructor(
    readonly shape: Shape,
    readonly parent?: Cell,
  ) {}

  clear(): void {
    this.item = undefined;
    this.index = MISSING;
  }

  /** The nearest bound node that knows its place in the input. */
  place(): InputNode | undefined {
    return this.item instanceof InputNode ? this.item : this.parent?.place();
  }
}

/** A node's child by shape and index, or `undefined` if there is none. Suspends while that is not decided. */
export function childAt(parent: Item | undefined, shape: Shape, index: number): Item | undefined {
  if (typeof parent !== 'object') return undefined;
  const slot = parent.slots[shape.slot];
  const child = slot instanceof ItemList ? slot.at(index) : index === 0 ? slot : undefined;
  if (child === undefined && parent.progress?.isOver(shape) === false) throw SUSPENSION;
  return child;
}

/** Cells that can be put back on nodes that other cells were on, given their indexes. */
export class CellCopies {
  readonly cells: Cell[] = [];
  private readonly copies = new Map<Cell, Cell>();
  private readonly parents: (Item | undefined)[] = [];

  /** Parents come before their children. */
  constructor(originals: readonly Cell[]) {
    for (const original of originals) {
      const copy = new Cell(original.shape, original.parent && this.of(original.parent));
      this.copies.set(original, copy);
      this.cells.push(copy);
    }
  }

  /** The copy of a cell, or the cell itself if it was not copied. */
  of(original: Cell): Cell {
    return this.copies.get(original) ?? original;
  }

  restore(indexes: readonly number[]): void {
    for (const [at, cell] of this.cells.entries()) {
      const index = indexes[at] ?? MISSING;
      const parent = cell.parent?.item;
      // Staying put saves loading a node from disk again.
      if (index === cell.index && parent === this.parents[at]) continue;
      this.parents[at] = parent;
      cell.index = index;
      cell.item = index === MISSING ? undefined : childAt(parent, cell.shape, index);
    }
  }
}
