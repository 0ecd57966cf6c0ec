// For Transloom's other packages. Any release may change it.
export { lazyTransactionSet } from './edi/lazy.js';
