import type { Location, RunContext } from '@transloom/stream-core';
import { type Column, headerNames, place, unknownColumn } from './columns.js';
import type { Settings } from './options.js';
import type { RowOutput } from './row-output.js';
import { Spool } from './spool.js';

/** Values with the numbers of their columns, in turn: number, value, number, value. */
export type Cells = (number | string)[];

// What an entry's link means. Any greater link is that of an opening, and leads to its closing.
const ROW = 0;
const CLOSING = 1;
const LINK_BASE = 2;
const BYTES_AT_ONCE = 64 * 1024;

/**
 * Holds rows until the input has ended and all columns are known. Values of an ancestor go on each row below it, even
 * those that come after the rows.
 */
export class HeldRows {
  private readonly spool: Spool;
  private readonly numbers = new Map<Column, number>();
  private positions: number[] = [];
  /** The values that the open ancestors give, innermost last. */
  private shared: (string | undefined)[][] = [];
  private offset = 0;

  constructor(
    private readonly rows: RowOutput,
    context: RunContext,
    private readonly settings: Settings,
  ) {
    this.spool = new Spool(context);
  }

  get columnCount(): number {
    return this.numbers.size;
  }

  /** Makes a path a column, and returns its number for `Cells`. */
  numberOf(column: Column): number {
    let number = this.numbers.get(column);
    if (number === undefined) this.numbers.set(column, (number = this.numbers.size));
    return number;
  }

  addRow(cells: Cells, { line }: Location): void {
    this.spool.add(ROW, JSON.stringify([line, cells]));
  }

  /** Returns what `closeAncestor` takes. */
  openAncestor(): number {
    return this.spool.add(LINK_BASE, '');
  }

  closeAncestor(opening: number, cells: Cells): void {
    this.spool.setLink(opening, LINK_BASE + this.spool.add(CLOSING, JSON.stringify([null, cells])));
  }

  /** Settles the columns, and writes the header. */
  finish(root: Column, shortNames: boolean): void {
    // `null` or `<a/>` in the place of something with parts is not a column of its own.
    const isHollow = (column: Column): boolean => !column.filledAt && column.children.size + column.attributes.size > 0;
    const columns = [...root.all()].filter((column) => this.numbers.has(column) && !isHollow(column));
    const names = headerNames(columns, shortNames);
    const header = this.settings.columns ?? names;
    place(columns, names, header);
    for (const [index, { position, filledAt }] of columns.entries()) {
      if (position < 0 && filledAt) throw unknownColumn(names[index] ?? '', header, filledAt);
    }
    this.positions = [...this.numbers.keys()].map(({ position }) => position);
    this.shared = header.length > 0 ? [new Array<string | undefined>(header.length)] : [];
    if (!this.settings.header || header.length === 0) return;
    // Only a name that the encoding lacks can fail here, so an error points to its first value.
    const unwritable = columns.find(({ filledAt }, at) => filledAt && !this.settings.charset.encode(names[at] ?? ''));
    this.rows.write(header, unwritable?.filledAt ?? {});
  }

  /** Writes some rows, once `finish` has been called. Returns whether more wait. */
  pump(): boolean {
    if (this.shared.length === 0) return false;
    for (let written = 0; written < BYTES_AT_ONCE && this.offset < this.spool.size;) {
      const { link, text, next } = this.spool.get(this.offset);
      this.offset = next;
      if (link === CLOSING) this.shared.pop();
      else {
        const [line, cells] = JSON.parse(link === ROW ? text : this.spool.get(link - LINK_BASE).text) as [
          number | null,
          Cells,
        ];
        const values = this.withShared(cells);
        if (link === ROW) this.rows.write(values, { line: line ?? undefined });
        else this.shared.push(values);
        for (const value of values) written += 1 + (value?.length ?? 0);
      }
    }
    return this.offset < this.spool.size;
  }

  private withShared(cells: Cells): (string | undefined)[] {
    const values = this.shared.at(-1)?.slice() ?? [];
    for (let at = 0; at < cells.length; at += 2) {
      values[this.positions[cells[at] as number] ?? -1] = cells[at + 1] as string;
    }
    return values;
  }
}
