import { isUtf8 } from 'node:buffer';
import { isNumber, toDecimal } from '@transloom/mapping-core';
import { errors } from './errors.js';

/** What a driver gives for one column of one row. Only a column that stores binary floats gives a `number` with decimals. */
export type Cell = string | number | bigint | Uint8Array | null;

/** A cell as text. NULL is empty, and a float has the fewest digits that name it, without an exponent. */
export function cellText(cell: Cell | undefined): string {
  if (cell instanceof Uint8Array) {
    if (isUtf8(cell)) return Buffer.from(cell).toString();
    throw errors.error('SQL_BAD_VALUE', 'The query gave bytes that are not UTF-8 text. Select them in hexadecimal.');
  }
  const text = String(cell ?? '');
  return typeof cell === 'number' && text.includes('e') && isNumber(text) ? toDecimal(text).toFixed() : text;
}

/** The shortest decimal that a 32-bit float stands for: 0.1, and not 0.10000000149011612. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
