import { WORD_BYTES } from './bytes.js';
import { Entries } from './entries.js';

const FIRST_SLOTS = 16;
const EMPTY = 0;

/** Seven bits of a hash, and never `EMPTY`. */
const tagOf = (hash: number): number => (hash & 0x7f) + 1;

/** An open-addressing hash table of entries, in memory but outside the heap. */
export class EntryTable {
  readonly entries = new Entries();
  count = 0;
  /** Where the entry of each slot starts. */
  private starts = new Uint32Array(FIRST_SLOTS);
  /** These stay in the processor's cache, and tell most absent keys without a look at any entry. */
  private tags = new Uint8Array(FIRST_SLOTS);

  get byteLength(): number {
    return this.entries.end * WORD_BYTES + 2 * this.count * WORD_BYTES;
  }

  get(sought: Entries): string | undefined {
    const slot = this.slotOf(sought);
    return this.tags[slot] === EMPTY ? undefined : this.entries.valueAt(this.starts[slot] ?? 0);
  }

  set(entry: Entries): void {
    const slot = this.slotOf(entry);
    if (this.tags[slot] === EMPTY) this.count++;
    this.tags[slot] = tagOf(entry.hashAt(0));
    this.starts[slot] = this.entries.end;
    this.entries.add(entry, 0);
    if (this.count > this.tags.length / 2) this.grow();
  }

  /** Where the entries start, in the order of their hashes. */
  sorted(): Uint32Array {
    const { entries } = this;
    const starts = this.heldStarts();
    // The top bits of a hash choose its slot, so an insertion sort has little left to do.
    starts.forEach((start, count) => {
      const hash = entries.hashAt(start);
      let at = count;
      for (; at > 0 && entries.hashAt(starts[at - 1] ?? 0) > hash; at--) starts[at] = starts[at - 1] ?? 0;
      starts[at] = start;
    });
    return starts;
  }

  clear(): void {
    this.tags.fill(EMPTY);
    this.entries.end = this.count = 0;
  }

  /** The slot that holds a key, or the empty one where it belongs. */
  private slotOf(sought: Entries): number {
    const { tags, starts, entries } = this;
    const hash = sought.hashAt(0);
    let slot = this.homeOf(hash);
    for (let tag; (tag = tags[slot]) !== EMPTY; slot = this.after(slot)) {
      if (tag === tagOf(hash) && entries.hasKeyAt(starts[slot] ?? 0, sought)) break;
    }
    return slot;
  }

  private homeOf(hash: number): number {
    return hash >>> (Math.clz32(this.tags.length) + 1);
  }

  private after(slot: number): number {
    return (slot + 1) & (this.tags.length - 1);
  }

  private heldStarts(): Uint32Array {
    const held = new Uint32Array(this.count);
    for (let slot = 0, count = 0; count < held.length; slot++) {
      if (this.tags[slot] !== EMPTY) held[count++] = this.starts[slot] ?? 0;
    }
    return held;
  }

  private grow(): void {
    const held = this.heldStarts();
    this.starts = new Uint32Array(2 * this.tags.length);
    this.tags = new Uint8Array(this.starts.length);
    for (const start of held) {
      const hash = this.entries.hashAt(start);
      let slot = this.homeOf(hash);
      while (this.tags[slot] !== EMPTY) slot = this.after(slot);
      this.tags[slot] = tagOf(hash);
      this.starts[slot] = start;
    }
  }
}
