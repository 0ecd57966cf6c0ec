import { packItem, unpackItem } from '../input/packed-items.js';
import type { Item } from '../input/input-node.js';
import { ItemList, type Overflow } from '../input/item-list.js';
import { packNumber, packText, type Unpacker } from '../spill/packing.js';
import { Cell, childAt, MISSING } from './cell.js';

const LONGEST_CARRIED = 2048;
const NOT_CARRIED = packText(undefined);

/**
 * Notes which nodes some cells are on, as packed text. That is each node's index and, if it is going to disk, a
 * small node itself: coming back to it by index would cost a read at a random place.
 */
export class Bookmarker {
  private readonly latest: { cell: Cell; item: Item | undefined; carried: string }[];

  constructor(private readonly cells: readonly Cell[]) {
    this.latest = cells.map((cell) => ({ cell, item: undefined, carried: NOT_CARRIED }));
  }

  mark(): string {
    let bookmark = '';
    for (const latest of this.latest) {
      const { cell } = latest;
      if (cell.item !== latest.item) latest.carried = carry(cell, this.cells);
      latest.item = cell.item;
      bookmark += packNumber(cell.index - MISSING) + latest.carried;
    }
    return bookmark;
  }
}

/** Whether a node's list has gone to disk, or that of a node around it that is bookmarked too. */
function isBoundForDisk({ parent, shape }: Cell, cells: readonly Cell[]): boolean {
  if (typeof parent?.item !== 'object') return false;
  const list = parent.item.slots[shape.slot];
  return (
    (list instanceof ItemList && list.pages.length > 0) || (cells.includes(parent) && isBoundForDisk(parent, cells))
  );
}

function carry(cell: Cell, cells: readonly Cell[]): string {
  const { item } = cell;
  if (item === undefined || !isBoundForDisk(cell, cells)) return NOT_CARRIED;
  // More children may come to a node that is open.
  if (typeof item === 'object' && item.progress) return NOT_CARRIED;
  const packed = packItem(item);
  return packed.length > LONGEST_CARRIED ? NOT_CARRIED : packText(packed);
}

/** Cells that can be put back on the nodes that other cells were on, given a bookmark. */
export class CellCopies {
  readonly cells: Cell[] = [];
  private readonly copies = new Map<Cell, Cell>();
  private readonly parents: (Item | undefined)[] = [];

  /** Parents come before their children. */
  constructor(
    originals: readonly Cell[],
    private readonly overflow: Overflow,
  ) {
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

  restore(bookmark: Unpacker): void {
    for (let at = 0, cell; (cell = this.cells[at]); at++) {
      const index = bookmark.number() + MISSING;
      const carried = bookmark.text();
      const parent = cell.parent?.item;
      // Staying put saves loading a node again.
      if (index === cell.index && parent === this.parents[at]) continue;
      this.parents[at] = parent;
      cell.index = index;
      if (carried !== undefined) cell.item = unpackItem(carried, this.overflow);
      else cell.item = index === MISSING ? undefined : childAt(parent, cell.shape, index);
    }
  }
}
