import { quote as quoted } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type * as CsvParse from 'csv-parse/sync';
import { errors } from './errors.js';
import type { Sample } from './sample.js';

/** What the first rows show when they are split at one delimiter. */
export interface Layout {
  delimiter: string;
  /** Rows above the header that are not empty. */
  titles: number;
  /** The values in the first row of the table. */
  width: number;
  /** The columns up to the last that holds anything. */
  usedWidth: number;
  /** The share of the later rows that are as wide as the first, from 0 to 1. */
  agreement: number;
}

/** What is known before looking. */
export interface Hints {
  delimiter: string | undefined;
  quote: string;
  mayHaveTitle: boolean;
  /** Whether a mapping reads a column of this name. */
  isWanted(name: string): boolean;
}

const CANDIDATES = ['\t', ',', ';', '|'];
const MOST_TITLE_ROWS = 10;
const NUMBER_OR_DATE = /^[-+\s\d.,/:]*\d[-+\s]*$/;
const LONGEST_NUMBER = 40;

const isFilled = (value: string): boolean => value.trim() !== '';

/** Whether a value is digits, with the signs that numbers and dates have. */
export function isNumberOrDate(value: string): boolean {
  return value.length < LONGEST_NUMBER && NUMBER_OR_DATE.test(value);
}

/** Whether a row holds nothing but spaces. */
export function isEmptyRow(values: readonly string[]): boolean {
  return !values.some(isFilled);
}

/** A value that shows a first row to be data. Whole numbers such as years may be names, unless nothing else is there. */
export function signOfData(values: readonly string[]): string | undefined {
  const numbers = values.filter(isNumberOrDate);
  return (
    numbers.find((value) => /\d[-.,/:]\d/.test(value)) ?? (numbers.length === values.length ? numbers[0] : undefined)
  );
}

/** Splits tolerantly, since most candidates are wrong and a sample stops anywhere. */
function sampleRows({ text, whole }: Sample, delimiter: string, quote: string): string[][] {
  let rows: string[][];
  if (quote === '' || !text.includes(quote)) rows = text.split(/[\r\n]/).map((line) => line.split(delimiter));
  else {
    // Loaded here because a sample without quotes does not need it.
    const { parse } = loadLibrary('csv-parse/sync', import.meta.url, () =>
      require('csv-parse/sync'),
    ) as typeof CsvParse;
    const relaxed = { relax_quotes: true, relax_column_count: true, skip_records_with_error: true };
    const ltrim = !/\s/.test(delimiter);
    rows = parse(text, { ...relaxed, delimiter, quote, escape: quote, ltrim, record_delimiter: ['\r', '\n'] });
  }
  if (!whole && rows.length > 1 && !/[\r\n]$/.test(text)) rows.pop();
  return rows.filter((row) => !isEmptyRow(row));
}

/** The number of values that most of the first rows have. */
export function usualWidth(sample: Sample, delimiter: string, quote: string): number {
  const widths = sampleRows(sample, delimiter, quote).map(({ length }) => length);
  const rowsOf = (width: number): number => widths.filter((each) => each === width).length;
  return widths.reduce((usual, width) => (rowsOf(width) > rowsOf(usual) ? width : usual), 1);
}

function measure(rows: string[][], titles: number, delimiter: string): Layout {
  const [first = [], ...others] = rows.slice(titles);
  const fits = (row: string[]): boolean => row.length >= first.length && isEmptyRow(row.slice(first.length));
  const agreement = others.length === 0 ? 1 : others.filter(fits).length / others.length;
  const usedWidth = Math.max(...[first, ...others].map((row) => row.findLastIndex(isFilled) + 1));
  return { delimiter, titles, width: first.length, usedWidth, agreement };
}

/** A title is rows of one value each, above a row of names that the rows below it agree with. */
function layoutOf(rows: string[][], delimiter: string, hints: Hints): Layout {
  const plain = measure(rows, 0, delimiter);
  const titles = rows.findIndex((row) => row.filter(isFilled).length > 1);
  const header = rows[titles];
  if (!hints.mayHaveTitle || !header || titles === 0 || titles > MOST_TITLE_ROWS) return plain;
  if (rows[0]?.some((name) => hints.isWanted(name))) return plain;
  const titled = measure(rows, titles, delimiter);
  if (header.some((name) => hints.isWanted(name))) return titled;
  const hasNames = header.filter(isNumberOrDate).length * 2 < header.filter(isFilled).length;
  return hasNames && titles < rows.length - 1 && titled.agreement > 0.5 ? titled : plain;
}

/** The layouts that make a table, the best first. */
function rankLayouts(sample: Sample, hints: Hints): Layout[] {
  return CANDIDATES.filter((delimiter) => delimiter !== hints.quote && sample.text.includes(delimiter))
    .map((delimiter) => layoutOf(sampleRows(sample, delimiter, hints.quote), delimiter, hints))
    .filter(({ width }) => width > 1)
    .sort((a, b) => b.agreement - a.agreement || a.titles - b.titles || b.width - a.width);
}

/** Finds the delimiter and the header. Two readings that are equally good are an error. */
export function detectLayout(sample: Sample, hints: Hints, line: number): Layout {
  const ranked = hints.delimiter === undefined ? rankLayouts(sample, hints) : [];
  const [best] = ranked;
  if (!best) {
    const delimiter = hints.delimiter ?? ',';
    return layoutOf(sampleRows(sample, delimiter, hints.quote), delimiter, hints);
  }
  const equals = ranked.filter(({ agreement, titles }) => agreement === 1 && titles === best.titles);
  // Commas and semicolons are common in text, and tabs are not.
  const tabbed = equals.find(({ delimiter }) => delimiter === '\t');
  if (tabbed || equals.length < 2) return tabbed ?? best;
  const choices = equals.map(({ delimiter, width }) => `${width} columns with ${quoted(delimiter)}`).join(' and ');
  const reason = `The first rows have ${choices}. Set the option "delimiter" to the right one.`;
  throw errors.error('CSV_AMBIGUOUS_DELIMITER', reason, { line, column: 1 });
}

/** Whether the header has a space after each delimiter, as in a file that was typed: `id, name, city`. */
export function isSpacedOut({ text }: Sample, { delimiter, titles }: Layout): boolean {
  const rows = text.split(/[\r\n]/).map((line) => line.split(delimiter));
  const later = rows.filter((row) => !isEmptyRow(row))[titles]?.slice(1) ?? [];
  return later.some(isFilled) && later.every((name) => name === '' || name.startsWith(' '));
}

/** The line with which Excel names the delimiter: `sep=;`. */
export const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t|]*(?:\r\n|\r|\n|$)/i;

/** Whether the start of a text is a table with one of the usual delimiters. Ask after the stricter formats. */
export function looksLikeCsv(head: string): boolean {
  if (SEP_LINE.test(head)) return true;
  if (/^\s*[<{[]/.test(head) || head.includes('\0')) return false;
  const hints = { delimiter: undefined, quote: '"', mayHaveTitle: true, isWanted: () => false };
  // A broken table is still a table, and its reader has the better message.
  return rankLayouts({ text: head, whole: false }, hints).length > 0 || /^[^\r\n]*\w[,;\t|]/.test(head);
}
