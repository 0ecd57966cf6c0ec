import { type Diagnostic, type Location, quote } from '@transloom/stream-core';
import { errors } from './errors.js';

const NOT_ASCII = /[^\0-\x7f]/;
const WORD_NOT_ASCII = /[A-Za-z]{0,20}[^\0-\x7f]\S{0,20}/;

/**
 * A warning if a line's columns seem to count something other than its characters, which moves every later field.
 * `fullLengths` are those that a line has when it is padded.
 */
export function columnDrift(line: string, fullLengths: readonly number[], location: Location): Diagnostic | undefined {
  if (fullLengths.includes(line.length) || !NOT_ASCII.test(line)) return undefined;
  let cause: string;
  if (line.normalize().length < line.length) {
    cause = 'has its accents as characters of their own. If SAP did not write it so, convert the file to Unicode NFC';
  } else if (fullLengths.includes(Buffer.byteLength(line))) {
    cause = 'makes the line fit only if columns count bytes. If so, have the sender count characters';
  } else return undefined;
  const [word = ''] = WORD_NOT_ASCII.exec(line) ?? [];
  const reason = `The fields after ${quote(word)} may be cut at the wrong places: the text ${cause}.`;
  return errors.diagnostic('IDOC_COLUMNS_SUSPECT', reason, location);
}
