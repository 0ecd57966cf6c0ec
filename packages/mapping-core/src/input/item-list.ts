import type { Pages } from '../spill/page-store.js';
import { type Item, weightOf } from './input-node.js';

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

  /** Adds an item. Those before it are closed. */
  push(item: Item): void {
    if (this.neededFrom > this.start) this.dropUnneeded();
    if (this.weight > this.overflow.listBudget * (this.pages.length > 0 ? SHARE_AFTER_OVERFLOW : 1)) this.seal();
    this.items.push(item);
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
