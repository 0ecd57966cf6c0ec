// For Transloom's other packages. Any release may change it.
export { rehearsalWriter } from './template/rejecting.js';
