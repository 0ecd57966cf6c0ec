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
});

/** The error for input past a limit. `what` is its subject, such as `This segment`. */
export function limitError(limits: Limits, name: keyof Limits, what: string, location?: Location): TransloomError {
  const reason = `${what} is past the limit "${name}" of ${limits[name]}. Raise that limit if the input is sound.`;
  return errors.error('LIMIT_EXCEEDED', reason, location);
}
