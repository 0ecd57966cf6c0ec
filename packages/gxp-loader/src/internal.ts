// For Transloom's other packages. Any release may change it.
export { HeldNumbers } from './template/held-numbers.js';
