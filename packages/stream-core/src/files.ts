export { writeFileAtomically, type FileContent } from './files/atomic-file.js';
export { fileError } from './files/errors.js';
