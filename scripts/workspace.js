import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every package: its folder's name, its folder and its manifest. */
export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => ({ name, folder: join(root, 'packages', name) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((each) => ({ ...each, manifest: readManifest(each.folder) }));
}

/**
 * The entries of a package that users may rely on, as `[subpath, targets]`. An entry `./internal`, and a package whose
 * description starts with `Internal:`, serve only the other packages.
 */
export function promisedEntries({ description, exports }) {
  if (description.startsWith('Internal:')) return [];
  return Object.entries(exports).filter(([subpath]) => subpath !== './internal');
}

/** The files below a folder, apart from what is installed or built. */
export function listFiles(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (['node_modules', 'dist', 'generated', '.git', '.nx'].includes(entry.name)) return [];
    return entry.isDirectory() ? listFiles(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}
