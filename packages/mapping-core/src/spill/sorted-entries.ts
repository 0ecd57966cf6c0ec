// An entry of a sorter is a run of 32-bit words: the words of its key, the bytes of its payload, the key, and the payload.

import type { TempFile } from '@transloom/stream-core';
import { Block, ByteReader, WORD_BYTES, wordsToHold } from './bytes.js';

export const HEADER_WORDS = 2;
/** An entry's index and a word of its key fit into one exact float. */
export const MOST_ENTRIES = 2 ** 21;
const FEWEST_SORTED_NATIVELY = 12;
const DEEPEST_SORTED_NATIVELY = 64;
const WORDS_READ_AT_ONCE = 2048;

export const sizeAt = (words: Uint32Array, at: number): number =>
  HEADER_WORDS + (words[at] ?? 0) + wordsToHold(words[at + 1] ?? 0);

/** Compares the keys of two entries. */
export function compareAt(left: Uint32Array, leftAt: number, right: Uint32Array, rightAt: number): number {
  const end = HEADER_WORDS + (left[leftAt] ?? 0);
  for (let word = HEADER_WORDS; word < end; word++) {
    const a = left[leftAt + word] ?? 0;
    const b = right[rightAt + word] ?? 0;
    if (a !== b) return a < b ? -1 : 1;
  }
  return 0;
}

/** Puts a reader on an entry's payload. */
export function payloadAt(reader: ByteReader, words: Uint32Array, at: number): ByteReader {
  reader.at = (at + HEADER_WORDS + (words[at] ?? 0)) * WORD_BYTES;
  reader.end = reader.at + (words[at + 1] ?? 0);
  return reader;
}

/** Where the entries start, in the order of their keys. Equal ones keep their order. */
export function sortEntries(words: Uint32Array, count: number): Uint32Array {
  const starts = new Uint32Array(count);
  for (let index = 0, at = 0; index < count; at += sizeAt(words, at)) starts[index++] = at;
  // A sort of plain numbers is many times faster than one that calls back, so it goes by one word of the key at a time.
  const order = new Float64Array(count);
  for (let index = 0; index < count; index++) order[index] = index;
  const startOf = (position: number): number => starts[(order[position] ?? 0) & (MOST_ENTRIES - 1)] ?? 0;

  function sortByWholeKeys(from: number, to: number): void {
    const startAt = (item: number): number => starts[item & (MOST_ENTRIES - 1)] ?? 0;
    const compare = (left: number, right: number): number => compareAt(words, startAt(left), words, startAt(right));
    if (to - from >= FEWEST_SORTED_NATIVELY) order.subarray(from, to).sort(compare);
    else {
      for (let next = from + 1; next < to; next++) {
        const item = order[next] ?? 0;
        let at = next;
        for (; at > from && compare(order[at - 1] ?? 0, item) > 0; at--) order[at] = order[at - 1] ?? 0;
        order[at] = item;
      }
    }
  }

  function sortByWord(from: number, to: number, word: number): void {
    if (word >= (words[startOf(from)] ?? 0)) return;
    if (to - from < FEWEST_SORTED_NATIVELY || word >= DEEPEST_SORTED_NATIVELY) {
      sortByWholeKeys(from, to);
      return;
    }
    for (let at = from; at < to; at++) {
      const index = (order[at] ?? 0) & (MOST_ENTRIES - 1);
      order[at] = (words[(starts[index] ?? 0) + HEADER_WORDS + word] ?? 0) * MOST_ENTRIES + index;
    }
    order.subarray(from, to).sort();
    for (let first = from, end; first < to; first = end) {
      const limit = (Math.floor((order[first] ?? 0) / MOST_ENTRIES) + 1) * MOST_ENTRIES;
      for (end = first + 1; end < to && (order[end] ?? 0) < limit;) end++;
      if (end - first > 1) sortByWord(first, end, word + 1);
    }
  }

  if (count > 1) sortByWord(0, count, 0);
  const sorted = new Uint32Array(count);
  for (let position = 0; position < count; position++) sorted[position] = startOf(position);
  return sorted;
}

/** Goes through sorted entries in a file. */
export class RunReader extends Block {
  /** Where the present entry starts in `words`. */
  at = 0;
  private size = 0;
  private end = 0;
  private readonly reader = new ByteReader();

  constructor(
    private readonly file: TempFile,
    /** That of `words[0]`. */
    private offset: number,
    private readonly endOffset: number,
  ) {
    super();
  }

  get payload(): ByteReader {
    return payloadAt(this.reader, this.words, this.at);
  }

  next(): boolean {
    this.at += this.size;
    if (this.at + HEADER_WORDS > this.end && !this.refill(WORDS_READ_AT_ONCE)) return false;
    this.size = sizeAt(this.words, this.at);
    return this.at + this.size <= this.end || this.refill(Math.max(this.size, WORDS_READ_AT_ONCE));
  }

  private refill(count: number): boolean {
    this.offset += this.at * WORD_BYTES;
    this.at = 0;
    this.end = Math.min(count, (this.endOffset - this.offset) / WORD_BYTES);
    if (this.end > this.words.length) this.grow(this.end, 0);
    this.reader.open(this.file.read(this.bytes, this.offset, this.end * WORD_BYTES), this.end * WORD_BYTES);
    return this.end > 0;
  }
}

/** Goes through several runs in one order. Where keys are equal, the earlier run comes first. */
export class RunMerger {
  /** A binary heap of indexes into `runs`. */
  private readonly heap: number[];
  private hasStarted = false;

  constructor(private readonly runs: readonly RunReader[]) {
    // A sorted array is a heap already.
    this.heap = runs.flatMap((run, rank) => (run.next() ? rank : [])).sort((left, right) => this.order(left, right));
  }

  /** The run that stands on the next entry. */
  next(): RunReader | undefined {
    const { heap, runs } = this;
    if (this.hasStarted && heap.length > 0) {
      const top = heap[0] ?? 0;
      const sinking = runs[top]?.next() ? top : (heap.pop() ?? 0);
      if (heap.length > 0) this.sink(sinking);
    }
    this.hasStarted = true;
    return heap.length > 0 ? runs[heap[0] ?? 0] : undefined;
  }

  private order(left: number, right: number): number {
    const [a, b] = [this.runs[left] as RunReader, this.runs[right] as RunReader];
    return compareAt(a.words, a.at, b.words, b.at) || left - right;
  }

  private sink(rank: number): void {
    const { heap } = this;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.order(heap[child + 1] ?? 0, heap[child] ?? 0) < 0) child++;
      if (this.order(heap[child] ?? 0, rank) > 0) break;
      heap[at] = heap[child] ?? 0;
      at = child;
    }
    heap[at] = rank;
  }
}
