import type { Described, Occurrence } from './common.js';

/** The layout of a file of fixed-width records. */
export interface FixedWidthDictionary extends Described {
  format: 'fixedwidth';
  /** The name of the tree's root, and the file form: `FIXED_WIDTH`, or `TransformCDFlayout` for `CDF`. */
  root: 'FIXED_WIDTH' | 'CDF';
  /** Every record has this length. Line ends between them are optional. */
  recordLength?: number;
  /** What ends a record, unless an option says otherwise: `lf`, `crlf`, `cr`, `none`, or the characters themselves. */
  recordDelimiter?: string;
  /** Records in a block. The writer fills the last block with records of `blockFiller`. */
  blockSize?: number;
  /** One character. Records made of it alone are no data. */
  blockFiller?: string;
  /** What starts and lengths count. */
  widths?: 'characters' | 'bytes';
  /** The encoding of the data, unless an option names another. */
  encoding?: string;
  header?: FixedWidthHeader;
  children: FixedWidthNode[];
}

/** The records that open the file. Their node is `RecordHeader`. */
export interface FixedWidthHeader extends Described {
  /** How many there are. Left out, 1. */
  recordCount?: number;
  /** CDF's `Mode`, `LineFeed` and `Format`, as written. */
  mode?: string;
  lineFeed?: string;
  dataFormat?: string;
  columns: FixedWidthColumn[];
}

/** What a layout or a loop holds. */
export type FixedWidthNode = FixedWidthLoop | FixedWidthRecord;

/** A group of records. Its node is `Loop_<id>`. */
export interface FixedWidthLoop extends Described, Occurrence {
  kind: 'loop';
  id: string;
  children: FixedWidthNode[];
}

/** A record type. Its node is `Record_<type>`, and always counts as repeating. Without `max` it has no upper count. */
export interface FixedWidthRecord extends Described, Occurrence {
  kind: 'record';
  type: string;
  /** Where `type` stands in the record, from 1. Left out, any record is of this type. */
  typeStart?: number;
  typeLength?: number;
  /** The length of the whole record, where it is more than its columns show. */
  length?: number;
  columns: FixedWidthColumn[];
}

/**
 * How a column is stored. `number`: digits as text. `zoned`: digits with the sign in the zone of one of them (EBCDIC).
 * `overpunched`: the same as characters (`{`, `A` to `R`, `}`). `packed`: COMP-3. `binary`: COMP.
 */
export type ColumnType = 'text' | 'number' | 'zoned' | 'overpunched' | 'packed' | 'binary';

/** A column of a record. */
export interface FixedWidthColumn {
  name: string;
  description?: string;
  /** From 1. */
  start: number;
  length: number;
  /** Left out, `text`. */
  type?: ColumnType;
  /** Implied decimal places. */
  decimals?: number;
  /** A `number` has its decimal point written out, and `decimals` only says how many places to write. */
  point?: boolean;
  /** The most digits that a packed or binary number may have. */
  digits?: number;
  /** Left out, a number may be negative. */
  signed?: boolean;
  /** Where the sign stands. Left out, `trailing`. */
  signPosition?: 'leading' | 'trailing';
  /** The sign is a character of its own, counted in `length`. */
  signSeparate?: boolean;
  /** Of a binary number. Left out, `big`. */
  byteOrder?: 'big' | 'little';
  /** One character. */
  padding?: string;
  align?: 'left' | 'right';
  required?: boolean;
  /** What the writer puts when it is given no value. */
  default?: string;
}
