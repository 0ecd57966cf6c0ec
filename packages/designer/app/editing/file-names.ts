// Project paths have forward slashes and start at the project folder.

export const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));
export const joinPath = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** How the template at `from` names the file at `to`. */
export function relativePath(from: string, to: string): string {
  const [folders, steps] = [from.split('/').slice(0, -1), to.split('/')];
  let shared = 0;
  while (shared < folders.length && shared < steps.length - 1 && folders[shared] === steps[shared]) shared++;
  return [...folders.slice(shared).map(() => '..'), ...steps.slice(shared)].join('/');
}

/** How to list each of some files. Where a name is not the only one of its spelling, its folder leads. */
export function labelsOf(paths: readonly string[]): (path: string) => { name: string; note: string } {
  const counts = new Map<string, number>();
  for (const name of paths.map(fileName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return (path) => {
    const [name, folder] = [fileName(path), folderOf(path)];
    return folder && counts.get(name) !== 1
      ? { name: `${fileName(folder)}/${name}`, note: '' }
      : { name, note: folder };
  };
}

/** A name for a copy of a file, or of an archive's entry. An imported dictionary becomes one of our own kind. */
export function copyName(path: string, isImport: boolean): string {
  const [, entry] = /\.ebx#(.*)$/i.exec(path) ?? [];
  if (entry !== undefined) return `${fileName(entry)}.xml`;
  const [, stem = '', ending = ''] = /^(.*?)(\.[^.]*)?$/.exec(fileName(path)) ?? [];
  return isImport ? `${stem}.dictionary.xml` : `${stem}-copy${ending}`;
}

/** The name that a template is published under, as on the command line: its file's, or its folder's for `template.gxp`. */
export function transformName(path: string, projectName: string): string {
  const stem = fileName(path).replace(/\.gxp$/i, '');
  return (stem === 'template' ? fileName(folderOf(path)) || projectName : stem).replace(/[^\w-]+/g, '-');
}

/** A typed name, with the ending of the file that it is for if it has none. */
export function withEndingOf(typed: string, path: string): string {
  return fileName(typed).includes('.') || typed.endsWith('/') ? typed : typed + (/\.[^./]*$/.exec(path)?.[0] ?? '');
}
