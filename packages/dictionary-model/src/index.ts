export { maxOf, mayRepeat, minOf } from './occurrence.js';
export type * from './types/common.js';
export type * from './types/dictionary.js';
export type * from './types/edi.js';
export type * from './types/fixed-width.js';
export type * from './types/idoc.js';
export type * from './types/swift.js';
export type * from './types/xml.js';
