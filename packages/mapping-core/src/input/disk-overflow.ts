import type { RunContext } from '@transloom/stream-core';
import { packNumber, packText, Unpacker } from '../spill/packing.js';
import { PAGE_BYTES, PAGE_FIELDS, type Pages, PageStore, PageView } from '../spill/page-store.js';
import { InputNode, type Item, type Slot } from './input-node.js';
import { ItemList, type Overflow } from './item-list.js';

const [NODE, LIST] = ['(', '['];
const [NODE_MARK, LIST_MARK] = [NODE.charCodeAt(0), LIST.charCodeAt(0)];
// The rules of a merged node each pass over the same members.
const RECENT_ITEMS = 64;

function pack(slot: Slot): string {
  if (typeof slot !== 'object') return packText(slot);
  if (slot instanceof ItemList) {
    const { start, pagesStart, pages, items } = slot;
    const numbers = [start, pagesStart, pages.length, ...pages, items.length];
    return LIST + numbers.map(packNumber).join('') + items.map(pack).join('');
  }
  let packed = NODE + packNumber(slot.line ?? 0) + packNumber(slot.column ?? 0) + packText(slot.text);
  packed += packNumber(slot.slots.length);
  for (const child of slot.slots) packed += pack(child);
  return packed;
}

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
      for (const item of items) yield pack(item);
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
    item = this.unpack(new Unpacker(record)) as Item;
    if (this.recent.size >= RECENT_ITEMS) this.recent = new Map();
    if (record.length <= PAGE_BYTES) this.recent.set(key, item);
    return item;
  }

  private unpack(from: Unpacker): Slot {
    if (from.take(NODE_MARK)) {
      const [line, column, text] = [from.number(), from.number(), from.text()];
      const slots = new Array<Slot>(from.number());
      for (let at = 0; at < slots.length; at++) slots[at] = this.unpack(from);
      return new InputNode(slots, text, line || undefined, column || undefined);
    }
    if (!from.take(LIST_MARK)) return from.text();
    const [start, pagesStart] = [from.number(), from.number()];
    const pages = Array.from({ length: from.number() }, () => from.number());
    const items = Array.from({ length: from.number() }, () => this.unpack(from) as Item);
    return new ItemList(this, items, start, pages, pagesStart);
  }
}
