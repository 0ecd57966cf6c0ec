import type { RunContext, TempFile } from '@transloom/stream-core';

/** Some lines of text in a temporary file. */
export type Page = readonly [offset: number, byteLength: number];

/** About how many characters a page holds: enough to make a read worth its call, few enough to jump around. */
export const PAGE_LENGTH = 8 * 1024;

const WRITTEN_AT_ONCE = 256 * 1024;

/** Keeps pages of lines in a temporary file, which it opens when the first page comes. */
export class PageStore {
  private file: TempFile | undefined;
  private unwritten: Buffer | undefined;
  private unwrittenLength = 0;
  private scratch = Buffer.alloc(0);

  constructor(private readonly context: RunContext) {}

  /** No line may hold a line feed, so JSON suits. */
  write(lines: readonly string[]): Page {
    const file = (this.file ??= this.context.createTempFile());
    const unwritten = (this.unwritten ??= Buffer.allocUnsafe(WRITTEN_AT_ONCE));
    const text = lines.join('\n');
    const length = Buffer.byteLength(text);
    if (this.unwrittenLength + length > unwritten.length) this.flush();
    if (length > unwritten.length) return [file.write(Buffer.from(text)), length];
    const offset = file.size + this.unwrittenLength;
    this.unwrittenLength += unwritten.write(text, this.unwrittenLength);
    return [offset, length];
  }

  read([offset, length]: Page): string[] {
    this.flush();
    if (this.scratch.length < length) this.scratch = Buffer.allocUnsafe(length);
    return this.file?.read(this.scratch.subarray(0, length), offset).toString().split('\n') ?? [];
  }

  /** Forgets every page. */
  clear(): void {
    this.file?.close();
    this.file = undefined;
    this.unwrittenLength = 0;
  }

  private flush(): void {
    if (this.unwritten && this.unwrittenLength > 0) this.file?.write(this.unwritten.subarray(0, this.unwrittenLength));
    this.unwrittenLength = 0;
  }
}

/** Writes lines as pages. Yields each page with the number of its lines. */
export function* writePages(store: PageStore, lines: Iterable<string>): Generator<[Page, number]> {
  let page: string[] = [];
  let length = 0;
  for (const line of lines) {
    page.push(line);
    length += line.length;
    if (length < PAGE_LENGTH) continue;
    yield [store.write(page), page.length];
    page = [];
    length = 0;
  }
  if (page.length > 0) yield [store.write(page), page.length];
}
