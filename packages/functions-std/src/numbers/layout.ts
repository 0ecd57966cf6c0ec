import type { Digits } from './digits.js';

/** The text around a number. */
export interface Affixes {
  prefix: string;
  suffix: string;
}

/** A compiled number picture: how it writes, and what `@VAL` must know to find what it wrote. */
export interface NumberLayout {
  positive: Affixes;
  negative: Affixes;
  /** The places before the point, which a longer number exceeds. */
  wholePlaces: number;
  mostDecimals: number;
  /** 0 without grouping. */
  groupSize: number;
  /** The power of ten by which a number is multiplied: 2 for a percentage. */
  scale: number;
  scientific: boolean;
  /** What fills the room between a sign and the digits. */
  pad?: string;
  format(digits: Digits): string;
  /** The fast path: what `format` gives for a number that lacks nothing but zeros at its end. */
  fillUp?: (number: string) => string | undefined;
}

/** The size of the last group in the part of a picture before its point, or 0. */
export function groupSizeOf(whole: string): number {
  return whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0;
}
