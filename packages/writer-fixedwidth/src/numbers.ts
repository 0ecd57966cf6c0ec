import { rememberedAWhile } from '@transloom/stream-core/internal';
import { type Column, fromBytes, OVERPUNCH, SIGN_NIBBLE } from '@transloom/syntax-fixedwidth';
import { encodeFloat, floatFormOf, isLittleEndian, type Machine } from '@transloom/syntax-fixedwidth/internal';
import { EditedPicture } from './editing.js';

/** Why a value cannot be stored. */
export interface Misfit {
  code: 'FIXED_NOT_A_NUMBER' | 'FIXED_VALUE_TOO_LONG';
  expected: string;
}

/** A number's sign, and its digits scaled to the column's decimals, without leading zeros. */
interface Scaled {
  negative: boolean;
  digits: string;
  decimals: number;
}

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d{1,2}))?$/;

function scale(text: string, column: Column): Scaled | Misfit {
  const [match, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (match === undefined) return { code: 'FIXED_NOT_A_NUMBER', expected: 'a number such as -1234.5' };
  const places = fraction.length - Number(exponent) + (column.scale ?? 0);
  const decimals = column.decimals ?? (column.point ? Math.max(places, 0) : 0);
  const all = whole + fraction + '0'.repeat(Math.max(decimals - places, 0));
  const kept = Math.max(all.length - Math.max(places - decimals, 0), 0);
  if (/[1-9]/.test(all.slice(kept))) {
    const allowed = column.scale ? `a multiple of 1${'0'.repeat(column.scale)}` : `at most ${decimals} decimals`;
    return { code: 'FIXED_NOT_A_NUMBER', expected: `${allowed}, since nothing is rounded here` };
  }
  const digits = all.slice(0, kept).replace(/^0+/, '');
  const negative = sign === '-' && digits !== '';
  if (negative && column.signed === false) return { code: 'FIXED_NOT_A_NUMBER', expected: 'a number without a minus' };
  return { negative, digits, decimals };
}

function written({ negative, digits, decimals }: Scaled, column: Column): string {
  const padded = digits.padStart(column.point ? decimals + 1 : 1, '0');
  const number = column.point && decimals > 0 ? `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}` : padded;
  const sign = negative ? '-' : column.signSeparate ? '+' : column.signed ? ' ' : '';
  const [before, after] = column.signPosition === 'trailing' ? ['', sign] : [sign, ''];
  // A column of decimals alone has no room for the zero before the point.
  const body = number.length + sign.length > column.length ? number.replace(/^0\./, '.') : number;
  if (column.align === 'left') return (before + body + after).padEnd(column.length);
  if (column.padding === ' ') return (before + body + after).padStart(column.length);
  return before + body.padStart(column.length - sign.length, '0') + after;
}

function zoned({ negative, digits }: Scaled, column: Column, { units }: Machine): string {
  if (column.signed === false) return digits.padStart(column.length, '0');
  const all = digits.padStart(column.length - (column.signSeparate ? 1 : 0), '0');
  const leading = column.signPosition === 'leading';
  const side = negative ? 'negative' : 'positive';
  if (column.signSeparate) return leading ? (negative ? '-' : '+') + all : all + (negative ? '-' : '+');
  const digit = Number(all.at(leading ? 0 : -1));
  const punched =
    units.kind === 'ebcdic' ? units.page.characterOf((SIGN_NIBBLE[side] << 4) | digit) : OVERPUNCH[side].charAt(digit);
  return leading ? punched + all.slice(1) : all.slice(0, -1) + punched;
}

function packed({ negative, digits }: Scaled, column: Column, { units }: Machine): string | undefined {
  const room = column.length * 2 - 1;
  if (digits.length > room) return undefined;
  const sign = SIGN_NIBBLE[negative ? 'negative' : column.signed === false ? 'unsigned' : 'positive'];
  return fromBytes(units, Buffer.from(digits.padStart(room, '0') + sign.toString(16), 'hex'));
}

function binary({ negative, digits }: Scaled, column: Column, machine: Machine): string | undefined {
  const bits = column.length * 8;
  if (digits.length > bits) return undefined;
  const value = negative ? -BigInt(digits) : BigInt(digits);
  const pattern = BigInt.asUintN(bits, value);
  if ((column.signed === false ? pattern : BigInt.asIntN(bits, value)) !== value) return undefined;
  const bytes = Buffer.from(pattern.toString(16).padStart(column.length * 2, '0'), 'hex');
  return fromBytes(machine.units, isLittleEndian(column, machine) ? bytes.reverse() : bytes);
}

function float(text: string, column: Column, machine: Machine): string | Misfit {
  const bytes =
    /^[-+]?(?=\.?\d)\d{0,400}(?:\.\d{0,400})?(?:e[-+]?\d{1,3})?$/i.test(text) &&
    encodeFloat(text, column.length, floatFormOf(machine));
  if (bytes) return fromBytes(machine.units, isLittleEndian(column, machine) ? bytes.reverse() : bytes);
  return { code: 'FIXED_NOT_A_NUMBER', expected: 'a number such as -1234.5, in the range of a float' };
}

const pictures = new Map<string, EditedPicture>();

function edited(text: string, column: Column, picture: string): string | Misfit {
  const mark = column.decimalComma ? ',' : '.';
  const editing = rememberedAWhile(pictures, mark + picture, () => new EditedPicture(picture, mark));
  const number = scale(text, { ...column, decimals: column.decimals ?? editing.decimals, signed: editing.isSigned });
  if ('code' in number) return number;
  const stored = editing.edit(number.digits, number.negative);
  if (stored?.length === column.length) return stored;
  return { code: 'FIXED_VALUE_TOO_LONG', expected: `a number that fits the picture ${picture}` };
}

/** Whether a value for a column of edited text is a plain number, which is still to be edited. */
export function needsEditing(text: string, { picture }: Column): boolean {
  return picture !== undefined && DECIMAL.test(text);
}

const STORES = { text: written, number: written, zoned, overpunched: zoned, packed, binary };

/** A number in a column's units, or why it has no place there. */
export function storeNumber(text: string, column: Column, machine: Machine): string | Misfit {
  const { digits = Infinity, type = 'number', length, picture } = column;
  if (type === 'float') return float(text, column, machine);
  if (picture !== undefined) return edited(text, column, picture);
  const number = scale(text, column);
  if ('code' in number) return number;
  const stored = number.digits.length > digits ? undefined : STORES[type](number, column, machine);
  if (stored?.length === length) return stored;
  const room = digits === Infinity ? `the length ${length}` : `${digits} digits`;
  return { code: 'FIXED_VALUE_TOO_LONG', expected: `a number that fits ${room}, ${number.decimals} decimals included` };
}
