import { badPicture } from '../arguments.js';
import { type Digits, grouped, isZero, magnitude, round, roundSignificant, shift } from './digits.js';
import { type Affixes, groupSizeOf, type NumberLayout } from './layout.js';

// $#,##0.00 'net';($#,##0.00): a prefix, digits and a suffix, then perhaps the same for negative numbers.
const AFFIX = String.raw`((?:'[^']*'|[^'#0,.;])*)`;
const PART = String.raw`${AFFIX}([#0,.]+)(?:E(0+))?${AFFIX}`;
const PICTURE = new RegExp(String.raw`^${PART}(?:;(?:${PART})?)?$`);
const DIGIT_PLACES = /^([#,]*[0,]*)(?:\.(0*#*))?$/;
const ONLY_DECIMALS = /^#*0(?:\.0{1,20})?$/;
const LONGEST_FILLED = 40;
const [POINT, ZERO, NINE] = [0x2e, 0x30, 0x39];
const SCALES: Partial<Record<string, number>> = { '%': 2, '‰': 3 };

interface Places {
  leastWhole: number;
  wholePlaces: number;
  leastDecimals: number;
  mostDecimals: number;
  groupSize: number;
  alwaysPoint: boolean;
}

/** Undoes quoting: `'#'` is a plain #, and `''` is one quote. */
function unquoted(affix: string): string {
  return affix.replace(/''|'((?:[^']|'')*)'/g, (_, inner?: string) => inner?.replaceAll("''", "'") ?? "'");
}

function placesOf(picture: string, mask: string): Places {
  const [, wholeMask, fractionMask] = DIGIT_PLACES.exec(mask) ?? [];
  if (wholeMask === undefined || wholeMask.endsWith(',') || !/[#0]/.test(mask)) {
    throw badPicture(picture, 'has its digits out of order. Write them as in #,##0.00#, with "." before the decimals.');
  }
  const whole = wholeMask.replaceAll(',', '');
  const fraction = fractionMask ?? '';
  // As in Java, "#.##" means "0.##", and ".##" means ".0#".
  const impliedZero = fractionMask !== undefined && !mask.includes('0');
  return {
    leastWhole: impliedZero && whole !== '' ? 1 : whole.replaceAll('#', '').length,
    wholePlaces: whole.length,
    leastDecimals: impliedZero && whole === '' ? 1 : fraction.replaceAll('#', '').length,
    mostDecimals: fraction.length,
    groupSize: groupSizeOf(wholeMask),
    alwaysPoint: fractionMask !== undefined && (whole === '' || fraction === ''),
  };
}

function fixed(digits: Digits, places: Places): string {
  const rounded = round(digits, places.mostDecimals, 'ROUND_HALF_EVEN');
  const whole = grouped(rounded.whole.padStart(places.leastWhole, '0'), places.groupSize);
  const fraction = rounded.fraction.padEnd(places.leastDecimals, '0');
  if (fraction !== '') return whole + '.' + fraction;
  return (whole || '0') + (places.alwaysPoint ? '.' : '');
}

function fillingUpTo(decimals: number): (number: string) => string | undefined {
  const wholeEnding = decimals === 0 ? '' : `.${'0'.repeat(decimals)}`;
  const endings = Array.from({ length: decimals + 1 }, (_, given) => '0'.repeat(decimals - given));
  return (number) => {
    const { length } = number;
    if (length === 0 || length > LONGEST_FILLED) return undefined;
    let point = length;
    for (let at = 0; at < length; at++) {
      const code = number.charCodeAt(at);
      if (code === POINT && point === length && at > 0 && at < length - 1) point = at;
      else if (code < ZERO || code > NINE) return undefined;
    }
    if (point > 1 && number.charCodeAt(0) === ZERO) return undefined;
    const ending = point === length ? wholeEnding : endings[length - point - 1];
    return ending === undefined ? undefined : number + ending;
  };
}

function scientific(digits: Digits, places: Places, exponentDigits: number): string {
  const { leastWhole, wholePlaces, leastDecimals, mostDecimals } = places;
  const rounded = roundSignificant(digits, wholePlaces + mostDecimals);
  // "##0.0E0" asks for an exponent that is a multiple of 3.
  const engineering = wholePlaces > 1 && wholePlaces > leastWhole;
  const size = magnitude(rounded);
  let exponent = engineering ? Math.floor((size - 1) / wholePlaces) * wholePlaces : size - leastWhole;
  if (isZero(rounded)) exponent = 0;
  const mantissa = shift(rounded, -exponent);
  const whole = mantissa.whole.padStart(engineering ? 1 : leastWhole, '0');
  const fraction = mantissa.fraction.padEnd(leastWhole + leastDecimals - whole.length, '0');
  const power = (exponent < 0 ? '-' : '') + String(Math.abs(exponent)).padStart(exponentDigits, '0');
  return `${whole}${fraction !== '' || places.alwaysPoint ? '.' : ''}${fraction}E${power}`;
}

function scaleOf(picture: string, affixes: string): number {
  const symbols = affixes.replace(/'[^']*'/g, '').match(/[%‰¤]/g) ?? [];
  if (symbols.join('').includes('¤'))
    throw badPicture(picture, "asks for the machine's currency. Write the sign itself.");
  if (symbols.length > 1) throw badPicture(picture, 'has more than one % or ‰.');
  return SCALES[symbols[0] ?? ''] ?? 0;
}

/** Compiles a picture of Java's `DecimalFormat`. */
export function decimalFormat(picture: string): NumberLayout {
  const match = PICTURE.exec(picture);
  if (!match) {
    throw badPicture(picture, `is not a number picture such as #,##0.00. Put text that holds # 0 , . or ; in quotes.`);
  }
  const [, prefix = '', mask = '', exponent, suffix = '', minusPrefix = '', , , minusSuffix = ''] = match;
  const places = placesOf(picture, mask);
  const scale = scaleOf(picture, prefix + suffix);
  const positive: Affixes = { prefix: unquoted(prefix), suffix: unquoted(suffix) };
  const ownNegative = match[6] !== undefined && (minusPrefix !== prefix || minusSuffix !== suffix);
  const negative: Affixes = ownNegative
    ? { prefix: unquoted(minusPrefix), suffix: unquoted(minusSuffix) }
    : { prefix: `-${positive.prefix}`, suffix: positive.suffix };
  return {
    ...places,
    positive,
    negative,
    scale,
    scientific: exponent !== undefined,
    fillUp: ONLY_DECIMALS.test(picture) ? fillingUpTo(places.mostDecimals) : undefined,
    format(digits) {
      const affixes = digits.negative ? negative : positive;
      const scaled = shift(digits, scale);
      const body = exponent === undefined ? fixed(scaled, places) : scientific(scaled, places, exponent.length);
      return affixes.prefix + body + affixes.suffix;
    },
  };
}
