import { expectDictionary, type FixedWidthDictionary } from '@transloom/dictionary-model';
import { expandLineEnd, type OptionTable } from '@transloom/stream-core';
import { errors } from './errors.js';
import { compileLayout, type Layout } from './layout.js';
import { type Units, unitsOf } from './units.js';

/** The options that the reader and the writer share. Each replaces what the dictionary says. */
export interface FixedWidthOptions {
  /** The layout. It is required. */
  dictionary?: FixedWidthDictionary;
  /** What ends a record: `lf`, `crlf`, `cr`, `none`, or the characters themselves. */
  recordDelimiter?: string;
  /** The length of every record that states none of its own. Such records need no line ends. */
  recordLength?: number;
  /** A text encoding, or an EBCDIC page: `cp037`, `cp273`, `cp500`, `cp1047`, `cp1140` to `cp1149`. */
  encoding?: string;
  /** Means `cp037`, unless `encoding` or the dictionary names another EBCDIC page. */
  ebcdic?: boolean;
  /** What starts and lengths count. The default is characters, or bytes if a column is packed or binary. */
  widths?: 'characters' | 'bytes';
  /** Reports wrong order, wrong counts and empty required columns as faults. */
  validate?: boolean;
}

/** The specs of the shared options. */
export const sharedOptionTable: OptionTable<FixedWidthOptions> = {
  dictionary: { type: 'object', description: 'The layout.' },
  recordDelimiter: {
    type: 'delimiter',
    description: 'What ends a record: lf, crlf, cr, none, or any characters.',
    aliases: ['lineEnd'],
  },
  recordLength: { type: 'integer', description: 'The length of every record. Such records need no line ends.' },
  encoding: { type: 'string', description: 'A text encoding, or an EBCDIC page such as cp037.', default: 'utf-8' },
  ebcdic: {
    type: 'boolean',
    description: 'The data is EBCDIC: cp037, unless another page is named.',
    default: false,
    aliases: ['Decode data content', 'Decode', 'Encode'],
  },
  widths: {
    type: 'choice',
    choices: ['characters', 'bytes'],
    description: 'What widths count.',
    default: 'characters',
  },
  validate: { type: 'boolean', description: 'Check order, counts and required columns.', default: false },
};

/** What the options and the dictionary come to. */
export interface FileFormat extends Layout {
  dictionary: FixedWidthDictionary;
  units: Units;
  /** `''` for none, and `undefined` when nothing says. */
  delimiter: string | undefined;
  recordLength: number | undefined;
}

/** A blank property in a template means the default. */
function given(...values: (string | undefined)[]): string | undefined {
  return values.find((value) => value !== undefined && value !== '');
}

function chooseUnits(options: FixedWidthOptions, dictionary: FixedWidthDictionary, countsBytes: boolean): Units {
  const units = unitsOf(given(options.encoding, dictionary.encoding) ?? 'utf-8', countsBytes);
  const isDeclared = dictionary.header?.dataFormat?.toUpperCase() === 'EBCDIC' && !options.encoding;
  return units.kind !== 'ebcdic' && (options.ebcdic ?? isDeclared) ? unitsOf('ebcdic', true) : units;
}

/** Checks the shared options against the dictionary. */
export function resolveFormat(options: FixedWidthOptions): FileFormat {
  if (options.dictionary === undefined) {
    const reason = 'Fixed-width data does not show its columns. Give a dictionary: a layout file, or a COBOL copybook.';
    throw errors.error('FIXED_NO_DICTIONARY', reason);
  }
  const dictionary = expectDictionary(options.dictionary, 'fixedwidth');
  const recordLength = options.recordLength ?? dictionary.recordLength;
  const layout = compileLayout(dictionary, recordLength);
  const units = chooseUnits(options, dictionary, layout.hasBinary || (options.widths ?? dictionary.widths) === 'bytes');
  const spelt = given(options.recordDelimiter, dictionary.recordDelimiter);
  const delimiter = spelt === undefined ? undefined : expandLineEnd(spelt.replace(/^nl$/i, 'lf'));
  return { ...layout, dictionary, units, delimiter, recordLength };
}
