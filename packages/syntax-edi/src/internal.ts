// For Transloom's other packages. Any release may change it.
export { hl7EncodingOfAll } from './charsets.js';
export { hl7EncodingCharacters } from './delimiters.js';
export { claimsOf } from './document/claims.js';
export type { MessageKind } from './document/document.js';
export {
  LITERAL_BACKSLASH,
  looksFormatted,
  backslashMarker,
  LITERAL_BACKSLASHES,
  LiteralsRead,
  withPlainBackslashes,
} from './literal-backslashes.js';
export type { MarkedText } from './segment.js';
export { type Stamp, utcStamp } from './stamp.js';
export { HL7_NULL } from './standards.js';
export { ENVELOPE_LAYOUTS } from './validation/envelope-layouts.js';
export { lineTagOf } from './validation/total-rules.js';
export { isDate, isTime } from './validation/dates.js';
export { repertoireOf } from './validation/repertoire.js';
