import { quote } from '@transloom/stream-core';
import { badArgument } from '../arguments.js';
import { errors } from '../errors.js';
import { unicodePattern } from '../unicode-pattern.js';
import { digitsOf, plainText, shift } from './digits.js';
import type { Affixes, NumberLayout } from './layout.js';

const LONGEST_NUMBER = 1000;

function spelling(mark: string, otherMark: string): RegExp {
  // Groups of three, or India's groups of two before the last three, with one separator throughout.
  const groups = String.raw`[1-9]\d{0,2}(?<by>[${otherMark}'\u2019 \u00a0\u202f])(?:(?:\d{3}\k<by>)*|(?:\d\d\k<by>)+)\d{3}`;
  return new RegExp(String.raw`^(?<sign>[+-]?)(?<whole>${groups}|\d*)(?:[${mark}](?<fraction>\d*))?(?<after>-?)$`);
}

const SPELLINGS = new Map([
  [',', spelling(',', '.')],
  ['.', spelling('.', ',')],
]);

/** How numbers with that decimal mark are spelt. */
export function spellingFor(mark: string): RegExp {
  const pattern = SPELLINGS.get(mark);
  if (!pattern) throw badArgument(`"," or "." as the decimal mark`, mark);
  return pattern;
}

/** Turns a number with the given decimal mark, and perhaps grouping, into a plain one with the same decimals. */
export function readNumber(text: string, mark: string): string {
  const trimmed = text.trim();
  const parts = trimmed.length > LONGEST_NUMBER ? undefined : spellingFor(mark).exec(trimmed)?.groups;
  const { sign = '', whole = '', fraction = '', after = '' } = parts ?? {};
  if (whole + fraction === '' || (sign !== '' && after !== '')) {
    const sample = mark === ',' ? '1234,5 or 1.234,5' : '1234.5 or 1,234.5';
    const reason = `Expected a number such as ${sample}, found ${quote(text)}. Check the decimal mark given to @NUMBER.`;
    throw errors.error('FUNCTION_BAD_NUMBER', reason);
  }
  return plainText(digitsOf(`${sign}${after}0${whole.replace(/\D/g, '')}.${fraction}`), fraction.length);
}

// Digits with all the points and commas between them, so that half of "12,5" is never taken for a number.
const candidatePattern = unicodePattern(String.raw`(?:(?<![\p{L}.])\.)?\d(?:[\d.,]*\d)?`, 'g');
const EXPONENT = /E[+-]?\d{1,3}(?!\d)/iy;
const AFFIX_REACH = 80;
const joinedHyphenPattern = unicodePattern(String.raw`[\p{L}\d]-$`);
const foreignSignBeforePattern = unicodePattern(
  String.raw`(?:(?<![\p{L}\d])[-\u2212]|^\s*[-\u2212]\s*)(?:\p{Sc}\s*)?$`,
);
const foreignSignAfterPattern = unicodePattern(String.raw`^(?:-(?![\p{L}\d])|\s+-\s*$)`);

/** Whether digits are only a piece of a number such as 1 234 or 1'234. */
function isPiece(before: string, whole: string, after: string): boolean {
  const continues = whole.length <= 3 && /^['’ \u00a0\u202f]\d{3}(?!\d)/.test(after);
  return continues || (whole.length === 3 && /\d['’ \u00a0\u202f]$/.test(before));
}

/** Whether a number is negative, or `undefined` when the text around it is not what the picture writes. */
function isNegative(before: string, after: string, { positive, negative }: NumberLayout): boolean | undefined {
  const has = ({ prefix, suffix }: Affixes): boolean => before.endsWith(prefix) && after.startsWith(suffix);
  // The hyphen of "PO-12" is not a sign.
  const hyphen = negative.prefix === '-' && negative.suffix === '' && joinedHyphenPattern().test(before);
  const isLonger = (negative.prefix + negative.suffix).length >= (positive.prefix + positive.suffix).length;
  if (has(negative) && !hyphen && (isLonger || !has(positive))) return true;
  if (!has(positive)) return undefined;
  // A sign that the picture does not describe must not be dropped.
  const foreignSign = foreignSignBeforePattern().test(before) || foreignSignAfterPattern().test(after);
  return foreignSign || (before.trim() === '(' && after.trim() === ')') ? undefined : false;
}

function fitsGrouping(whole: string, size: number): boolean {
  const [first = '', ...rest] = whole.split(',');
  if (rest.length === 0) return true;
  return /^[1-9]/.test(first) && first.length <= size && rest.every((group) => group.length === size);
}

/** The first number in a text with exactly a picture's digits, or else the first that it would not have to round. */
export function findNumber(text: string, layout: NumberLayout): string | undefined {
  let fitting: string | undefined;
  let end = 0;
  for (const { 0: candidate, index } of text.matchAll(candidatePattern())) {
    if (index < end || candidate.length > LONGEST_NUMBER) continue;
    EXPONENT.lastIndex = end = index + candidate.length;
    const exponent = EXPONENT.exec(text)?.[0] ?? '';
    end += exponent.length;
    const [whole = '', fraction = '', more] = candidate.split('.');
    if (more !== undefined || fraction.includes(',') || !fitsGrouping(whole, layout.groupSize)) continue;
    if (fraction.length > layout.mostDecimals || (exponent !== '' && !layout.scientific)) continue;
    let before = text.slice(Math.max(0, index - AFFIX_REACH), index);
    while (layout.pad && before.endsWith(layout.pad)) before = before.slice(0, -layout.pad.length);
    const after = text.slice(end, end + AFFIX_REACH);
    const negative = isNegative(before, after, layout);
    if (negative === undefined || isPiece(before, whole, fraction === '' ? after : '')) continue;
    const wholeDigits = whole.replaceAll(',', '');
    const digits = digitsOf(`${negative ? '-' : ''}0${wholeDigits}.${fraction}${exponent}`);
    const value = plainText(shift(digits, -layout.scale), exponent === '' ? fraction.length : 0);
    if (wholeDigits.length === layout.wholePlaces && fraction.length === layout.mostDecimals) return value;
    fitting ??= value;
  }
  return fitting;
}
