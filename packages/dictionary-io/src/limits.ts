import { defaultLimits, limitError, type Limits, type Location, resolveLimits } from '@transloom/stream-core';
import { errors } from './errors.js';

/** Every limit that the options of a load give or imply. */
export function limitsOf({ limits = {} }: { limits?: Partial<Limits> }): Limits {
  const given = Object.entries(limits).filter(([name, value]) => name in defaultLimits && Number.isFinite(value));
  return resolveLimits(Object.fromEntries(given));
}

/** The error for a dictionary past a limit, which is a mistake of usage and not of data. */
export function pastLimit(limits: Limits, name: keyof Limits, what: string, location: Location): Error {
  return errors.error('DICTIONARY_BAD_FILE', limitError(limits, name, what).reason, location);
}

/** Refuses a file of too many bytes. */
export function checkFileSize(size: number, file: string | undefined, limits: Limits): void {
  if (size > limits.dictionarySize) throw pastLimit(limits, 'dictionarySize', 'This file', { file });
}
