// For Transloom's other packages. Any release may change it.
export { findFixedWidthUnits, type PartHandler, unitNames } from './units.js';
export { withBlockWords } from './descriptors.js';
