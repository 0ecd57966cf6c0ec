import type { RunContext, TempFile } from '@transloom/stream-core';
import { Entries, scramble, WORD_BYTES } from './entries.js';

// Small pages are quicker to read and search, but the list of them is in memory. So a larger file has larger pages.
const [FEWEST_IN_PAGE, PAGES_AIMED_AT, MOST_PAGE_WORDS] = [12, 1 << 16, 2048];
const PAGES_AT_ONCE = 64;
const WORDS_WRITTEN_AT_ONCE = 32 * 1024;
const KEYS_FOR_A_FILTER_WORD = 2;

/** The four bits that stand for a hash in its word of a Bloom filter. */
function filterBits(hash: number): number {
  const bits = scramble(hash);
  return (1 << bits) | (1 << (bits >>> 5)) | (1 << (bits >>> 10)) | (1 << (bits >>> 15));
}

/**
 * Entries in a temporary file, in the order of their hashes. It is written once, from start to end. Finding a key then
 * costs one read, and a Bloom filter spares most absent keys even that.
 */
export class EntryFile {
  private readonly file: TempFile;
  private readonly filter: Int32Array;
  /** For each page, its first hash, and the offset at which it ends. No hash is in two pages. */
  private readonly firstHashes: number[] = [];
  private readonly ends: number[] = [];
  /** While it is written, what has not gone out. Afterwards, the page that was read last. */
  private buffer = new Entries();
  private pageWords = 0;
  private pageEntries = 0;
  private lastHash = -1;

  constructor(
    private readonly context: RunContext,
    /** How many entries it will hold at most. */
    readonly count: number,
  ) {
    this.file = context.createTempFile();
    const words = Math.min(count / KEYS_FOR_A_FILTER_WORD, context.memoryBudget / 4 / WORD_BYTES);
    this.filter = new Int32Array(1 + Math.floor(words));
  }

  /** Adds the next entry. */
  add(entries: Entries, at: number): void {
    const hash = entries.hashAt(at);
    const isFull = this.pageEntries >= Math.max(FEWEST_IN_PAGE, this.count / PAGES_AIMED_AT);
    if ((isFull || this.pageWords >= MOST_PAGE_WORDS) && hash !== this.lastHash) this.endPage();
    if (this.pageEntries++ === 0) this.firstHashes.push(hash);
    this.lastHash = hash;
    const word = this.filterWord(hash);
    this.filter[word] = (this.filter[word] ?? 0) | filterBits(hash);
    this.pageWords += entries.sizeAt(at);
    this.buffer.append(entries, at);
  }

  finish(): this {
    this.endPage();
    this.flush();
    this.buffer = new Entries();
    return this;
  }

  get(sought: Entries): string | undefined {
    const hash = sought.hashAt(0);
    const bits = filterBits(hash);
    if (((this.filter[this.filterWord(hash)] ?? 0) & bits) !== bits) return undefined;
    const page = this.read(this.pageOf(hash), 1);
    for (let at = 0; at < page.end && page.hashAt(at) <= hash; at += page.sizeAt(at)) {
      if (page.hasKeyAt(at, sought)) return page.valueAt(at);
    }
    return undefined;
  }

  /** Makes one file of this and an older one, and closes both. Where they share a key, this one's value wins. */
  merge(older: EntryFile): EntryFile {
    const merged = new EntryFile(this.context, this.count + older.count);
    const [left, right] = [new Scan(this.blocks()), new Scan(older.blocks())];
    for (;;) {
      const lead = right.hash - left.hash;
      // A join sets a key again for each node that has it. Its old values would fill a page without bound.
      if (lead === 0 && left.hasKeyOf(right)) right.advance();
      const next = lead < 0 ? right : left;
      if (!next.block) break;
      merged.add(next.block, next.at);
      next.advance();
    }
    this.close();
    older.close();
    return merged.finish();
  }

  close(): void {
    this.file.close();
  }

  private filterWord(hash: number): number {
    return Math.floor((hash / 2 ** 32) * this.filter.length);
  }

  private pageOf(hash: number): number {
    let low = 0;
    for (let high = this.firstHashes.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if ((this.firstHashes[middle] ?? 0) <= hash) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private endPage(): void {
    this.ends.push(this.file.size + this.buffer.end * WORD_BYTES);
    this.pageWords = this.pageEntries = 0;
    if (this.buffer.end >= WORDS_WRITTEN_AT_ONCE) this.flush();
  }

  private flush(): void {
    this.file.write(this.buffer.bytes.subarray(0, this.buffer.end * WORD_BYTES));
    this.buffer.end = 0;
  }

  private read(page: number, count: number): Entries {
    const { buffer } = this;
    const start = page === 0 ? 0 : (this.ends[page - 1] ?? 0);
    const byteLength = (this.ends[page + count - 1] ?? this.file.size) - start;
    buffer.end = 0;
    buffer.reserve(byteLength / WORD_BYTES);
    this.file.read(buffer.bytes.subarray(0, byteLength), start);
    buffer.end = byteLength / WORD_BYTES;
    return buffer;
  }

  private *blocks(): Generator<Entries, void> {
    for (let page = 0; page < this.ends.length; page += PAGES_AT_ONCE) yield this.read(page, PAGES_AT_ONCE);
  }
}

/** A position among the entries of a file. After the last, it has no block. */
class Scan {
  block: Entries | undefined;
  at = 0;

  constructor(private readonly blocks: Iterator<Entries, void>) {
    this.block = blocks.next().value ?? undefined;
  }

  get hash(): number {
    return this.block?.hashAt(this.at) ?? Infinity;
  }

  hasKeyOf({ block, at }: Scan): boolean {
    return block !== undefined && this.block?.hasKeyAt(this.at, block, at) === true;
  }

  advance(): void {
    if (!this.block || (this.at += this.block.sizeAt(this.at)) < this.block.end) return;
    this.block = this.blocks.next().value ?? undefined;
    this.at = 0;
  }
}
