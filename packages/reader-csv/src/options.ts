import type { NumberMarkOptions, OptionTable } from '@transloom/stream-core';
import { numberMarkOptionTable } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

/** How to read CSV. */
export interface CsvReaderOptions extends NumberMarkOptions {
  /** One or more characters. Left out, a `sep=` line or the first rows decide among comma, semicolon, tab and bar. */
  delimiter?: string;
  /** Whether the first row names the columns. The default is `true`. */
  header?: boolean;
  /** Names for the columns, in order, in place of the header's. */
  columns?: readonly string[];
  /** One character, or `''` when no value is quoted. The default is `"`. */
  quote?: string;
  /** Removes spaces and tabs around values, outside their quotes. Left out, it is on if the header is spaced out. */
  trim?: boolean;
  /** Lines to pass over at the top. Left out, a title above the header is detected. */
  skipLines?: number;
  /** Rows to pass over below the header, empty ones included. Left out, a row of units there gives a warning. */
  skipAfterHeader?: number;
  /** With `pad`, the missing values of a short row are empty. The default is `error`. */
  shortRows?: 'error' | 'pad';
  /** With `keep`, a row of delimiters alone is data. The default is `skip`. */
  emptyRows?: 'skip' | 'keep';
  /** The default is UTF-8, or what a byte-order mark shows. */
  encoding?: string;
}

export const optionTable: OptionTable<CsvReaderOptions> = {
  delimiter: { type: 'delimiter', description: 'What separates values. Detected when left out.' },
  header: {
    type: 'boolean',
    description: 'The first row names the columns.',
    default: true,
    aliases: ['Header is included in the data', 'HeaderIncluded', 'HasHeader'],
  },
  columns: { type: 'list', description: "Names for the columns, in place of the header's." },
  quote: { type: 'delimiter', description: 'The quote character. Empty for none.', default: '"' },
  trim: { type: 'boolean', description: 'Remove spaces around values. Left out, the header decides.' },
  skipLines: { type: 'integer', description: 'Lines to pass over at the top. Left out, a title is detected.' },
  skipAfterHeader: { type: 'integer', description: 'Rows to pass over below the header, such as one of units.' },
  shortRows: { type: 'choice', choices: ['error', 'pad'], description: 'What a short row means.', default: 'error' },
  emptyRows: { type: 'choice', choices: ['skip', 'keep'], description: 'Rows of delimiters alone.', default: 'skip' },
  encoding: { type: 'string', description: 'The text encoding.', default: 'utf-8' },
  ...numberMarkOptionTable,
};

/** Throws for options that no file could be read with. */
export function checkDialect({ delimiter = '', quote = '"', header, skipAfterHeader }: CsvReaderOptions): void {
  if (header === false && skipAfterHeader) {
    throw errors.error('CSV_BAD_READER_OPTION', 'The option "skipAfterHeader" needs a header. Use "skipLines".');
  }
  if (quote.length > 1) throw errors.error('CSV_BAD_READER_OPTION', 'The option "quote" takes one character, or none.');
  if (/[\r\n]/.test(delimiter + quote) || (quote !== '' && delimiter.includes(quote))) {
    throw errors.error('CSV_BAD_READER_OPTION', 'The delimiter, the quote and the line ends must all differ.');
  }
}
