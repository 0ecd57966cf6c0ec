// Bundles each package's sources into its dist/. One file for each entry keeps the command line's start-up short.
// Type declarations come from `tsc -b`. Usage: node scripts/build.js [PACKAGE...]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const packages = join(import.meta.dirname, '../packages');

/** Every `./dist/NAME.js` that the manifest exports, and every worker thread's `NAME.thread.ts`. */
function entriesOf(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const exported = [...JSON.stringify(exports).matchAll(/"\.\/dist\/([\w-]+)\.js"/g)].map(([, name]) => `${name}.ts`);
  const threads = readdirSync(join(folder, 'src')).filter((name) => name.endsWith('.thread.ts'));
  return [...exported, ...threads].map((name) => join(folder, 'src', name));
}

async function bundle(name) {
  const folder = join(packages, name);
  await build({
    entryPoints: entriesOf(folder),
    outdir: join(folder, 'dist'),
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    logLevel: 'error',
  });
}

const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(packages);
const results = await Promise.allSettled(names.map(bundle));
for (const [index, result] of results.entries()) {
  if (result.status === 'fulfilled') continue;
  console.error(`${names[index]} did not build: ${result.reason.message.split('\n')[0]}`);
  process.exitCode = 1;
}
