// For Transloom's other packages. Any release may change it.
export { hl7EncodingOfAll } from './charsets.js';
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
export { lineTagOf } from './validation/total-rules.js';
export { isDate, isTime } from './validation/dates.js';
export { repertoireOf } from './validation/repertoire.js';
