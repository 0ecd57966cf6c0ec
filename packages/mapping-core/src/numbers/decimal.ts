import { quote } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type { Decimal } from 'decimal.js';
import { errors } from '../errors.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;
/** Multiplying takes quadratic time, and no amount is this long. */
export const LONGEST_NUMBER = 10_000;

/** Whether text is a decimal number: an optional sign, digits with at most one point, and an optional exponent. */
export function isNumber(text: string): boolean {
  const trimmed = text.trim();
  return trimmed.length <= LONGEST_NUMBER && NUMBER.test(trimmed);
}

/** Whether text looks like a number with a decimal comma or grouped digits. */
export function isLocalisedNumber(text: string): boolean {
  return text.length < LONGEST_NUMBER && /^[+-]?\d+(?:[.,' \u00a0\u202f]\d{3})*(?:[.,]\d*)?$/.test(text.trim());
}

function hintFor(text: string): string {
  if (text.trim() === '') return " Give an empty or missing value a default, as in @IF(x == '', '0', x).";
  if (text.trim().length > LONGEST_NUMBER) return ` A number has at most ${LONGEST_NUMBER} characters.`;
  if (isLocalisedNumber(text)) {
    return ' For a decimal comma or grouped digits, set the input options "decimalMark" and "groupingMark", or use @NUMBER.';
  }
  return '';
}

let Exact: typeof Decimal | undefined;

/**
 * A number as a `decimal.js` value whose sums and products are exact. Do not divide with it: clone its constructor
 * with a precision first. Text that is not a number is an error.
 */
export function toDecimal(text: string): Decimal {
  if (!isNumber(text)) throw errors.error('NOT_A_NUMBER', `Expected a number, found ${quote(text)}.${hintFor(text)}`);
  // Loaded here because ordinary amounts never leave the scaled-integer path.
  Exact ??= (loadLibrary('decimal.js', import.meta.url, () => require('decimal.js')) as typeof Decimal).clone({
    precision: 1e9,
  });
  return new Exact(text.trim());
}
