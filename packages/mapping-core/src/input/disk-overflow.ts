import type { RunContext } from '@transloom/stream-core';
import { type Page, PageStore, writePages } from '../spill/page-store.js';
import { InputNode, type Item, type Slot } from './input-node.js';
import { ItemList, type Overflow, type Sealed } from './item-list.js';

type Missing = 0;
type StoredNode = [line: number, column: number, text: string | Missing, ...slots: StoredSlot[]];
type StoredItem = StoredNode | string;
type StoredSlot = StoredItem | Missing | { i: StoredItem[]; s: number; p: Sealed[] };

const NEEDS_ESCAPING = /["\\\p{Cc}\p{Surrogate}]/u;

/** The JSON of a `StoredSlot`, made without building one. */
function encode(slot: Slot): string {
  if (slot === undefined) return '0';
  if (typeof slot === 'string') return NEEDS_ESCAPING.test(slot) ? JSON.stringify(slot) : `"${slot}"`;
  if (slot instanceof ItemList) {
    return `{"i":[${slot.items.map(encode).join()}],"s":${slot.start},"p":${JSON.stringify(slot.pages)}}`;
  }
  let text = `[${slot.line ?? 0},${slot.column ?? 0},${encode(slot.text)}`;
  for (const child of slot.slots) text += `,${encode(child)}`;
  return `${text}]`;
}

// A cached page costs more than its bytes: each line is a string of its own.
const CACHE_FACTOR = 2;

/** Keeps the overflow of all of a run's lists in one temporary file, and the pages read last in memory. */
export class DiskOverflow implements Overflow {
  readonly listBudget: number;
  private readonly store: PageStore;
  private readonly cache = new Map<number, string[]>();
  private cachedBytes = 0;

  constructor(context: RunContext) {
    this.listBudget = context.memoryBudget / 4;
    this.store = new PageStore(context);
  }

  *seal(items: readonly Item[], firstIndex: number): Generator<Sealed> {
    function* lines(): Generator<string> {
      for (const item of items) yield encode(item);
    }
    let end = firstIndex;
    for (const [page, count] of writePages(this.store, lines())) yield [page, (end += count)];
  }

  /** `index` counts back from the page's end. */
  load(page: Page, index: number): Item {
    const [offset, byteLength] = page;
    let lines = this.cache.get(offset);
    if (!lines) {
      if (this.cachedBytes > this.listBudget) {
        this.cache.clear();
        this.cachedBytes = 0;
      }
      this.cache.set(offset, (lines = this.store.read(page)));
      this.cachedBytes += CACHE_FACTOR * byteLength;
    }
    return this.decode(JSON.parse(lines.at(index) ?? '') as StoredItem);
  }

  private decode(stored: StoredItem): Item {
    if (typeof stored === 'string') return stored;
    const slots = new Array<Slot>(stored.length - 3);
    for (let at = 0; at < slots.length; at++) slots[at] = this.decodeSlot(stored[at + 3] as StoredSlot);
    return new InputNode(
      slots,
      stored[2] === 0 ? undefined : stored[2],
      stored[0] || undefined,
      stored[1] || undefined,
    );
  }

  private decodeSlot(stored: StoredSlot): Slot {
    if (stored === 0) return undefined;
    if (typeof stored === 'string' || Array.isArray(stored)) return this.decode(stored);
    const items = stored.i.map((item) => this.decode(item));
    return new ItemList(this, items, stored.s, stored.p);
  }
}
