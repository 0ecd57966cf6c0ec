export { writeFileAtomically, type FileContent } from './files/atomic-file.js';
export { fileError } from './files/errors.js';
export type { OutputFile } from './files/output-file.js';
export { saveFiles, type SaveOptions } from './files/save-files.js';
