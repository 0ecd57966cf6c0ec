import { fileName } from '../editing/file-names.js';
import { ask } from '../ui/question.js';
import { call, hasCode } from './api.js';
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

function download(name: string, base64: string): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Hands a saved file to the browser. For an archive's entry, that is the archive. */
export async function exportFile(path: string): Promise<void> {
  download(fileName(path).replace(/\.ebx#.*/i, '.ebx'), (await call('download', { path })).base64);
}

/** A saved template as an archive in Base64, or `undefined` if the user will not have its code loaded. */
export async function packTemplate(path: string, samples = false): Promise<string | undefined> {
  try {
    return (await call('pack', { path, samples, trusted: false })).base64;
  } catch (error) {
    if (!hasCode(error, 'TEMPLATE_FORBIDDEN')) throw error;
    const text = `Packing checks ${path} as it is saved, which runs any modules that it names with all your rights. ${error.message}`;
    const answer = await ask({ title: 'Trust this template?', text, answers: ['Trust and pack'] });
    return answer && (await call('pack', { path, samples, trusted: true })).base64;
  }
}

/** Hands a template to the browser as an archive, with its sample and all else that it needs. */
export async function exportPacked(path: string): Promise<void> {
  const base64 = await packTemplate(path, true);
  if (base64 !== undefined) download(fileName(path).replace(/\.gxp$/i, '.ebx'), base64);
}
