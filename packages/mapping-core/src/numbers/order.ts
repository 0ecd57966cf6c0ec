import { isNumber } from '@transloom/stream-core/internal';
import { compareNumbers } from './arithmetic.js';

export const [FIRST_SURROGATE, AFTER_SURROGATES] = [0xd800, 0xe000];

/** Orders by code point. JavaScript's own order puts characters beyond U+FFFF before U+E000. */
export function compareText(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  for (let at = 0; at < length; at++) {
    const [a, b] = [left.charCodeAt(at), right.charCodeAt(at)];
    if (a === b) continue;
    const mixed = a >= FIRST_SURROGATE && b >= FIRST_SURROGATE && a < AFTER_SURROGATES !== b < AFTER_SURROGATES;
    return mixed ? b - a : a - b;
  }
  return left.length - right.length;
}

/** A sort key's text, and its nearest float if it is a number. Floats order most pairs without the exact comparison. */
export interface SortValue {
  text: string;
  rough: number;
}

export const sortValue = (text: string): SortValue => ({ text, rough: isNumber(text) ? Number(text) : NaN });

/** Numbers by value, before text by code point. */
export function compareValues(left: SortValue, right: SortValue): number {
  if (left.text === right.text) return 0;
  const leftIsText = Number.isNaN(left.rough);
  if (leftIsText !== Number.isNaN(right.rough)) return leftIsText ? 1 : -1;
  if (leftIsText) return compareText(left.text, right.text);
  return left.rough === right.rough ? compareNumbers(left.text, right.text) : left.rough - right.rough;
}
