import { toDecimal } from './decimal.js';

// Short amounts are computed as integers with a scale. Whatever might not be exact that way goes to decimal.js.
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));
/** `.01` to `.99`, without trailing zeros. */
const HUNDREDTHS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));
const BELOW_THOUSAND = Array.from({ length: 1000 }, (_, whole) => String(whole));
const THREE_DIGITS = BELOW_THOUSAND.map((digits) => digits.padStart(3, '0'));
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

/** The decimals of the number that `unitsOf` read last. Returning a pair would cost an allocation. */
let lastScale = 0;

/** The digits of a plain short number as an integer (`-12.50` gives -1250), or NaN for any other text. */
function unitsOf(text: string): number {
  const negative = text.charCodeAt(0) === MINUS;
  let units = 0;
  let digits = 0;
  let point = -1;
  for (let at = negative ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && point < 0) point = at;
    else if (code < ZERO || code > ZERO + 9 || ++digits > EXACT_DIGITS) return NaN;
    else units = units * 10 + (code - ZERO);
  }
  lastScale = point < 0 ? 0 : text.length - point - 1;
  return digits === 0 ? NaN : negative ? -units : units;
}

/** Most amounts are pieced together from tables, because `String` of a new number leaves compiled code. */
function wholeText(whole: number): string {
  if (whole < 0 || whole >= 1e6) return String(whole);
  const thousands = Math.trunc(whole / 1000);
  if (thousands === 0) return BELOW_THOUSAND[whole] ?? '';
  return (BELOW_THOUSAND[thousands] ?? '') + (THREE_DIGITS[whole - thousands * 1000] ?? '');
}

function format(units: number, scale: number): string {
  if (scale === 0) return wholeText(units);
  const power = POWERS_OF_TEN[scale];
  if (power === undefined) return toDecimal(`${units}e-${scale}`).toFixed();
  const whole = Math.trunc(units / power);
  let fraction = Math.abs(units - whole * power);
  if (fraction === 0) return wholeText(whole);
  const start = whole === 0 && units < 0 ? '-0' : wholeText(whole);
  if (scale <= 2) return start + (HUNDREDTHS[scale === 2 ? fraction : fraction * 10] ?? '');
  for (; fraction % 10 === 0; scale--) fraction /= 10;
  return start + '.' + String(fraction).padStart(scale, '0');
}

function rescale(units: number, by: number): number {
  if (by === 0) return units;
  const scaled = units * (POWERS_OF_TEN[by] ?? NaN);
  return Number.isSafeInteger(scaled) ? scaled : NaN;
}

/** The units of `left + sign * right` at `lastScale`, or NaN. */
function scaledSum(left: string, right: string, sign: 1 | -1): number {
  const leftUnits = unitsOf(left);
  const leftScale = lastScale;
  const rightUnits = unitsOf(right);
  const rightScale = lastScale;
  lastScale = Math.max(leftScale, rightScale);
  const sum = rescale(leftUnits, lastScale - leftScale) + sign * rescale(rightUnits, lastScale - rightScale);
  return Number.isSafeInteger(sum) ? sum : NaN;
}

/** The exact sum, without trailing zeros. */
export function addNumbers(left: string, right: string): string {
  const sum = scaledSum(left, right, 1);
  return Number.isNaN(sum) ? toDecimal(left).plus(toDecimal(right)).toFixed() : format(sum, lastScale);
}

/** The exact difference, without trailing zeros. */
export function subtractNumbers(left: string, right: string): string {
  const sum = scaledSum(left, right, -1);
  return Number.isNaN(sum) ? toDecimal(left).minus(toDecimal(right)).toFixed() : format(sum, lastScale);
}

/** The exact product, without trailing zeros. */
export function multiplyNumbers(left: string, right: string): string {
  const leftUnits = unitsOf(left);
  const leftScale = lastScale;
  const product = leftUnits * unitsOf(right);
  if (Number.isSafeInteger(product)) return format(product, leftScale + lastScale);
  return toDecimal(left).times(toDecimal(right)).toFixed();
}

/** Like `compareNumbers` for plain short numbers, and NaN for any other text. */
export function compareShortNumbers(left: string, right: string): number {
  return scaledSum(left, right, -1);
}

/** Negative, zero or positive, as `left` is less than, equal to or greater than `right`. */
export function compareNumbers(left: string, right: string): number {
  const difference = compareShortNumbers(left, right);
  return Number.isNaN(difference) ? toDecimal(left).comparedTo(toDecimal(right)) : difference;
}

/** A running exact total. */
export class Total {
  count = 0;
  private units = 0;
  private scale = 0;
  /** What did not fit into `units`. */
  private rest = '0';

  add(text: string): void {
    const units = unitsOf(text);
    const scale = Math.max(this.scale, lastScale);
    const sum = rescale(this.units, scale - this.scale) + rescale(units, scale - lastScale);
    if (Number.isSafeInteger(sum)) {
      this.units = sum;
      this.scale = scale;
    } else {
      this.rest = addNumbers(this.sum(), text);
      this.units = this.scale = 0;
    }
    this.count++;
  }

  sum(): string {
    const short = format(this.units, this.scale);
    return this.rest === '0' ? short : addNumbers(this.rest, short);
  }

  /** With four decimals at most, half up. Empty without values. */
  average(): string {
    if (this.count === 0) return '';
    // Cutting after the fifth decimal keeps all that rounding half up looks at.
    return toDecimal(this.sum()).times(1e5).dividedToIntegerBy(this.count).times('1e-5').toDecimalPlaces(4).toFixed();
  }
}
