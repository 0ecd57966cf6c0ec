export { writeFileAtomically, type FileContent } from './files/atomic-file.js';
export { fileError } from './files/errors.js';
export type { OutputFile } from './files/held-bytes.js';
export { saveFiles, type SaveOptions } from './files/save-files.js';
