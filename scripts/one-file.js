// Each file costs as much start-up time as ten kilobytes of code. So a package with an `internal` entry has all its code
// in that file, its siblings import only that one, and its public entries pass names on.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'rolldown/utils';

const MERGED = ['.', './files', './testing'];

const subpathsOf = ({ exports }) => ('./internal' in exports ? MERGED.filter((subpath) => subpath in exports) : []);

/** The names of the entries, such as `index`, whose code stands in `internal.js`. */
export const mergedEntries = (manifest) => subpathsOf(manifest).map((subpath) => subpath.slice(2) || 'index');

function valuesExportedBy(file) {
  const entries = parseSync(file, readFileSync(file, 'utf8')).module.staticExports.flatMap((each) => each.entries);
  const names = entries.filter(({ isType }) => !isType).map(({ exportName }) => exportName.name);
  if (names.includes(null)) throw new Error(`${file} must name each of its exports.`);
  return names;
}

export function oneFile({ folder, manifest }, packages) {
  const internals = new Map(
    packages.flatMap(({ manifest: each }) =>
      subpathsOf(each).map((subpath) => [each.name + subpath.slice(1), `${each.name}/internal`]),
    ),
  );
  const merged = mergedEntries(manifest);
  const sourceOf = (name) => join(folder, 'src', `${name}.ts`);
  return {
    name: 'one-file',
    resolveId: {
      filter: { id: /^@transloom\// },
      handler: (id) => ({ id: internals.get(id) ?? id, external: true }),
    },
    transform: {
      filter: { id: /internal\.ts$/ },
      handler: (code, id) =>
        id === sourceOf('internal') ? code + merged.map((name) => `export * from './${name}.js';\n`).join('') : null,
    },
    generateBundle() {
      for (const name of merged) {
        const source = `export { ${valuesExportedBy(sourceOf(name)).join(', ')} } from './internal.js';\n`;
        this.emitFile({ type: 'asset', fileName: `${name}.js`, source });
      }
    },
  };
}
