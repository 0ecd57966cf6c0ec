import { byteAt, type Column, OVERPUNCH, SIGN_NIBBLE, type Units } from '@transloom/syntax-fixedwidth';
import { decodeFloat, floatFormOf, isLittleEndian, type Machine } from '@transloom/syntax-fixedwidth/internal';

const DIGITS = /^ *(\d+)$/;
const WRITTEN_NUMBER = /^ *([-+]?) *(\d*)(?:\.(\d*))?([-+]?) *$/;
const BLANK = /^(?: +|\0+)$/;
// Compilers for ASCII machines mark a negative digit this way.
const ASCII_NEGATIVE = 'pqrstuvwxy';
const OTHER_NEGATIVE_NIBBLE = 0xb;

/** A number as text with its decimal point, or `undefined` for a minus that the column does not allow. */
function format(
  column: Column,
  negative: boolean,
  digits: string,
  decimals = column.decimals ?? 0,
): string | undefined {
  let first = 0;
  while (first < digits.length && digits.charCodeAt(first) === 48) first++;
  const sign = negative && first < digits.length ? '-' : '';
  if (sign && column.signed === false) return undefined;
  const places = decimals - (column.scale ?? 0);
  if (places < 0 && first < digits.length) return sign + digits.slice(first) + '0'.repeat(-places);
  const significant = digits.slice(first).padStart(Math.max(places, 0) + 1, '0');
  return sign + (places > 0 ? `${significant.slice(0, -places)}.${significant.slice(-places)}` : significant);
}

/** Whether a half byte is a minus, or `undefined` if it is no sign. */
function isMinus(nibble: number): boolean | undefined {
  return nibble < 0xa ? undefined : nibble === SIGN_NIBBLE.negative || nibble === OTHER_NEGATIVE_NIBBLE;
}

/** An edited number without what its picture inserts. */
function unedited(raw: string, { picture = '', decimalComma }: Column): string {
  const marked = decimalComma ? raw.replaceAll('.', '').replace(',', '.') : raw;
  const grouped = picture.includes(',') && !decimalComma ? marked.replaceAll(',', '') : marked;
  const bare = /[$*B/]|CR/.test(picture) ? grouped.replace(/(?:CR|DB)$/, '-').replace(/[$*/ ]/g, '') : grouped;
  // Stars fill all but the point when the number is zero.
  return bare === '' || bare === '.' ? '0' : bare;
}

function readWritten(raw: string, column: Column): string | undefined {
  const [, before = '', whole = '', fraction, after = ''] =
    WRITTEN_NUMBER.exec(column.picture ? unedited(raw, column) : raw) ?? [];
  const digits = whole + (fraction ?? '');
  if (digits === '' || (before && after)) return undefined;
  return format(column, before + after === '-', digits, fraction?.length ?? (column.point ? 0 : column.decimals));
}

/** The digit under a sign, and whether that is a minus. */
function unpunch(character: string, units: Units): [digit: number, negative: boolean | undefined] {
  if (units.kind === 'ebcdic') {
    const byte = byteAt(units, character, 0);
    return [byte & 0xf, (byte & 0xf) > 9 ? undefined : isMinus(byte >> 4)];
  }
  const positive = Math.max('0123456789'.indexOf(character), OVERPUNCH.positive.indexOf(character));
  const negative = Math.max(OVERPUNCH.negative.indexOf(character), ASCII_NEGATIVE.indexOf(character));
  return positive >= 0 ? [positive, false] : [negative, negative >= 0 || undefined];
}

function readZoned(raw: string, column: Column, units: Units): string | undefined {
  const leading = column.signPosition === 'leading';
  const mark = raw.charAt(leading ? 0 : raw.length - 1);
  let text = leading ? raw.slice(1) : raw.slice(0, -1);
  let negative: boolean | undefined;
  if (column.signed === false) [text, negative] = [raw, false];
  else if (column.signSeparate) negative = '+- '.includes(mark) ? mark === '-' : undefined;
  else {
    const [digit, minus] = unpunch(mark, units);
    [text, negative] = [leading ? `${digit}${text}` : `${text}${digit}`, minus];
  }
  const digits = DIGITS.exec(text)?.[1];
  return digits === undefined || negative === undefined ? undefined : format(column, negative, digits);
}

/** The bytes of a column, as hexadecimal digits. */
export function hexOf(raw: string, units: Units): string {
  let hex = '';
  for (let at = 0; at < raw.length; at++) hex += (byteAt(units, raw, at) + 0x100).toString(16).slice(1);
  return hex;
}

function readPacked(raw: string, column: Column, units: Units): string | undefined {
  const hex = hexOf(raw, units);
  const negative = isMinus(parseInt(hex.slice(-1), 16));
  const digits = hex.slice(0, -1);
  return negative === undefined || !DIGITS.test(digits) ? undefined : format(column, negative, digits);
}

function readBinary(raw: string, column: Column, machine: Machine): string | undefined {
  const hex = hexOf(isLittleEndian(column, machine) ? raw.split('').reverse().join('') : raw, machine.units);
  if (column.type === 'float') return decodeFloat(Buffer.from(hex, 'hex'), floatFormOf(machine));
  const unsigned = BigInt(`0x${hex}`);
  const value = column.signed === false ? unsigned : BigInt.asIntN(raw.length * 8, unsigned);
  return format(column, value < 0n, (value < 0n ? -value : value).toString());
}

/** Whether a COMP-5 has more digits than any picture of its size allows, but not with its bytes the other way round. */
export function looksReversed(raw: string, column: Column, machine: Machine): boolean {
  const { units, byteOrder } = machine;
  if (units.kind === 'ebcdic' || (byteOrder ?? column.byteOrder ?? column.digits) !== undefined) return false;
  const most = 10 ** Math.floor(Math.log10(2 ** (raw.length * 8 - 1)));
  const whole = { ...column, decimals: 0, scale: 0 };
  const size = (order: 'big' | 'little'): number =>
    Math.abs(Number(readBinary(raw, whole, { units, byteOrder: order })));
  return size('big') >= most && size('little') < most;
}

/** The number in a column's units: `''` if it is blank, and `undefined` if it is no number of its kind. */
export function readNumber(raw: string, column: Column, machine: Machine): string | undefined {
  const { units } = machine;
  if (column.type === 'binary' || column.type === 'float') return readBinary(raw, column, machine);
  if (BLANK.test(raw)) return '';
  if (column.type === 'packed') return readPacked(raw, column, units);
  return column.type === 'number' ? readWritten(raw, column) : readZoned(raw, column, units);
}
