import { Entries, WORD_BYTES } from './entries.js';

const FIRST_SLOTS = 16;

/** An open-addressing hash table of entries, in memory but outside the heap. */
export class EntryTable {
  readonly entries = new Entries();
  count = 0;
  /** Each is one more than where an entry starts, or else zero. */
  private slots = new Uint32Array(FIRST_SLOTS);

  get byteLength(): number {
    return this.entries.end * WORD_BYTES + 2 * this.count * WORD_BYTES;
  }

  get(sought: Entries): string | undefined {
    const held = this.slots[this.slotOf(sought)];
    return held ? this.entries.valueAt(held - 1) : undefined;
  }

  set(entry: Entries): void {
    const slot = this.slotOf(entry);
    if (this.slots[slot] === 0) this.count++;
    this.slots[slot] = this.entries.end + 1;
    this.entries.append(entry, 0);
    if (this.count > this.slots.length / 2) this.grow();
  }

  /** Where the entries start, in the order of their hashes. */
  sorted(): Uint32Array {
    const { entries } = this;
    const starts = new Uint32Array(this.count);
    let count = 0;
    // The top bits of a hash choose its slot, so an insertion sort has little left to do.
    for (const held of this.slots) {
      if (held === 0) continue;
      const hash = entries.hashAt(held - 1);
      let at = count++;
      for (; at > 0 && entries.hashAt(starts[at - 1] ?? 0) > hash; at--) starts[at] = starts[at - 1] ?? 0;
      starts[at] = held - 1;
    }
    return starts;
  }

  clear(): void {
    this.slots.fill(0);
    this.entries.end = this.count = 0;
  }

  /** The slot that holds a key, or the empty one where it belongs. */
  private slotOf(sought: Entries): number {
    const { slots, entries } = this;
    let slot = this.homeOf(sought.hashAt(0));
    for (let held; (held = slots[slot]) && !entries.hasKeyAt(held - 1, sought);) slot = this.after(slot);
    return slot;
  }

  private homeOf(hash: number): number {
    return hash >>> (Math.clz32(this.slots.length) + 1);
  }

  private after(slot: number): number {
    return (slot + 1) & (this.slots.length - 1);
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Uint32Array(2 * old.length));
    for (const held of old) {
      if (held === 0) continue;
      let slot = this.homeOf(this.entries.hashAt(held - 1));
      while (slots[slot] !== 0) slot = this.after(slot);
      slots[slot] = held;
    }
  }
}
