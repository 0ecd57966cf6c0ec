import { quote } from '@transloom/stream-core';
import { type Component, FIRST_SHORT_YEAR, pointDecimal } from '@transloom/syntax-swift';

/** Throws the error for a value, at its field. */
export type Refuse = (reason: string) => never;

const DECIMAL = /^([+-]?)(\d+\.?\d*|\.\d+)$/;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$|^(\d{4})(\d\d)(\d\d)$/;

/** A value as the reader would give it, so that two spellings of it compare equal. */
export function canonical({ name, kind, signed, notation }: Component, value: string, refuse: Refuse): string {
  if (kind === 'decimal') {
    const [, sign, digits] = DECIMAL.exec(value) ?? [];
    if (!digits) refuse(`Expected a number with a point, such as 1250.50, as ${name}, found ${quote(value)}.`);
    const isNegative = sign === '-' && /[1-9]/.test(digits);
    if (isNegative && !signed) refuse(`${name} cannot be negative in this field, but is ${quote(value)}.`);
    return (isNegative ? '-' : '') + pointDecimal(digits);
  }
  if (kind === 'date' || kind === 'monthDay') {
    const parts = ISO_DATE.exec(value)?.slice(1).filter(Boolean);
    if (!parts) refuse(`Expected a date such as 2025-12-31 as ${name}, found ${quote(value)}.`);
    const years = Number(parts[0]) - FIRST_SHORT_YEAR;
    if (notation === '6!n' && (years < 0 || years > 99)) {
      refuse(`${name} has two digits for its year, which mean 1980 to 2079, but is ${quote(value)}.`);
    }
    return parts.join('-');
  }
  if (kind === 'digits' && name.endsWith('Time')) return value.replace(/(?<=\d\d):(?=\d\d)/g, '');
  return value;
}

/** Breaks long lines, never where the next would start like a tag or the end of a message. */
function wrap(line: string, width: number): string[] {
  const lines: string[] = [];
  let start = 0;
  while (line.length - start > width) {
    let end = start + width;
    while (end > start + 1 && /[:\-\uDC00-\uDFFF]/.test(line.charAt(end))) end--;
    lines.push(line.slice(start, end));
    start = end;
  }
  return [...lines, line.slice(start)];
}

/** A canonical value as the field spells it, without its sign. */
export function spelt({ kind, notation, width, lines, signed }: Component, value: string): string {
  const unsigned = signed ? value.replace(/^-/, '') : value;
  if (kind === 'decimal') return unsigned.includes('.') ? unsigned.replace('.', ',') : `${unsigned},`;
  if (kind === 'date' || kind === 'monthDay') return value.replaceAll('-', '').slice(-width);
  if (notation === '1!a3!c') return value.padEnd(4);
  if (lines === 1) return unsigned;
  return value
    .split('\n')
    .flatMap((line) => wrap(line, width))
    .join('\n');
}

/** Whether two canonical values mean the same: zeros after the point and line breaks do not count. */
export function sameValue({ kind }: Component, one: string, other: string): boolean {
  if (one === other) return true;
  const bare = (value: string): string =>
    kind === 'decimal' ? value.replace(/(\.\d*[1-9])0*$|\.0*$/, '$1') : value.replace(/\s/g, '');
  return bare(one) === bare(other);
}
