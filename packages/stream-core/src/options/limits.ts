import type { Location } from '../diagnostics/diagnostic.js';
import type { TransloomError } from '../diagnostics/error.js';
import { errors } from '../errors.js';

/** Bounds on input, so that a hostile file fails quickly. Each can be raised. */
export interface Limits {
  /** Levels of nesting. */
  depth: number;
  /** Characters in one value. */
  valueLength: number;
  /** Characters in one segment, row, record or tag. */
  recordLength: number;
  /** Values in one segment, row or record, and attributes on one element. */
  fields: number;
  /** Characters that entity references may add to one XML document. */
  entityExpansion: number;
  /** Validation faults that are kept. The rest are counted. */
  faults: number;
  /** XML entities inside one another. */
  entityDepth: number;
  /** Levels of brackets, calls and predicates in one expression. */
  expressionDepth: number;
  /** Levels of groups in a mapping, and steps in one path. */
  mappingDepth: number;
  /** Bytes in one file of a dictionary or schema. */
  dictionarySize: number;
  /** Items of a layout or schema once its references are followed. It also bounds the XML of one file. */
  dictionaryItems: number;
  /** Levels of a layout, or of a schema's definitions. A chain of references may be twice as long. */
  dictionaryDepth: number;
  /** Files that one schema includes, and overlays on one another. */
  dictionaryFiles: number;
}

const MIB = 1024 * 1024;

/** The limits that hold unless a run's `limits` option changes them. */
export const defaultLimits: Readonly<Limits> = Object.freeze({
  depth: 1000,
  valueLength: 64 * MIB,
  recordLength: 65 * MIB,
  fields: 200_000,
  entityExpansion: 16 * MIB,
  faults: 10_000,
  entityDepth: 64,
  expressionDepth: 100,
  mappingDepth: 200,
  dictionarySize: 64 * MIB,
  dictionaryItems: 1_000_000,
  dictionaryDepth: 100,
  dictionaryFiles: 2000,
});

/** Nesting uses the call stack, and a file is read as one string. A limit that is set higher stops here. */
export const CEILINGS: Readonly<Partial<Limits>> = {
  entityDepth: 640,
  expressionDepth: 1000,
  mappingDepth: 2000,
  dictionarySize: 500 * MIB,
  dictionaryDepth: 1000,
};

/** The error for input past a limit. `what` is its subject, such as `This segment`. */
export function limitError(limits: Limits, name: keyof Limits, what: string, location?: Location): TransloomError {
  const advice =
    limits[name] === CEILINGS[name] ? 'That limit goes no higher.' : 'Raise that limit if the input is sound.';
  const reason = `${what} is past the limit "${name}" of ${limits[name]}. ${advice}`;
  return errors.error('LIMIT_EXCEEDED', reason, location);
}

/** What to tell the user, if `error` is the overflow of the call stack that a raised limit on nesting can cause. */
export function stackOverflowReason(error: unknown): string | undefined {
  // V8 gives it no code. Where it happens in compiling a regular expression, it is a `SyntaxError`.
  const isOfV8 = error instanceof RangeError || error instanceof SyntaxError;
  if (!isOfV8 || !/Maximum call stack|Stack overflow/.test(error.message)) return undefined;
  return 'This nests deeper than the call stack has room for. Nest less, or give Node more, as with --stack-size=4000.';
}
