import type { RunContext, TempFile } from '@transloom/stream-core';

const DIGEST_BYTES = 16;
const NUMBER_BYTES = 8;
const ENTRY_OVERHEAD = 130;
const FIRST_CAPACITY = 1 << 16;
const GROWTH = 8;
const SLOTS_PROBED_AT_ONCE = 8;
const SLOTS_COPIED_AT_ONCE = 4096;

function digestOf(key: string): Buffer {
  // Loaded here because few runs get this far, and it slows start-up.
  const digest = process.getBuiltinModule('node:crypto').hash('sha256', JSON.stringify(key), 'buffer');
  // A slot that starts with a zero is empty.
  digest.writeUInt8(digest.readUInt8(0) | 1, 0);
  return digest.subarray(0, DIGEST_BYTES);
}

/** An open-addressing hash table in a file. A slot is a key's digest, which stands for the key, and its numbers. */
class DiskTable {
  private file: TempFile;
  private capacity = FIRST_CAPACITY;
  private count = 0;
  private readonly slotBytes: number;
  private readonly window: Buffer;
  /** A bit for each slot that is in use, as far as the budget goes. It spares most new keys a read. */
  private used: Uint8Array;
  /** A key is usually set right after it was looked for. */
  private last: { key: string; digest: Buffer; offset: number; slot: Buffer | undefined } | undefined;

  constructor(
    private readonly context: RunContext,
    private readonly width: number,
  ) {
    this.file = context.createTempFile();
    this.slotBytes = DIGEST_BYTES + width * NUMBER_BYTES;
    this.window = Buffer.alloc(SLOTS_PROBED_AT_ONCE * this.slotBytes);
    this.used = this.createBits();
  }

  get(key: string): number[] | undefined {
    const digest = digestOf(key);
    const { slot } = (this.last = { key, digest, ...this.probe(digest) });
    return slot && Array.from({ length: this.width }, (_, at) => slot.readDoubleLE(DIGEST_BYTES + at * NUMBER_BYTES));
  }

  set(key: string, numbers: readonly number[]): void {
    if (this.last?.key !== key) this.get(key);
    const { last } = this;
    if (!last) return;
    this.last = undefined;
    const slot = Buffer.allocUnsafe(this.slotBytes);
    last.digest.copy(slot);
    numbers.forEach((number, at) => slot.writeDoubleLE(number, DIGEST_BYTES + at * NUMBER_BYTES));
    this.store(slot, last.offset);
    if (!last.slot && ++this.count > this.capacity / 2) this.grow();
  }

  close(): void {
    this.file.close();
  }

  private createBits(): Uint8Array {
    return new Uint8Array(Math.floor(Math.min(this.capacity / 8, this.context.memoryBudget / 4)));
  }

  private store(slot: Buffer, offset: number): void {
    this.file.write(slot, offset);
    const index = offset / this.slotBytes;
    const byte = Math.floor(index / 8);
    if (byte < this.used.length) this.used[byte] = (this.used[byte] ?? 0) | (1 << (index % 8));
  }

  private isKnownEmpty(index: number): boolean {
    return ((this.used[Math.floor(index / 8)] ?? 0xff) & (1 << (index % 8))) === 0;
  }

  /** Finds a digest's slot, or the empty one where it belongs. Probing runs on past the capacity instead of wrapping. */
  private probe(digest: Buffer): { offset: number; slot: Buffer | undefined } {
    const { window, slotBytes } = this;
    const home = Math.floor((digest.readUIntBE(1, 6) / 2 ** 48) * this.capacity);
    if (this.isKnownEmpty(home)) return { offset: home * slotBytes, slot: undefined };
    for (let start = home * slotBytes; ; start += window.length) {
      this.file.read(window, start);
      for (let at = 0; at < window.length; at += slotBytes) {
        if (window[at] === 0) return { offset: start + at, slot: undefined };
        if (digest.compare(window, at, at + DIGEST_BYTES) === 0) {
          return { offset: start + at, slot: window.subarray(at, at + slotBytes) };
        }
      }
    }
  }

  private grow(): void {
    const { file: old, slotBytes } = this;
    this.file = this.context.createTempFile();
    this.capacity *= GROWTH;
    this.used = this.createBits();
    const block = Buffer.alloc(SLOTS_COPIED_AT_ONCE * slotBytes);
    for (let start = 0; start < old.size; start += block.length) {
      old.read(block, start);
      for (let at = 0; at < block.length; at += slotBytes) {
        if (block[at] === 0) continue;
        this.store(block.subarray(at, at + slotBytes), this.probe(block.subarray(at, at + DIGEST_BYTES)).offset);
      }
    }
    old.close();
  }
}

/** A map from text to a fixed count of numbers. Keys that come after its share of memory is used up go to disk. */
export class KeyTable {
  private readonly inMemory = new Map<string, readonly number[]>();
  private weight = 0;
  private onDisk: DiskTable | undefined;

  constructor(private readonly context: RunContext) {}

  get(key: string): readonly number[] | undefined {
    return this.inMemory.get(key) ?? this.onDisk?.get(key);
  }

  set(key: string, numbers: readonly number[]): void {
    const isKnown = this.inMemory.has(key);
    if (isKnown || this.weight < this.context.memoryBudget / 2) {
      this.inMemory.set(key, numbers);
      if (!isKnown) this.weight += ENTRY_OVERHEAD + key.length;
    } else (this.onDisk ??= new DiskTable(this.context, numbers.length)).set(key, numbers);
  }

  /** Remembers a key. Returns whether it is new. */
  add(key: string): boolean {
    if (this.get(key)) return false;
    this.set(key, NO_NUMBERS);
    return true;
  }

  clear(): void {
    if (this.weight > 0) this.inMemory.clear();
    this.weight = 0;
    this.onDisk?.close();
    this.onDisk = undefined;
  }
}

const NO_NUMBERS: readonly number[] = [];
