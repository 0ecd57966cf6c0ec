import type { RunContext } from '@transloom/stream-core';
import { Unpacker } from './packing.js';
import { PAGE_FIELDS, type Pages, PageStore, PageView } from './page-store.js';

/** How entries are ordered, and how their keys are packed. */
export interface Ordering<Key> {
  compare(left: Key, right: Key): number;
  pack(key: Key): string;
  unpack(from: Unpacker): Key;
}

export interface Entry<Key> {
  key: Key;
  payload: Unpacker;
}

/** An entry on its way out. Its record is its packed key and payload. */
interface Stored<Key> extends Entry<Key> {
  record: string;
}

/** An entry in memory. Its record waits in a buffer, outside the heap. */
interface Held<Key> {
  key: Key;
  start: number;
  end: number;
}

interface Head<Key> {
  entry: Stored<Key>;
  rest: Iterator<Stored<Key>, void>;
  /** Breaks ties, so that the sort is stable. */
  rank: number;
}

const ENTRY_OVERHEAD = 150;
// Each run being merged holds one page in memory.
const MOST_RUNS = 1000;

/** A stable sort that writes sorted runs to disk when its share of memory is used up, and then merges them. */
export class Sorter<Key> {
  private held: Held<Key>[] = [];
  private records = Buffer.alloc(0);
  private used = 0;
  private runs: Pages[] = [];
  private readonly store: PageStore;

  constructor(
    private readonly context: RunContext,
    private readonly ordering: Ordering<Key>,
  ) {
    this.store = new PageStore(context);
  }

  /** `payload` is packed text. */
  add(key: Key, payload: string): void {
    const record = this.ordering.pack(key) + payload;
    const start = this.used;
    const end = start + Buffer.byteLength(record);
    if (end > this.records.length) this.records = Buffer.concat([this.records], Math.max(end, 2 * start));
    this.used += this.records.write(record, start);
    this.held.push({ key, start, end });
    if (end + ENTRY_OVERHEAD * this.held.length < this.context.memoryBudget / 2) return;
    this.runs.push(this.writeRun(this.takeHeld()));
    if (this.runs.length >= MOST_RUNS) this.runs = [this.writeRun(this.mergeRuns())];
  }

  /** Everything that was added, in order. Afterwards the sorter is empty. */
  *sorted(): Generator<Entry<Key>, void> {
    if (this.runs.length === 0) for (const record of this.takeHeld()) yield this.open(record);
    else {
      this.runs.push(this.writeRun(this.takeHeld()));
      yield* this.merge();
      this.store.clear();
    }
  }

  private open(record: string): Stored<Key> {
    const payload = new Unpacker(record);
    return { key: this.ordering.unpack(payload), payload, record };
  }

  private *takeHeld(): Generator<string, void> {
    const { held, ordering } = this;
    this.held = [];
    this.used = 0;
    held.sort((left, right) => ordering.compare(left.key, right.key));
    for (const { start, end } of held) yield this.records.toString('utf8', start, end);
  }

  private writeRun(records: Iterable<string>): Pages {
    return this.store.write(records, [], 0);
  }

  private *readRun(pages: Pages): Generator<Stored<Key>, void> {
    const view = new PageView();
    for (let at = 0; at < pages.length; at += PAGE_FIELDS) {
      this.store.load(view, pages, at);
      const count = (pages[at + 2] ?? 0) - (pages[at - 1] ?? 0);
      for (let index = 0; index < count; index++) yield this.open(view.record(index));
    }
  }

  private *mergeRuns(): Generator<string, void> {
    for (const { record } of this.merge()) yield record;
  }

  private *merge(): Generator<Stored<Key>, void> {
    const runs = this.runs.splice(0).map((pages) => this.readRun(pages));
    const order = (left: Head<Key>, right: Head<Key>): number =>
      this.ordering.compare(left.entry.key, right.entry.key) || left.rank - right.rank;
    // A sorted array is a heap already.
    const heap = runs
      .flatMap((rest, rank) => {
        const entry = rest.next().value;
        return entry ? [{ entry, rest, rank }] : [];
      })
      .sort(order);
    for (let top = heap[0]; top; top = heap[0]) {
      yield top.entry;
      const entry = top.rest.next().value;
      if (entry) top.entry = entry;
      const sinking = entry ? top : heap.pop();
      if (sinking && heap.length > 0) sink(heap, sinking, order);
    }
  }
}

/** Puts an item at the top of a binary heap, and lets it sink to its place. */
function sink<Item>(heap: Item[], item: Item, order: (left: Item, right: Item) => number): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && order(heap[child + 1] as Item, heap[child] as Item) < 0) child++;
    if (order(heap[child] as Item, item) >= 0) break;
    heap[at] = heap[child] as Item;
    at = child;
  }
  heap[at] = item;
}
