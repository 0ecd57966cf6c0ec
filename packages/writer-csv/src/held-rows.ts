import type { Location, RunContext } from '@transloom/stream-core';
import { HeldValues } from '@transloom/stream-core/internal';
import { type Column, headerNames, place, unknownColumn } from './columns.js';
import type { Settings } from './options.js';
import type { RowOutput } from './row-output.js';

/** Values with the numbers of their columns, in turn: number, value, number, value. */
export type Cells = (number | string)[];

/** The end of an ancestor, with the values that it gives to each row below it. */
interface Ending {
  shared: Cells;
}

/** A row, the end of an ancestor, or its start as the id of that end. */
type Entry = [cells: Cells, line: number | null] | Ending | number;

/** Keeps room for the id of an end that has not come. */
const NO_END = Number.MAX_SAFE_INTEGER;
const BYTES_AT_ONCE = 64 * 1024;

/**
 * Holds rows until the input has ended and all columns are known. Values of an ancestor go on each row below it, even
 * those that come after the rows.
 */
export class HeldRows {
  private readonly entries: HeldValues<Entry>;
  private readonly numbers = new Map<Column, number>();
  private positions: number[] = [];
  /** The values that the open ancestors give, innermost last. */
  private readonly shared: (string | undefined)[][] = [];
  private unwritten: Iterator<Entry, void> | undefined;

  constructor(
    private readonly rows: RowOutput,
    context: RunContext,
    private readonly settings: Settings,
  ) {
    this.entries = new HeldValues(context, context.memoryBudget);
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
    this.entries.add([cells, line ?? null]);
  }

  /** Returns what `closeAncestor` takes. */
  openAncestor(): number {
    return this.entries.add(NO_END);
  }

  closeAncestor(opening: number, cells: Cells): void {
    this.entries.replace(opening, NO_END, this.entries.add({ shared: cells }));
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
    if (header.length === 0) return;
    this.shared.push(new Array<string | undefined>(header.length));
    this.unwritten = this.entries[Symbol.iterator]();
    if (!this.settings.header) return;
    // Only a name that the encoding lacks can fail here, so an error points to its first value.
    const unwritable = columns.find(({ filledAt }, at) => filledAt && !this.settings.charset.encode(names[at] ?? ''));
    this.rows.write(header, unwritable?.filledAt ?? {});
  }

  /** Writes some rows, once `finish` has been called. Returns whether more wait. */
  pump(): boolean {
    for (let written = 0; written < BYTES_AT_ONCE;) {
      const entry = this.unwritten?.next().value;
      if (entry === undefined) return false;
      if (typeof entry === 'number') this.shared.push(this.withShared((this.entries.get(entry) as Ending).shared));
      else if (!Array.isArray(entry)) this.shared.pop();
      else {
        const [cells, line] = entry;
        const values = this.withShared(cells);
        this.rows.write(values, { line: line ?? undefined });
        for (const value of values) written += 1 + (value?.length ?? 0);
      }
    }
    return true;
  }

  private withShared(cells: Cells): (string | undefined)[] {
    const values = this.shared.at(-1)?.slice() ?? [];
    for (let at = 0; at < cells.length; at += 2) {
      values[this.positions[cells[at] as number] ?? -1] = cells[at + 1] as string;
    }
    return values;
  }
}
