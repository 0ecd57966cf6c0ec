import { csvReader, type CsvReaderOptions } from '@transloom/reader-csv';
import { csvLayout } from '@transloom/reader-csv/internal';
import { escapeRegExp } from '@transloom/stream-core/internal';
import type { Scanner } from '../input/scanner.js';
import { type Cut, type Cutting, isPauseDue } from './cut.js';

const LINE_END = /[\r\n]/g;
const SAMPLE_LENGTH = 256 * 1024;
const LONGEST_BLANK_ROW = 64 * 1024;

const isBlank = (code: number): boolean => code === 0x20 || code === 0x09;

/** Finds where rows end, also after a quote that is not closed as it should be. */
class RowEnds {
  private readonly stops: RegExp;

  constructor(
    private readonly scanner: Scanner,
    private readonly delimiter: string,
    private readonly quote: string,
    private readonly trim: boolean,
  ) {
    this.stops = new RegExp(`[\r\n${escapeRegExp(quote)}]`, 'g');
  }

  /** The place of the line end of the row that starts at `start`. */
  find(start: number): number {
    const { scanner, quote } = this;
    const code = quote.charCodeAt(0);
    for (let at = start; ; at++) {
      at = scanner.find(this.stops, at);
      if (scanner.at(at) !== code) return at;
      if (!this.startsValue(at)) continue;
      const opening = at;
      at = scanner.find(quote, at + 1);
      while (scanner.at(at + 1) === code) at = scanner.find(quote, at + 2);
      if (at < scanner.length && this.endsValue(at + 1)) continue;
      // If the next quote opens a value of a later row, this one was never closed. Otherwise it is inside this value.
      return scanner.find(LINE_END, at === scanner.length || this.startsValue(at) ? opening : at);
    }
  }

  private startsValue(quoteAt: number): boolean {
    const { scanner, delimiter } = this;
    for (let at = quoteAt; at > scanner.start; at--) {
      const before = scanner.slice(Math.max(0, at - delimiter.length), at);
      if (before === delimiter || before.endsWith('\n') || before.endsWith('\r')) return true;
      if (!this.trim || !isBlank(before.charCodeAt(before.length - 1))) return false;
    }
    return true;
  }

  private endsValue(from: number): boolean {
    const { scanner, delimiter } = this;
    for (let at = from; ; at++) {
      const code = scanner.at(at);
      if (code < 0 || code === 0x0a || code === 0x0d) return true;
      if (scanner.slice(at, at + delimiter.length) === delimiter) return true;
      if (!this.trim || !isBlank(code)) return false;
    }
  }
}

/** Each row of data is a unit, and all above the first is their frame. */
export function* cutCsv({ ledger, options: given, wanted }: Cutting): Cut {
  const { scanner, pieces } = ledger;
  const options = given as CsvReaderOptions;
  const { header = true, quote = '"', skipLines = 0, skipAfterHeader = 0 } = options;
  ledger.unitName = 'row';
  let at = scanner.start;
  let lines = 0;
  for (; lines < skipLines && at < scanner.length; lines++) at = scanner.afterLineEnd(scanner.find(LINE_END, at));
  const layout = csvLayout(scanner.decode(at, at + SAMPLE_LENGTH), options, wanted, lines + 1);
  const delimiter = scanner.encode(layout.delimiter);
  const ends = new RowEnds(scanner, delimiter, scanner.encode(quote), layout.trim);
  const emptyRow = new RegExp(
    `^(?:${escapeRegExp(delimiter)}|[ \t\x1a]|${quote ? escapeRegExp(quote + quote) : '$^'})*$`,
  );
  const isEmpty = (start: number, end: number, isData: boolean): boolean => {
    const first = scanner.at(start);
    if (first > 0x20 && first !== delimiter.charCodeAt(0) && first !== quote.charCodeAt(0)) return false;
    const row = end - start > LONGEST_BLANK_ROW ? 'long' : scanner.slice(start, end);
    if (!emptyRow.test(row)) return false;
    if (!isData) return true;
    return row.includes(delimiter)
      ? options.emptyRows !== 'keep'
      : layout.width > 1 || !/[^ \t]/.test(row.replace('\x1a', ''));
  };

  if (layout.hasSepLine) at = scanner.afterLineEnd(scanner.find(LINE_END, at));
  let headerStart = at;
  for (let rows = header ? layout.titles + 1 : 0; rows > 0 && at < scanner.length;) {
    const end = ends.find((headerStart = at));
    if (!isEmpty(at, end, false)) rows--;
    at = scanner.afterLineEnd(end);
  }
  for (let rows = 0; rows < skipAfterHeader && at < scanner.length; rows++) at = scanner.afterLineEnd(ends.find(at));
  const linesAbove = scanner.slice(0, headerStart).match(/\r\n?|\n/g)?.length ?? 0;
  if (at > 0) pieces.add('frame', 0);
  while (at < scanner.length) {
    const end = ends.find(at);
    pieces.add(isEmpty(at, end, true) ? 'filler' : 'unit', at * scanner.width);
    at = scanner.afterLineEnd(end);
    if (isPauseDue(ledger)) yield;
  }
  const columns = options.columns ?? (header ? undefined : layout.usualColumns);
  const pinned = { delimiter: layout.delimiter, trim: layout.trim, skipLines: linesAbove, columns };
  return { trialReader: csvReader.stage({ ...options, ...pinned }) };
}
