import { quote } from '@transloom/stream-core';
import { isNumber, loadLibrary, LONGEST_NUMBER } from '@transloom/stream-core/internal';
import type { Decimal } from 'decimal.js';
import { errors } from '../errors.js';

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
