import { type EventSink, quote, type RunContext, type Structure, type TreeNode } from '@transloom/stream-core';
import { byteClass } from '@transloom/stream-core/internal';
import { numberedName, respell, uniqueNames } from './column-names.js';
import { isEmptyRow, type Layout, signOfData } from './detect.js';
import { errors } from './errors.js';
import type { MarkedRow } from './marked-row.js';
import type { CsvReaderOptions } from './options.js';
import { signOfUnits } from './units-row.js';

// Banks put the account and the period above the table.
const MOST_PREAMBLE_ROWS = 15;
const TOTAL = /^(?:grand )?totals?:?$/i;
/** A value that starts so is neither blank nor the label of a total. */
const STARTS_ORDINARY = byteClass(/(?![gt])[!-~]/i);

/** What a file with these columns reads into. */
export function csvStructure(columns: readonly string[]): Structure {
  const children = columns.map((name) => ({ name, repeats: false }));
  return { name: 'CSV', repeats: false, children: [{ name: 'Row', repeats: true, ordered: true, children }] };
}

/** What some rows that another run has read leave behind. */
export interface TakenRows {
  count: number;
  lastLabel: string;
  lastLine: number;
}

/** Turns split rows into events: passes the title, takes the header, and checks each row against it. */
export class Table {
  private names: string[] | undefined;
  private header: string[] = [];
  /** The columns that every row has. Unnamed ones after them, as spreadsheets leave, count only where filled. */
  private width = 0;
  /** The width of the first row, if it ends in more delimiters than the header. */
  private paddedWidth = 0;
  private wantedColumns: { index: number; name: string }[] = [];
  private titles: number;
  /** Whether the title, the header and the first two rows of data have passed. */
  private isPastTop = false;
  /** The rows below the header so far, up to the first that is read as data. */
  private rowsBelowHeader = 0;
  private rowCount = 0;
  private takenCount = 0;
  private warnedOfHeader = false;
  private lastRow: string[] = [];
  /** The first value of the last row that is not empty, if it may be that of a total. */
  private lastLabel = '';
  private lastLine = 1;

  constructor(
    private readonly sink: EventSink,
    private readonly context: RunContext,
    private readonly options: CsvReaderOptions,
    private readonly layout: Layout,
  ) {
    this.titles = layout.titles;
  }

  /** Takes a row, with its first line. */
  add(values: string[], line: number, hasQuote: boolean): void {
    const isBlank = isEmptyRow(values) && !this.keepsEmpty(values, hasQuote);
    if (this.isPastTop ? isBlank : !this.readTop(values, line, isBlank)) return;
    this.rowCount++;
    this.lastRow = values;
    this.lastLabel = values.find((value) => value !== '') ?? '';
    this.lastLine = line;
    if (values.length !== this.width) this.checkWidth(values, line);
    if (values[1] === this.header[1] && !this.warnedOfHeader) this.checkRepeatedHeader(values, line);
    this.send({ value: (index) => values[index] ?? '' }, line);
  }

  /** Cuts out only the values that are read, unless the row needs a closer look. The object is used again. */
  addMarked(row: MarkedRow, line: number): void {
    const { count } = row;
    const first = row.firstFilled();
    const label = STARTS_ORDINARY[row.firstByte(first)] === 1 ? undefined : row.value(first);
    const fits = count === this.width || (count > this.width && count <= (this.names?.length ?? 0));
    if (!this.isPastTop || !fits || label?.trim() === '' || row.is(1, this.header[1])) {
      this.add(row.values(), line, row.startsWithQuote());
      return;
    }
    this.rowCount++;
    this.lastLabel = label ?? '';
    this.lastLine = line;
    this.send(row, line);
  }

  end(): void {
    if (!this.names) {
      const { columns, header = true } = this.options;
      const reason = 'The input is empty, without even a header. Check the export that made it.';
      if (header) this.context.warn(errors.diagnostic('CSV_EMPTY', reason, { line: 1, column: 1 }));
      this.sink.open({ name: 'CSV', line: 1, column: 1, structure: columns && csvStructure(columns) });
    }
    this.checkTotalRow();
    this.sink.close();
  }

  /** See `Sharing`. The first rows have checks of their own. */
  state(): string | undefined {
    return this.isPastTop ? '' : undefined;
  }

  take(): TakenRows {
    const count = this.rowCount - this.takenCount;
    this.takenCount = this.rowCount;
    return { count, lastLabel: this.lastLabel, lastLine: this.lastLine };
  }

  addTaken({ count, lastLabel, lastLine }: TakenRows): void {
    this.rowCount += count;
    if (count > 0) [this.lastLabel, this.lastLine] = [lastLabel, lastLine];
  }

  private send(row: Pick<MarkedRow, 'value'>, line: number): void {
    const { wantedColumns, width } = this;
    // An array that grows would take room for seventeen.
    const children = new Array<TreeNode>(wantedColumns.length);
    let count = 0;
    for (const { index, name } of wantedColumns) {
      const text = row.value(index);
      if (index < width || text !== '') children[count++] = { name, text, repeats: false };
    }
    if (count < children.length) children.length = count;
    this.sink.node({ name: 'Row', children, repeats: true, line, column: 1 });
  }

  /** Takes one of the first rows, and returns whether it is data. */
  private readTop(values: string[], line: number, isBlank: boolean): boolean {
    const { header = true, skipAfterHeader } = this.options;
    if (this.names && this.rowCount === 0 && ++this.rowsBelowHeader <= (skipAfterHeader ?? 0)) return false;
    if (isBlank) return false;
    if (!this.names) {
      if (this.titles > 0) this.skipTitle(values, line);
      else this.start(values, line);
      return !header;
    }
    this.isPastTop = this.rowCount > 0;
    if (this.isPastTop && header && skipAfterHeader === undefined) this.checkUnitsRow(values);
    return true;
  }

  private checkUnitsRow(next: string[]): void {
    const sign = signOfUnits(this.lastRow, next);
    if (sign === undefined) return;
    const reason =
      `The row below the header looks like units, with ${quote(sign)} above a number, but is read as data. ` +
      `Set the option "skipAfterHeader" to ${this.rowsBelowHeader} to pass over it, or to 0 if it is data.`;
    this.context.warn(errors.diagnostic('CSV_UNITS_ROW', reason, { line: this.lastLine, column: 1 }));
  }

  private checkTotalRow(): void {
    const label = this.lastLabel;
    if (this.rowCount < 2 || !TOTAL.test(label.trim())) return;
    const reason = `The last row is labelled ${quote(label)}, and is read as data. Remove it or filter it out before summing.`;
    this.context.warn(errors.diagnostic('CSV_TOTAL_ROW', reason, { line: this.lastLine, column: 1 }));
  }

  private keepsEmpty(values: string[], hasQuote: boolean): boolean {
    if (!this.names && this.options.header !== false) return false;
    // In a table of one column, `""` is the only way to write an empty value.
    return values.length === 1 ? hasQuote && this.layout.width <= 1 : this.options.emptyRows === 'keep';
  }

  private skipTitle(values: string[], line: number): void {
    if (this.titles-- < this.layout.titles) return;
    const lines = this.layout.titles > 1 ? ` and the ${this.layout.titles - 1} after it` : '';
    const reason =
      `Skipped the line ${quote(values.join(' ').trim())}${lines} as a title above the header. ` +
      'Set the option "skipLines" to confirm that, or to 0 if this is the header.';
    this.context.warn(errors.diagnostic('CSV_TITLE_SKIPPED', reason, { line, column: 1 }));
  }

  private start(first: string[], line: number): void {
    const { header = true, columns } = this.options;
    const wanted = this.sink.wanted?.child('CSV')?.child('Row');
    if (header) this.header = first;
    if (this.options.header === undefined) this.doubtHeader(first, line);
    const spelt = new Set(wanted?.names);
    const found = first.map((name, index) => (header ? (spelt.has(name) ? name : name.trim()) : numberedName(index)));
    const names = columns ?? respell(found, wanted?.names ?? [], line);
    this.width = Math.max(
      names.findLastIndex((name) => name !== '') + 1,
      Math.min(names.length, this.layout.usedWidth),
    );
    this.names = uniqueNames(names, this.width, line, this.context);
    if (header && first.length !== this.width) this.checkWidth(first, line);
    this.wantedColumns = this.names
      .map((name, index) => ({ index, name }))
      .filter(({ name }) => !this.sink.wanted || wanted?.child(name));
    this.sink.open({ name: 'CSV', line, column: 1, structure: csvStructure(this.names.slice(0, this.width)) });
  }

  private doubtHeader(values: string[], line: number): void {
    const sign = signOfData(values);
    if (sign === undefined) return;
    const reason =
      `The first row holds ${quote(sign)}, but is read as the header. ` +
      'Set the option "header" to false if it is data, or to true to confirm it.';
    this.context.warn(errors.diagnostic('CSV_HEADER_DOUBTFUL', reason, { line, column: 1 }));
  }

  private checkWidth(values: string[], line: number): void {
    const { length } = values;
    const named = this.names?.length ?? 0;
    if (length < this.width ? this.options.shortRows === 'pad' : length <= named) return;
    // An empty value at the end of only some rows may have been pushed there by a stray delimiter.
    if (length > named && isEmptyRow(values.slice(named))) {
      if (this.rowCount <= 1) this.paddedWidth = length;
      if (length === this.paddedWidth) return;
    }
    const delimiter = quote(this.layout.delimiter);
    const advice =
      length < this.width
        ? 'Mend the row, or set the option "shortRows" to pad if the values at its end are just empty.'
        : `Put quotes around a value that holds ${delimiter}.`;
    const start =
      this.rowCount > MOST_PREAMBLE_ROWS
        ? ''
        : ' If the table starts elsewhere or is split otherwise, set "skipLines" or "delimiter".';
    const reason = `Expected ${this.width} ${this.width === 1 ? 'value' : 'values'} between ${delimiter}, found ${length}. ${advice}${start}`;
    throw errors.error('CSV_COLUMN_COUNT', reason, { line, column: 1, record: this.rowCount || undefined });
  }

  private checkRepeatedHeader(values: string[], line: number): void {
    // A joined file brings its byte-order mark along, which also keeps the first name's quotes from being read.
    const bare = (value = ''): string => value.replace(/^\uFEFF(?:"(.*)"$)?/, '$1');
    if (this.header.length < 2 || !this.header.every((name, index) => name === bare(values[index]))) return;
    this.warnedOfHeader = true;
    const reason = 'This row equals the header, and is read as data. If files were joined, remove their later headers.';
    this.context.warn(errors.diagnostic('CSV_HEADER_REPEATED', reason, { line, column: 1 }));
  }
}
