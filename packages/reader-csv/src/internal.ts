// For Transloom's other packages. Any release may change it.
export { type CsvLayout, csvLayout } from './layout.js';
