import type { RunContext } from '@transloom/stream-core';
import { type Page, PageStore, writePages } from './page-store.js';

/** How entries are ordered, and how their keys are stored. */
export interface Ordering<Key> {
  compare(left: Key, right: Key): number;
  /** One line without a tab. */
  encode(key: Key): string;
  decode(text: string): Key;
}

export interface Entry<Key> {
  key: Key;
  /** One line. */
  payload: string;
}

interface Head<Key> {
  entry: Entry<Key>;
  rest: Iterator<Entry<Key>, void>;
  /** Breaks ties, so that the sort is stable. */
  rank: number;
}

const ENTRY_OVERHEAD = 250;
// Each run being merged holds one page in memory.
const MOST_RUNS = 1000;

/** A stable sort that writes sorted runs to disk when its share of memory is used up, and then merges them. */
export class Sorter<Key> {
  private entries: Entry<Key>[] = [];
  private weight = 0;
  private runs: Page[][] = [];
  private readonly store: PageStore;

  constructor(
    private readonly context: RunContext,
    private readonly ordering: Ordering<Key>,
  ) {
    this.store = new PageStore(context);
  }

  add(key: Key, payload: string): void {
    this.entries.push({ key, payload });
    this.weight += ENTRY_OVERHEAD + payload.length;
    if (this.weight < this.context.memoryBudget / 2) return;
    this.runs.push(this.writeRun(this.takeEntries()));
    if (this.runs.length >= MOST_RUNS) this.runs = [this.writeRun(this.merge(this.takeRuns()))];
  }

  /** Everything that was added, in order. Afterwards the sorter is empty. */
  *sorted(): Generator<Entry<Key>, void> {
    if (this.runs.length === 0) yield* this.takeEntries();
    else {
      this.runs.push(this.writeRun(this.takeEntries()));
      yield* this.merge(this.takeRuns());
      this.store.clear();
    }
  }

  private takeEntries(): Entry<Key>[] {
    const { entries, ordering } = this;
    this.entries = [];
    this.weight = 0;
    return entries.sort((left, right) => ordering.compare(left.key, right.key));
  }

  private takeRuns(): Iterator<Entry<Key>, void>[] {
    return this.runs.splice(0).map((pages) => this.readRun(pages));
  }

  private writeRun(entries: Iterable<Entry<Key>>): Page[] {
    const { ordering } = this;
    function* lines(): Generator<string> {
      for (const { key, payload } of entries) yield `${ordering.encode(key)}\t${payload}`;
    }
    return Array.from(writePages(this.store, lines()), ([page]) => page);
  }

  private *readRun(pages: Page[]): Generator<Entry<Key>, void> {
    for (const page of pages) {
      for (const line of this.store.read(page)) {
        const tab = line.indexOf('\t');
        yield { key: this.ordering.decode(line.slice(0, tab)), payload: line.slice(tab + 1) };
      }
    }
  }

  private *merge(runs: Iterator<Entry<Key>, void>[]): Generator<Entry<Key>, void> {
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
