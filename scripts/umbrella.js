// The root package `transloom` carries a copy of every built package, so that one install from git gives them all.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, promisedEntries, root } from './workspace.js';

// These are reached as `transloom/NAME` only: applications are heavy to load, and the rest serve other packages.
const NOT_IN_INDEX = /^(cli|designer|server|worker|syntax-.*)$/;

const dist = join(root, 'dist');

function writeModule(name, specifiers) {
  const text = specifiers.map((specifier) => `export * from '${specifier}';\n`).join('');
  mkdirSync(join(dist, name, '..'), { recursive: true });
  writeFileSync(join(dist, `${name}.js`), text);
  writeFileSync(join(dist, `${name}.d.ts`), text);
}

/** The command. pnpm warns if it is missing when the examples are linked to the umbrella. */
export function writeLauncher() {
  const text = "#!/usr/bin/env node\nimport './node_modules/@transloom/cli/bin.js';\n";
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, 'bin.js'), text, { mode: 0o755 });
}

export function assembleUmbrella() {
  rmSync(dist, { recursive: true, force: true });
  const packages = listPackages();
  for (const { name, folder, manifest } of packages) {
    const target = join(dist, 'node_modules', manifest.name);
    for (const entry of manifest.files.filter((each) => existsSync(join(folder, each)))) {
      cpSync(join(folder, entry), join(target, entry), {
        recursive: true,
        filter: (path) => !path.endsWith('.tsbuildinfo'),
      });
    }
    // Dependencies are left out: the umbrella declares them, and npm would take `workspace:` for a fault.
    const { version, type, license, exports } = manifest;
    // Rolldown drops an index that only passes names on through `export *`, and then never runs the code behind it.
    const sideEffects = './internal' in exports ? ['./dist/index.js'] : manifest.sideEffects;
    writeFileSync(
      join(target, 'package.json'),
      JSON.stringify({ name: manifest.name, version, type, license, exports, sideEffects }),
    );
    for (const [subpath] of promisedEntries(manifest))
      writeModule(name + subpath.slice(1), [manifest.name + subpath.slice(1)]);
  }
  const indexed = packages.filter(
    ({ name, manifest }) => promisedEntries(manifest).length > 0 && !NOT_IN_INDEX.test(name),
  );
  writeModule(
    'index',
    indexed.map(({ manifest }) => manifest.name),
  );
  writeLauncher();
}
