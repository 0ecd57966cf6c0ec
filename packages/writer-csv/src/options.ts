import { type Charset, getCharset, type OptionTable, parseLineEnd } from '@transloom/stream-core';
import { errors } from './errors.js';

/** How to write CSV. */
export interface CsvWriterOptions {
  /** One or more characters. The default is a comma. */
  delimiter?: string;
  /** Whether the first row names the columns. The default is `true`. */
  header?: boolean;
  /** The columns, in order. A value that belongs to none of them is an error. */
  columns?: readonly string[];
  /** Quotes every value, not only those that need it. */
  alwaysQuote?: boolean;
  /** Puts an apostrophe before text that a spreadsheet would run as a formula. The default is `true`. */
  escapeFormulas?: boolean;
  /** Writes lists that stand side by side one below the other, each in its own columns. */
  stackLists?: boolean;
  /** `lf` (the default), `crlf` or `cr`, or those characters. */
  lineEnd?: string;
  /** The default is UTF-8. */
  encoding?: string;
  /** Starts with a byte-order mark, by which Excel knows UTF-8. The default is `true` for UTF-16 only. */
  bom?: boolean;
}

export const optionTable: OptionTable<CsvWriterOptions> = {
  delimiter: { type: 'delimiter', description: 'What separates values.', default: ',' },
  header: {
    type: 'boolean',
    description: 'The first row names the columns.',
    default: true,
    aliases: ['Header is included in the data', 'HeaderIncluded', 'HasHeader'],
  },
  columns: { type: 'list', description: 'The columns, in order.' },
  alwaysQuote: { type: 'boolean', description: 'Quote every value.', default: false, aliases: ['Always Add Quotes'] },
  escapeFormulas: { type: 'boolean', description: 'Keep formulas from running in a spreadsheet.', default: true },
  stackLists: { type: 'boolean', description: 'Write lists that stand side by side in turn.', default: false },
  lineEnd: { type: 'delimiter', description: 'What ends a row: lf, crlf or cr.', default: 'lf' },
  encoding: { type: 'string', description: 'The text encoding.', default: 'utf-8' },
  bom: { type: 'boolean', description: 'Start with a byte-order mark.', default: false },
};

/** The options with their defaults. */
export interface Settings extends Required<Omit<CsvWriterOptions, 'columns' | 'encoding'>> {
  columns: readonly string[] | undefined;
  charset: Charset;
}

export function resolveOptions(options: CsvWriterOptions): Settings {
  const { delimiter = '', header = true, columns, alwaysQuote = false, escapeFormulas = true } = options;
  const { stackLists = false, encoding = 'utf-8' } = options;
  const lineEnd = parseLineEnd(options.lineEnd || 'lf', 'CSV writer');
  const charset = getCharset(encoding);
  const bom = options.bom ?? charset.name.startsWith('utf-16');
  const refuse = (reason: string): Error => errors.error('CSV_BAD_WRITER_OPTION', reason);
  if (/["\r\n]/.test(delimiter)) throw refuse('The option "delimiter" cannot hold a quote or a line end.');
  if (bom && !charset.encode('\uFEFF')) throw refuse(`${encoding} has no byte-order mark. Leave out the option "bom".`);
  if (columns && new Set(columns).size < columns.length) throw refuse('The option "columns" holds a name twice.');
  return {
    delimiter: delimiter || ',',
    header,
    columns,
    alwaysQuote,
    escapeFormulas,
    stackLists,
    lineEnd,
    charset,
    bom,
  };
}
