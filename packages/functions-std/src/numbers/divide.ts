import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { digitsOf, isZero, makeDigits, plainText, roundSignificant, shift } from './digits.js';

const SIGNIFICANT_DIGITS = 20;

/** The exact quotient where it ends, and otherwise its first 20 digits. It has at least one decimal. */
export function divide(dividendText: string, divisorText: string): string {
  const dividend = digitsOf(dividendText);
  const divisor = digitsOf(divisorText);
  if (isZero(divisor)) {
    const reason = `Cannot divide ${quote(dividendText)} by zero. Test the divisor first, with @IF.`;
    throw errors.error('FUNCTION_DIVISION_BY_ZERO', reason);
  }
  const divisorDigits = divisor.whole + divisor.fraction;
  // A divisor of n digits has fewer than 4n factors of 2 or 5, so a quotient that ends does so within 4n places.
  const places = Math.max(4 * divisorDigits.length, divisorDigits.length + SIGNIFICANT_DIGITS + 1);
  const top = BigInt(dividend.whole + dividend.fraction + '0'.repeat(places));
  const bottom = BigInt(divisorDigits);
  const ends = top % bottom === 0n;
  // The last 1 stands for the endless rest, so that rounding never sees a tie.
  const units = makeDigits(dividend.negative !== divisor.negative, String(top / bottom), ends ? '' : '1');
  const quotient = shift(units, divisor.fraction.length - dividend.fraction.length - places);
  return plainText(ends ? quotient : roundSignificant(quotient, SIGNIFICANT_DIGITS), 1);
}
