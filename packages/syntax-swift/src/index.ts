export { FieldFormat, type FieldValues } from './field-format.js';
export { formatOfHeader, formatOfTag, knownTags, readHeaderStart } from './formats.js';
export { isEndLine, isSequenceName, tagOfLine } from './lines.js';
export type { Component, Part } from './notation.js';
export { tagsOf } from './validation/layout-walker.js';
export { SwiftValidator } from './validation/validator.js';
export { FIRST_SHORT_YEAR, isNegativeMark, pointDecimal } from './values.js';
