export { importDtd } from './import-dtd.js';
export { importXsd } from './import-xsd.js';
