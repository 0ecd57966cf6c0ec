import { isAbsolute, relative, sep } from 'node:path';

const LONGEST_NAME = 255;
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$)/i;

/** Why a text cannot name a file inside a folder, on whichever system that folder is. */
export function fileNameProblem(name: string): string | undefined {
  if (name.trim() === '') return 'it is empty';
  if (/[/\\]/.test(name)) return 'it holds a slash, and could leave the folder';
  if (/[<>:"|?*\p{Cc}]/u.test(name) || !name.isWellFormed())
    return 'it holds a control character or one of < > : " | ? *';
  if (/^[. ]|[. ]$/.test(name)) return 'it starts or ends with a point or a blank';
  if (DEVICE.test(name)) return 'Windows takes it for a device';
  return Buffer.byteLength(name) > LONGEST_NAME ? `it is longer than ${LONGEST_NAME} bytes` : undefined;
}

/** The same text for names that some file system takes for one. It does not keep alive what the name was cut from. */
export function fileNameKey(name: string): string {
  return Buffer.from(name.normalize().toLowerCase()).toString();
}

/** Whether a path is a folder or lies below it, by its name alone. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
