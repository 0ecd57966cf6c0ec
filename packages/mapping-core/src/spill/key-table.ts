import type { RunContext } from '@transloom/stream-core';
import { Entries } from './entries.js';
import { EntryFile } from './entry-file.js';
import { EntryTable } from './entry-table.js';
import { MemoryShare } from './memory-share.js';

const ENTRY_OVERHEAD = 130;

/**
 * A map that keeps its newest entries in memory, and writes them out as a file when they are many. Files of like size
 * are merged, so they stay few, and every write is sequential.
 */
class SpillingMap {
  private readonly newest = new EntryTable();
  /** The newest first. */
  private readonly files: EntryFile[] = [];
  private readonly entry = new Entries();
  /** The key of `entry`, and its value. A key is often set, or asked for again, right after it was looked for. */
  private latestKey: string | undefined;
  private latestValue: string | undefined;

  constructor(
    private readonly context: RunContext,
    private readonly share: MemoryShare,
  ) {}

  get(key: string): string | undefined {
    if (key === this.latestKey) return this.latestValue;
    const sought = this.entryOf(key);
    let value = this.newest.get(sought);
    for (let at = 0; value === undefined && at < this.files.length; at++) value = this.files[at]?.get(sought);
    return (this.latestValue = value);
  }

  set(key: string, value: string): void {
    this.entryOf(key).setValue((this.latestValue = value));
    this.newest.set(this.entry);
    if (this.share.isExceededBy(this.newest.byteLength)) this.spill();
  }

  close(): void {
    for (const file of this.files) file.close();
  }

  private entryOf(key: string): Entries {
    if (key !== this.latestKey) this.entry.setKey((this.latestKey = key));
    return this.entry;
  }

  private spill(): void {
    const { newest, files } = this;
    let file = new EntryFile(this.context, this.share, newest.count, newest.byteLength);
    for (const at of newest.sorted()) file.add(newest.entries, at);
    file.finish();
    newest.clear();
    for (let older; (older = files[0]) && older.count < 2 * file.count; files.shift()) file = file.merge(older);
    files.unshift(file);
  }
}

/** A map from text to well-formed text. When it outgrows its share of memory, it leaves the heap, and then memory. */
export class KeyTable {
  private readonly small = new Map<string, string>();
  private large: SpillingMap | undefined;
  private weight = 0;
  private readonly share: MemoryShare;

  constructor(private readonly context: RunContext) {
    this.share = new MemoryShare(context);
  }

  get(key: string): string | undefined {
    return this.large ? this.large.get(key) : this.small.get(key);
  }

  set(key: string, value: string): void {
    if (this.large) this.large.set(key, value);
    else {
      const { size } = this.small;
      if (this.small.set(key, value).size > size) this.weight += ENTRY_OVERHEAD + key.length + value.length;
      if (this.share.isExceededBy(this.weight)) this.leaveHeap();
    }
  }

  /** Remembers a key. Returns whether it is new. */
  add(key: string): boolean {
    if (this.get(key) !== undefined) return false;
    this.set(key, '');
    return true;
  }

  clear(): void {
    if (this.weight === 0) return;
    this.small.clear();
    this.weight = 0;
    this.large?.close();
    this.large = undefined;
    this.share.release();
  }

  private leaveHeap(): void {
    this.large = new SpillingMap(this.context, this.share);
    for (const [key, value] of this.small) this.large.set(key, value);
    this.small.clear();
  }
}
