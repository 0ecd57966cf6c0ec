// For Transloom's other packages. Any release may change it.
export { decodeFloat, encodeFloat, type FloatForm } from './floats.js';
export { type Control, counted, cut, NachaTotals, wrongControl } from './nacha-totals.js';
export { floatFormOf, isLittleEndian, type Machine } from './options.js';
export { shapeRecord, type ShapeSource } from './record-shape.js';
export { type Step, stepsOf } from './structures.js';
export { decidingColumns, type Part, partsIn, type Table } from './variants.js';
