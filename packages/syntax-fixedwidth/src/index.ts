export { characterCount, hasPairs, skipCharacters } from '@transloom/stream-core/internal';
export { type Column, isBinary } from './column.js';
export type { EbcdicPage } from './ebcdic.js';
export { compileLayout, type Layout, type LoopLayout, type RecordLayout, type ShapeOptions } from './layout.js';
export { type LoopHandler, LoopWalker, missingValue } from './loop-walker.js';
export { OVERPUNCH, SIGN_NIBBLE } from './number-codes.js';
export { type FileFormat, type FixedWidthOptions, resolveFormat, sharedOptionTable } from './options.js';
export { byteAt, delimiterUnits, fromBytes, toUnits, type Units } from './units.js';
