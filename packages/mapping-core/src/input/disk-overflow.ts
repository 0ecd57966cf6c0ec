import type { RunContext } from '@transloom/stream-core';
import { PAGE_BYTES, PAGE_FIELDS, type Pages, PageStore, PageView } from '../spill/page-store.js';
import type { Item } from './input-node.js';
import type { Overflow } from './item-list.js';
import { packItem, unpackItem } from './packed-items.js';

// The rules of a merged node each pass over the same members.
const RECENT_ITEMS = 64;

/** Where the page that holds an index starts in `pages`. */
function findPage(pages: Pages, index: number): number {
  let [low, high] = [0, pages.length / PAGE_FIELDS - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (index < (pages[middle * PAGE_FIELDS + 2] ?? 0)) high = middle;
    else low = middle + 1;
  }
  return low * PAGE_FIELDS;
}

/** Keeps the overflow of all of a run's lists in one temporary file, and the pages read last in memory. */
export class DiskOverflow implements Overflow {
  readonly listBudget: number;
  private readonly store: PageStore;
  /** A page's offset decides which view takes it. */
  private readonly views = new Map<number, PageView>();
  private recent = new Map<number, Item>();
  private readonly viewCount: number;

  constructor(context: RunContext) {
    this.listBudget = context.memoryBudget / 8;
    this.viewCount = 1 + Math.floor(context.memoryBudget / 4 / PAGE_BYTES);
    this.store = new PageStore(context);
  }

  seal(items: readonly Item[], pages: Pages, firstIndex: number): void {
    function* records(): Generator<string> {
      for (const item of items) yield packItem(item);
    }
    this.store.write(records(), pages, firstIndex);
  }

  load(pages: Pages, firstIndex: number, index: number): Item {
    if (index < firstIndex) throw new Error('The engine asked for an input node that it had freed.');
    const at = findPage(pages, index);
    const offset = pages[at] ?? 0;
    const indexInPage = index - (at > 0 ? (pages[at - 1] ?? 0) : firstIndex);
    // A page has fewer records than bytes, so this is unique.
    const key = offset + indexInPage;
    let item = this.recent.get(key);
    if (item !== undefined) return item;
    const slot = Math.floor((2 * offset) / PAGE_BYTES) % this.viewCount;
    const view = this.views.get(slot) ?? new PageView();
    this.views.set(slot, view);
    const record = this.store.load(view, pages, at).record(indexInPage);
    item = unpackItem(record, this);
    if (this.recent.size >= RECENT_ITEMS) this.recent = new Map();
    if (record.length <= PAGE_BYTES) this.recent.set(key, item);
    return item;
  }
}
