import type { Code, Described, Occurrence } from './common.js';

/** Layouts of SAP IDocs. */
export interface IdocDictionary extends Described {
  format: 'idoc';
  types: IdocType[];
  /** The record layouts of the definition file, where it has them. Their offsets count from the start of the line. */
  controlRecord?: IdocField[];
  dataRecord?: IdocField[];
  statusRecord?: IdocField[];
}

/** A basic type, perhaps with an extension. */
export interface IdocType extends Described {
  /** IDOCTYP, such as `ORDERS05`. */
  basicType: string;
  /** CIMTYP. */
  extension?: string;
  segments: IdocSegment[];
}

/** A segment, with the segments below it. A parent has the usage and counts of its whole group. */
export interface IdocSegment extends Described, Occurrence {
  /** The segment type, which names its node: `E1EDK01`. */
  type: string;
  /** The versioned name in flat files: `E2EDK01005`. */
  definition?: string;
  /** HLEVEL, which need not be its depth. */
  level?: number;
  /** Its meaning depends on a qualifier field. */
  qualified?: boolean;
  fields: IdocField[];
  children?: IdocSegment[];
}

/** A field of a segment or record. */
export interface IdocField {
  name: string;
  description?: string;
  /** Characters before it, from 0. In a segment, counted from the start of SDATA. */
  offset: number;
  length: number;
  codes?: Code[];
}
