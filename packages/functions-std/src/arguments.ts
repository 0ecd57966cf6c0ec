import { quote, type TransloomError } from '@transloom/stream-core';
import { errors } from './errors.js';

// "2.0" counts, because that is what @DIVIDE gives.
const WHOLE_NUMBER = /^[+-]?\d+(?:\.0*)?$/;

/** The error for an argument that is not what `expected` describes. */
export function badArgument(expected: string, found: string): TransloomError {
  return errors.error('FUNCTION_BAD_ARGUMENT', `Expected ${expected}, found ${quote(found)}.`);
}

/** The error for a picture that cannot be used. */
export function badPicture(picture: string, problem: string): TransloomError {
  return errors.error('FUNCTION_BAD_PICTURE', `The picture ${quote(picture)} ${problem}`);
}

/** The value of a whole number, or NaN. */
export function wholeValue(text: string): number {
  return WHOLE_NUMBER.test(text.trim()) ? Number(text) : NaN;
}

/** Reads a position, a count or the like. `what` names it, as in `the length`. */
export function wholeNumber(text: string, what: string, least = -Infinity, most = Infinity): number {
  const value = wholeValue(text);
  if (value >= least && value <= most && Number.isSafeInteger(value)) return value;
  const range = (least > -Infinity ? ` from ${least}` : '') + (most < Infinity ? ` to ${most}` : '');
  throw badArgument(`${what} as a whole number${range}`, text);
}

/** Reads `true` or `false`, in any letter case. */
export function flag(text: string, what: string): boolean {
  const word = text.trim().toLowerCase();
  if (word !== 'true' && word !== 'false') throw badArgument(`true or false for "${what}"`, text);
  return word === 'true';
}
