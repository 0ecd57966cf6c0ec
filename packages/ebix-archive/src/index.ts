export { dictionaryEntries, dictionaryEntry } from './dictionary-entries.js';
export { Ebix, type EbixOptions } from './ebix.js';
export type { EbixEntry, EbixFile, EbixRole } from './entry.js';
export { loadDictionaryReference, parseEbixReference } from './load-reference.js';
export type { EbixLimits } from './zip.js';
