import type { Page } from '../spill/page-store.js';
import { type Item, weightOf } from './input-node.js';

/** A page, and the index in its list after its last item. */
export type Sealed = readonly [page: Page, end: number];

/** Where lists put the items that do not fit into memory. */
export interface Overflow {
  /** How many bytes one list may hold. */
  readonly listBudget: number;
  seal(items: readonly Item[], firstIndex: number): Iterable<Sealed>;
  load(page: Page, index: number): Item;
}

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
    public pages: Sealed[] = [],
  ) {}

  get length(): number {
    return this.start + this.items.length;
  }

  at(index: number): Item | undefined {
    return index >= this.start ? this.items[index - this.start] : this.load(index);
  }

  /** Adds an item. Those before it are closed. */
  push(item: Item): void {
    if (this.neededFrom > this.start) this.dropUnneeded();
    if (this.weight > this.overflow.listBudget) this.seal();
    this.items.push(item);
  }

  private dropUnneeded(): void {
    this.items = this.items.slice(this.neededFrom - this.start);
    this.start = this.neededFrom;
    this.pages = [];
    this.weight = this.items.reduce((sum, item) => sum + weightOf(item), 0);
  }

  private seal(): void {
    for (const sealed of this.overflow.seal(this.items, this.start)) this.pages.push(sealed);
    this.start = this.length;
    this.items = [];
    this.weight = 0;
  }

  private load(index: number): Item {
    const { pages } = this;
    let [low, high] = [0, pages.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (index < (pages[middle]?.[1] ?? 0)) high = middle;
      else low = middle + 1;
    }
    const sealed = pages[low];
    if (!sealed) throw new Error('The engine asked for an input node that it had freed.');
    return this.overflow.load(sealed[0], index - sealed[1]);
  }
}
