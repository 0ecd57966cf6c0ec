import type { RunContext, TempFile } from '@transloom/stream-core';
import { WORD_BYTES } from './bytes.js';
import { Entries, scramble } from './entries.js';
import type { MemoryShare } from './memory-share.js';

// Small pages are quicker to read and search, but the list of them is in memory. So a large file has larger pages.
const [FEWEST_IN_PAGE, MOST_PAGE_BYTES] = [4, 8 * 1024];
const BYTES_READ_AT_ONCE = 128 * 1024;
// Linux caches a file in pieces as large as its aligned writes, and finds one among few sooner.
const WORDS_WRITTEN_AT_ONCE = 256 * 1024;
const KEYS_FOR_A_FILTER_WORD = 2;

/** The four bits that stand for a hash in its word of a Bloom filter. */
function filterBits(hash: number): number {
  const bits = scramble(hash);
  return (1 << bits) | (1 << (bits >>> 5)) | (1 << (bits >>> 10)) | (1 << (bits >>> 15));
}

/** Which of some equal ranges a hash is in. */
const rangeOf = (hash: number, ranges: number): number => Math.floor((hash / 2 ** 32) * ranges);

/**
 * Entries in a temporary file, in the order of their hashes. It is written once, from start to end. Finding a key then
 * costs one read, and a Bloom filter spares most absent keys even that.
 */
export class EntryFile {
  private readonly file: TempFile;
  private readonly filter: Int32Array;
  /** A page holds one range of hashes, so it is found without a search. Each runs from its offset to the next. */
  private readonly offsets: Float64Array;
  private readonly pageCount: number;
  private pagesStarted = 0;
  /** While it is written, what has not gone out. Afterwards, the page that was read last. */
  private buffer = new Entries();

  constructor(
    private readonly context: RunContext,
    private readonly share: MemoryShare,
    /** How many entries it will hold at most, and about how many bytes. */
    readonly count: number,
    byteLength: number,
  ) {
    this.file = context.createTempFile();
    const words = Math.min(count / KEYS_FOR_A_FILTER_WORD, share.bytes / WORD_BYTES);
    this.filter = new Int32Array(1 + Math.floor(words));
    const affordable = Math.min(count / FEWEST_IN_PAGE, share.bytes / 4 / Float64Array.BYTES_PER_ELEMENT);
    this.pageCount = 1 + Math.floor(Math.max(affordable, byteLength / MOST_PAGE_BYTES));
    this.offsets = new Float64Array(this.pageCount + 1);
  }

  /** Adds the next entry. */
  add(entries: Entries, at: number): void {
    const hash = entries.hashAt(at);
    this.startPagesUpTo(rangeOf(hash, this.pageCount));
    const word = rangeOf(hash, this.filter.length);
    this.filter[word] = (this.filter[word] ?? 0) | filterBits(hash);
    this.buffer.add(entries, at);
    while (this.buffer.end >= WORDS_WRITTEN_AT_ONCE) this.buffer.moveTo(this.file, WORDS_WRITTEN_AT_ONCE);
  }

  finish(): this {
    this.startPagesUpTo(this.pageCount);
    this.buffer.moveTo(this.file);
    this.buffer = new Entries();
    return this;
  }

  get(sought: Entries): string | undefined {
    const hash = sought.hashAt(0);
    const bits = filterBits(hash);
    if (((this.filter[rangeOf(hash, this.filter.length)] ?? 0) & bits) !== bits) return undefined;
    const page = this.read(rangeOf(hash, this.pageCount), 1);
    for (let at = 0; at < page.end && page.hashAt(at) <= hash; at += page.sizeAt(at)) {
      if (page.hasKeyAt(at, sought)) return page.valueAt(at);
    }
    return undefined;
  }

  /** Makes one file of this and an older one, and closes both. Where they share a key, this one's value wins. */
  merge(older: EntryFile): EntryFile {
    const merged = new EntryFile(this.context, this.share, this.count + older.count, this.file.size + older.file.size);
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

  private startPagesUpTo(page: number): void {
    const offset = this.file.size + this.buffer.end * WORD_BYTES;
    while (this.pagesStarted <= page) this.offsets[this.pagesStarted++] = offset;
  }

  private read(page: number, count: number): Entries {
    const { buffer } = this;
    const start = this.offsets[page] ?? 0;
    const byteLength = (this.offsets[page + count] ?? this.file.size) - start;
    buffer.end = 0;
    buffer.reserve(byteLength / WORD_BYTES);
    this.file.read(buffer.bytes, start, byteLength);
    buffer.end = byteLength / WORD_BYTES;
    return buffer;
  }

  private *blocks(): Generator<Entries, void> {
    const count = Math.ceil((this.pageCount * BYTES_READ_AT_ONCE) / this.file.size);
    for (let page = 0; page < this.pageCount; page += count) {
      const block = this.read(page, count);
      if (block.end > 0) yield block;
    }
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
