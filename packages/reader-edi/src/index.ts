export type { EdiStandard } from '@transloom/dictionary-model';
export { detectEdiStandard } from './detect.js';
export type { EdiReaderOptions } from './options.js';
export { createEdiReader, ediReader, readEdi } from './reader.js';
