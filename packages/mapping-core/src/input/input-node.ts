import type { Marks } from '@transloom/stream-core/internal';
import type { Pages } from '../spill/page-store.js';
import type { Progress } from './progress.js';

/** A node that the mapping reads. One with nothing but text, and no place of its own, is just its text. */
export type Item = InputNode | string;

/** The children of one name. Most names come once, and need no list. */
export type Slot = Item | ItemList | undefined;

const NODE_OVERHEAD = 146;
const TEXT_OVERHEAD = 24;

/** What is kept of an input node: its text, its place, and one slot for each name that the mapping reads in it. */
export class InputNode {
  /** While the node is open, more children may come. */
  progress: Progress | undefined = undefined;
  /** About how many bytes it holds in memory, once it is closed. */
  weight = NODE_OVERHEAD;
  /** How a number in its text is spelt, where that matters. */
  marks: Marks | undefined = undefined;

  constructor(
    readonly slots: Slot[],
    /** Absent when the node holds only other nodes, or when no rule reads it. */
    readonly text: string | undefined,
    readonly line: number | undefined,
    readonly column: number | undefined,
    /** Its number in the run, where the run needs to tell nodes apart. Otherwise 0. */
    readonly serial: number,
  ) {}
}

/** A node that comes back from disk is another object. */
export function isSameNode(left: Item | undefined, right: Item | undefined): boolean {
  if (left === right) return true;
  return typeof left === 'object' && typeof right === 'object' && left.serial !== 0 && left.serial === right.serial;
}

export function weightOf(item: Item): number {
  return typeof item === 'string' ? TEXT_OVERHEAD + item.length : item.weight;
}

export function lengthOf(slot: Slot): number {
  return slot instanceof ItemList ? slot.length : slot === undefined ? 0 : 1;
}

/** Adds a child to a slot. */
export function appendItem({ slots }: InputNode, slot: number, item: Item, overflow: Overflow): void {
  const earlier = slots[slot];
  if (earlier === undefined) slots[slot] = item;
  else if (earlier instanceof ItemList) earlier.push(item);
  else {
    const list = (slots[slot] = new ItemList(overflow, [earlier]));
    list.weight = weightOf(earlier);
    list.push(item);
  }
}

/** Where lists put the items that do not fit into memory. */
export interface Overflow {
  /** How many bytes one list may hold. */
  readonly listBudget: number;
  seal(items: readonly Item[], pages: Pages, firstIndex: number): void;
  load(pages: Pages, firstIndex: number, index: number): Item;
}

// A list that has overflowed will again. Its items then go out in small lots, before the collector promotes them.
const SHARE_AFTER_OVERFLOW = 1 / 16;
const NO_PAGES: Pages = [];

/** The children of one name. Those that are done with are dropped, and those that wait go to disk when they are many. */
export class ItemList {
  /** No one asks for an item before this index any more. */
  neededFrom = 0;
  /** The bytes of the closed items in memory. */
  weight = 0;

  constructor(
    private readonly overflow: Overflow,
    /** The last items, from the index `start` on. */
    public items: Item[] = [],
    public start = 0,
    /** The items before those, from the index `pagesStart` on. */
    public pages: Pages = NO_PAGES,
    public pagesStart = 0,
  ) {}

  get length(): number {
    return this.start + this.items.length;
  }

  at(index: number): Item | undefined {
    return index >= this.start
      ? this.items[index - this.start]
      : this.overflow.load(this.pages, this.pagesStart, index);
  }

  /** Adds an item. Those before it are closed. Whoever closes one that is still open adds its weight. */
  push(item: Item): void {
    if (this.neededFrom > this.start) this.dropUnneeded();
    if (this.weight > this.overflow.listBudget * (this.pages.length > 0 ? SHARE_AFTER_OVERFLOW : 1)) this.seal();
    this.items.push(item);
    if (typeof item === 'string' || !item.progress) this.weight += weightOf(item);
  }

  private dropUnneeded(): void {
    this.items = this.items.slice(this.neededFrom - this.start);
    this.start = this.pagesStart = this.neededFrom;
    this.pages = NO_PAGES;
    this.weight = this.items.reduce((sum, item) => sum + weightOf(item), 0);
  }

  /** Moves all its items to disk. They must be closed. */
  seal(): void {
    if (this.pages === NO_PAGES) this.pages = [];
    this.overflow.seal(this.items, this.pages, this.start);
    this.start = this.length;
    this.items = [];
    this.weight = 0;
  }
}
