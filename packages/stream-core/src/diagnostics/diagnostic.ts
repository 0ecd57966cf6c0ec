import { unicodeEscapes } from '../text/characters.js';
import type { TreeNode } from '../tree/node.js';

/** Where something went wrong. Lines, columns and positions count from 1, byte offsets from 0. */
export interface Location {
  file?: string;
  line?: number;
  column?: number;
  offset?: number;
  /** The number of a row or record. */
  record?: number;
  /** A segment's tag. */
  segment?: string;
  /** The segment's position in its transaction or message. */
  position?: number;
  element?: number;
  repetition?: number;
  component?: number;
  subcomponent?: number;
  /** The name of a column or field. */
  field?: string;
  /** A path in the tree. */
  path?: string;
  /** A template rule, as a path of output names. */
  rule?: string;
  /** The transaction, message or row, by its control numbers, id or number. EDI has it, and any run with rejects. */
  unit?: string;
}

/** The shape that errors, warnings and validation faults share. */
export interface Diagnostic {
  /** Stable, for programs. */
  code: string;
  /** What was expected, what was found and what to do, without the place. */
  reason: string;
  location: Location;
  /** The offending line with a caret under it, where one helps. */
  excerpt?: string | undefined;
}

const DETAILS = [
  'record',
  'segment',
  'position',
  'element',
  'repetition',
  'component',
  'subcomponent',
  'field',
  'path',
  'rule',
] as const;

/** One readable message: `file:line:column: reason (segment PO1, element 2)`, then the excerpt. */
export function formatDiagnostic({ reason, location, excerpt }: Diagnostic): string {
  const { file, line, column, offset } = location;
  const place = line === undefined ? [file] : [file ?? 'input', line, column];
  const details = DETAILS.filter((key) => location[key] !== undefined).map((key) => `${key} ${location[key] ?? ''}`);
  if (line === undefined && offset !== undefined) details.unshift(`byte ${offset}`);
  if (location.unit !== undefined) details.push(`in ${location.unit}`);
  const prefix = place.filter((part) => part !== undefined).join(':');
  return (
    (prefix && `${prefix}: `) +
    reason +
    (details.length > 0 ? ` (${details.join(', ')})` : '') +
    (excerpt === undefined ? '' : `\n${excerpt}`)
  );
}

/** The place that a node carries: its line and column in the input, and the rule that made it. */
export function locationOf({ line, column, rule }: TreeNode | Location): Location {
  return { line, column, rule };
}

const QUOTED_LENGTH = 60;

/** A value for a message: quoted, cut short, and with control characters made visible. */
export function quote(value: string): string {
  const shown = value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value;
  return JSON.stringify(shown).replace(/\p{Cc}/gu, unicodeEscapes);
}
