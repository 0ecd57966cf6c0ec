export type { ControlLevel, EdiWriterOptions } from './options.js';
export { createEdiWriter, ediWriter, writeEdi } from './writer.js';
