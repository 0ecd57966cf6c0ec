import { type Charset, getCharset } from '@transloom/stream-core';
import { type EbcdicPage, recordPage } from './ebcdic.js';
import { errors } from './errors.js';

/**
 * A record is held as a string of the units that its widths count: `characters`, `bytes` (each as the character of
 * that code), or the characters of an `ebcdic` page, which are its bytes too.
 */
export type Units = { kind: 'characters' | 'bytes'; charset: Charset } | { kind: 'ebcdic'; page: EbcdicPage };

const EBCDIC_NEW_LINE = 0x15;
const PLAIN = /^[ -Za-z]*$/;

export function unitsOf(encoding: string, countsBytes: boolean, hasBinary = countsBytes): Units {
  const charset = getCharset(encoding);
  if (charset.table?.isEbcdic) return { kind: 'ebcdic', page: recordPage(charset.table, hasBinary) };
  if (countsBytes && charset.encode('0 \n')?.toString('latin1') !== '0 \n') {
    const reason = `Widths in bytes, and packed or binary columns, do not go with ${encoding}. Count characters instead.`;
    throw errors.error('FIXED_BAD_LAYOUT', reason);
  }
  return { kind: countsBytes ? 'bytes' : 'characters', charset };
}

/** The byte that stands at a place in a record. */
export function byteAt(units: Units, record: string, at: number): number {
  return units.kind === 'ebcdic' ? units.page.byteOf(record.charCodeAt(at)) : record.charCodeAt(at);
}

/** The units of some bytes. */
export function fromBytes(units: Units, bytes: Buffer): string {
  return units.kind === 'ebcdic' ? units.page.decode(bytes) : bytes.toString('latin1');
}

/** The units of a text, or `undefined` if the encoding lacks one of its characters. */
export function toUnits(units: Units, text: string): string | undefined {
  if (PLAIN.test(text)) return text;
  if (units.kind === 'ebcdic') return units.page.encode(text) && text;
  const bytes = units.charset.encode(text);
  return bytes && (units.kind === 'bytes' ? bytes.toString('latin1') : text);
}

/** The units of a record delimiter. In EBCDIC, a line feed stands for that code's own new line. */
export function delimiterUnits(units: Units, delimiter: string): string {
  if (units.kind === 'ebcdic' && delimiter === '\n') return units.page.characterOf(EBCDIC_NEW_LINE);
  const spelt = toUnits(units, delimiter);
  if (spelt !== undefined) return spelt;
  throw errors.error('FIXED_BAD_LAYOUT', 'The encoding cannot carry the record delimiter. Choose another.');
}
