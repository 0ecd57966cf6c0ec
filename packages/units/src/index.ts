export type { SplitFile } from './split/batches.js';
export { createSplitter, type SplitOptions } from './split/splitter.js';
