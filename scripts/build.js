// Bundles each package's sources into its dist/. One file for each entry keeps the command line's start-up short.
// Rolldown keeps `const`, which V8 folds into compiled code. esbuild makes it `var`, and templates then run slower.
// Type declarations come from `tsc -b`. Usage: node scripts/build.js [PACKAGE...]
import { existsSync, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { mergedEntries, oneFile } from './one-file.js';
import { startUpPlugins } from './start-up-plugins.js';
import { listFiles, listPackages, promisedEntries } from './workspace.js';

/** Every `./dist/NAME.js` that the manifest exports, and every worker thread's `NAME.thread.ts`. */
function entriesOf({ folder, manifest }) {
  const targets = JSON.stringify(manifest.exports).matchAll(/"\.\/dist\/([\w-]+)\.js"/g);
  const threads = readdirSync(join(folder, 'src')).filter((name) => name.endsWith('.thread.ts'));
  const names = [...targets].flatMap(([, name]) => (mergedEntries(manifest).includes(name) ? [] : `${name}.ts`));
  return [...names, ...threads].map((name) => join(folder, 'src', name));
}

/** Runs each `generate/NAME.js` whose `generated/NAME.js` is missing or stale. `generated/NAME.d.ts` declares it. */
async function generate({ folder }) {
  if (!existsSync(join(folder, 'generated'))) return;
  const inputs = [join(folder, 'package.json'), ...listFiles(join(folder, 'generate'))];
  const changed = Math.max(...inputs.map((file) => statSync(file).mtimeMs));
  for (const declared of readdirSync(join(folder, 'generated')).filter((name) => name.endsWith('.d.ts'))) {
    const name = declared.replace('.d.ts', '.js');
    if (statSync(join(folder, 'generated', name), { throwIfNoEntry: false })?.mtimeMs > changed) continue;
    await import(pathToFileURL(join(folder, 'generate', name)).href);
  }
}

// Each file costs start-up time, so what every command, or every job, needs goes into one.
const CHUNKS = {
  cli: [
    { name: 'commands', tags: ['$initial'], test: /(?<!index|\.thread)\.ts$/, priority: 1 },
    { name: 'start', test: /jobs[\\/]start\.ts$/ },
  ],
};

async function bundle(each) {
  await generate(each);
  const input = entriesOf(each);
  const isPromised = (file) => promisedEntries(each.manifest).length > 0 && !/(internal|\.thread)\.ts$/.test(file);
  await build({
    input,
    external: (id) => !/^(\.|@transloom\/)/.test(id) && !isAbsolute(id),
    // An entry that promises nothing may also export what its chunks share, which saves a file.
    preserveEntrySignatures: input.some(isPromised) ? 'exports-only' : 'allow-extension',
    platform: 'node',
    checks: { bundlerTimings: false },
    plugins: [oneFile(each, packages), ...startUpPlugins],
    transform: { target: 'node20.19' },
    // A `require` stays as it is written, for the bundlers of users: see `loadLibrary` in stream-core.
    output: {
      dir: join(each.folder, 'dist'),
      format: 'esm',
      comments: false,
      // A file with one character beyond ASCII is slower to decode, and may take twice the memory.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      polyfillRequire: false,
      codeSplitting: { groups: CHUNKS[each.name] },
    },
  });
}

const names = process.argv.slice(2);
const packages = listPackages();
const chosen = packages.filter(({ name }) => names.length === 0 || names.includes(name));
const results = await Promise.allSettled(chosen.map(bundle));
for (const [index, result] of results.entries()) {
  if (result.status === 'fulfilled') continue;
  console.error(`${chosen[index].name} did not build: ${result.reason.message}`);
  process.exitCode = 1;
}
