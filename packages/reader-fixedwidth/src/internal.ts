// For Transloom's other packages. Any release may change it.
export { findFixedWidthUnits, type PartHandler } from './units.js';
export { withBlockWords } from './descriptors.js';
