// For Transloom's other packages. Any release may change it.
export { lazyTransactionSet } from './edi/lazy.js';
export { type EdiPart, namedParts } from './edi/names.js';
export { EdiResolver } from './edi/resolve.js';
export { lazily } from './lazily.js';
