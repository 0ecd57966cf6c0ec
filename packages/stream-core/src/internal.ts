// For Transloom's other packages. Any release may change it.
export { ProcessWarnings } from './diagnostics/process-warnings.js';
export { loadLibrary } from './load-library.js';
export { numberMarkOptionTable, withNumberMarks } from './options/number-marks.js';
export { ByteTable } from './text/byte-table.js';
export { detached } from './text/detached.js';
export { sniffEbcdic, sniffedLength } from './text/ebcdic.js';
export { type ForeignFile, recogniseForeignFile } from './text/foreign-files.js';
export { type NameLink, NameOrder } from './text/name-order.js';
export { Utf8Output } from './text/utf8-output.js';
export { EventCollector } from './tree/events.js';
export { XML_NAMESPACE } from './tree/node.js';
export { allowsUnlisted } from './tree/structure.js';
export { TempFile } from './stages/temp-file.js';
export { fileNameKey, fileNameProblem } from './files/file-names.js';
export { HeldBytes } from './files/held-bytes.js';
export { PackedFile, unpackFiles } from './files/packed-files.js';
