// For Transloom's other packages. Any release may change it.
export { createCutter, type CutFormat, type CutOptions } from './cut/create-cutter.js';
export type { Between, Envelope, Unit, UnitSink } from './cut/unit.js';
export { splitOptionTable } from './split/splitter.js';
