export { inferDictionary } from './infer/infer.js';
export type { DictionaryInput, DictionaryOptions } from './input.js';
export { detectDictionaryKind, type DictionaryKind } from './kinds.js';
export { loadDictionary, parseDictionary } from './load.js';
export { isDictionaryName } from './named.js';
export { createFileResolver, type FileResolver } from './resolver.js';
export { saveDictionary } from './save.js';
export { dictionaryStructure } from './structure.js';
export { exportXsd } from './xsd/export.js';
