import type { RunContext, TempFile } from '@transloom/stream-core';

/** About how many bytes a page holds: enough to make a read worth its call, few enough to jump around. */
export const PAGE_BYTES = 8 * 1024;

const LENGTH_BYTES = 4;
const WRITTEN_AT_ONCE = 256 * 1024;

/**
 * Where a list's pages are: three numbers for each, which are its offset, its bytes, and the index after its last
 * record. A flat array of numbers stays small when the pages are many.
 */
export type Pages = number[];
export const PAGE_FIELDS = 3;

/** One page in memory. Its buffer is outside the heap and is used again, so reading makes little garbage. */
export class PageView {
  private offset = -1;
  private buffer = Buffer.alloc(0);
  private lengths = new DataView(this.buffer.buffer);
  /** The record at which the last read ended, and where that starts. */
  private next = 0;
  private position = 0;

  load(file: TempFile, offset: number, byteLength: number): void {
    if (offset === this.offset) return;
    const size = Math.max(byteLength, PAGE_BYTES);
    if (this.buffer.length !== size) {
      this.buffer = Buffer.allocUnsafeSlow(size);
      this.lengths = new DataView(this.buffer.buffer);
    }
    file.read(this.buffer, offset, byteLength);
    this.offset = offset;
    this.next = this.position = 0;
  }

  record(index: number): string {
    const { buffer } = this;
    if (index < this.next) this.next = this.position = 0;
    let start = this.position;
    for (; this.next <= index; this.next++) {
      start = this.position + LENGTH_BYTES;
      this.position = start + this.lengths.getUint32(this.position, true);
    }
    return buffer.toString('utf8', start, this.position);
  }
}

/** Keeps pages of text records in a temporary file, which it opens when the first record comes. */
export class PageStore {
  private file: TempFile | undefined;
  private unwritten = Buffer.alloc(0);
  private used = 0;

  constructor(private readonly context: RunContext) {}

  /** Adds records, which must be well-formed text, to the end of a list's pages. */
  write(records: Iterable<string>, pages: Pages, firstIndex: number): void {
    const file = (this.file ??= this.context.createTempFile());
    if (this.unwritten.length === 0) this.unwritten = Buffer.allocUnsafeSlow(WRITTEN_AT_ONCE);
    let index = firstIndex;
    let [offset, byteLength] = [file.size + this.used, 0];
    for (const record of records) {
      const added = this.append(file, record);
      if (byteLength > 0 && byteLength + added > PAGE_BYTES) {
        pages.push(offset, byteLength, index);
        [offset, byteLength] = [offset + byteLength, 0];
      }
      byteLength += added;
      index++;
    }
    if (byteLength > 0) pages.push(offset, byteLength, index);
  }

  /** Brings the page that starts at `pages[at]` into a view. */
  load(view: PageView, pages: Pages, at: number): PageView {
    const [offset = 0, byteLength = 0] = [pages[at], pages[at + 1]];
    if (!this.file) throw new Error('The engine asked for a page that it had freed.');
    if (offset + byteLength > this.file.size) this.flush(this.file);
    view.load(this.file, offset, byteLength);
    return view;
  }

  private append(file: TempFile, record: string): number {
    const { unwritten } = this;
    const mostBytes = LENGTH_BYTES + 3 * record.length;
    if (this.used + mostBytes > unwritten.length) this.flush(file);
    const isHuge = mostBytes > unwritten.length;
    const target = isHuge ? Buffer.allocUnsafeSlow(LENGTH_BYTES + Buffer.byteLength(record)) : unwritten;
    const length = target.write(record, this.used + LENGTH_BYTES);
    target.writeUInt32LE(length, this.used);
    if (isHuge) file.write(target);
    else this.used += LENGTH_BYTES + length;
    return LENGTH_BYTES + length;
  }

  private flush(file: TempFile): void {
    if (this.used > 0) file.write(this.unwritten.subarray(0, this.used));
    this.used = 0;
  }
}
