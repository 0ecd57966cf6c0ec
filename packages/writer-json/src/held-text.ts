import type { Output, RunContext, TempFile } from '@transloom/stream-core';

/** A stretch of the temporary file. */
interface Stretch {
  offset: number;
  length: number;
}

const BYTES_AT_ONCE = 256 * 1024;

/** Text that waits for its turn: some on disk, then some in memory. */
export class HeldText {
  stretches: Stretch[] | undefined;
  text = '';

  /** Moves all of another text to the end of this one. */
  take(other: HeldText, store: TextStore): void {
    if (other.stretches) {
      store.spill(this);
      this.stretches ??= [];
      for (const stretch of other.stretches) this.stretches.push(stretch);
      other.stretches = undefined;
    }
    this.text += other.text;
    other.text = '';
  }
}

/** Moves held text to a temporary file, and from there to the output. */
export class TextStore {
  private file: TempFile | undefined;

  constructor(private readonly context: RunContext) {}

  spill(held: HeldText): void {
    if (held.text === '') return;
    const bytes = Buffer.from(held.text);
    held.text = '';
    const offset = (this.file ??= this.context.createTempFile()).write(bytes);
    const last = (held.stretches ??= []).at(-1);
    if (last && last.offset + last.length === offset) last.length += bytes.length;
    else held.stretches.push({ offset, length: bytes.length });
  }

  /** Writes the start of a text. Returns whether more of it waits. */
  drain(held: HeldText, output: Output): boolean {
    const stretch = held.stretches?.[0];
    if (!stretch || !this.file) {
      output.write(held.text);
      held.text = '';
      held.stretches = undefined;
      return false;
    }
    const length = Math.min(stretch.length, BYTES_AT_ONCE);
    output.write(this.file.read(Buffer.allocUnsafe(length), stretch.offset));
    stretch.offset += length;
    stretch.length -= length;
    if (stretch.length === 0) held.stretches?.shift();
    return true;
  }
}
