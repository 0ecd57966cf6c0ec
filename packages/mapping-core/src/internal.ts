// For Transloom's other packages. Any release may change it.
export type { FileSink } from './engine/output/file-sink.js';
