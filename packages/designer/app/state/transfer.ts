import { fileName } from '../editing/file-names.js';
import { call } from './api.js';
import { notify } from './notices.js';
import { refreshProject } from './workspace.js';

function toBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(',').at(-1) ?? '');
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

/** Copies files from the user's machine into the project. None replaces a file that is there. */
export async function importFiles(files: File[]): Promise<void> {
  try {
    for (const file of files)
      await call('upload', { path: file.name, base64: file.size > 0 ? await toBase64(file) : '' });
    notify(`Imported ${files.map(({ name }) => name).join(', ')}`);
  } finally {
    await refreshProject();
  }
}

/** Hands a saved file to the browser. With `packed`, a template goes as an archive with all that it needs. */
export async function exportFile(path: string, packed = false): Promise<void> {
  const { base64 } = await call('download', { path, packed });
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.download = fileName(path).replace(packed ? /\.gxp$/i : /\.ebx#.*/i, '.ebx');
  link.click();
  URL.revokeObjectURL(link.href);
}
