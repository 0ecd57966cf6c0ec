import { quote } from '@transloom/stream-core';
import { ByteTable } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

/** An EBCDIC code page. Each of its bytes is one character, so decoding loses nothing, even of a packed number. */
export type EbcdicPage = ByteTable;

const PRIVATE_USE = 0xf700;

const hexOf = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');
const isZonedDigit = (byte: number): boolean => [0xc, 0xd, 0xf].includes(byte >> 4) && (byte & 0xf) <= 9;

/** A table as records need it, where the bytes of a number are found again from its characters. */
export function recordPage(table: ByteTable, hasBinary: boolean): EbcdicPage {
  const characters = table.characters.replace(/\uFFFD/g, (_, byte: number) => String.fromCharCode(PRIVATE_USE + byte));
  const page = characters === table.characters ? table : new ByteTable(table.name, characters, table.preferred);
  for (let byte = 0; byte < characters.length; byte++) {
    const written = page.byteOf(characters.charCodeAt(byte));
    if (written === byte || !(hasBinary || isZonedDigit(byte) || isZonedDigit(written))) continue;
    const reason =
      `The table gives ${quote(page.characterOf(byte))} to both ${hexOf(written)} and ${hexOf(byte)}, ` +
      'so a packed or zoned number could be misread. Give one of them another character.';
    throw errors.error('FIXED_BAD_LAYOUT', reason);
  }
  return page;
}
