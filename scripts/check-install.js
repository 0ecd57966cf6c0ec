// Installs the committed project as users do, in empty folders: from git, from tarballs, and one reader alone.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import semver from 'semver';
import { listFiles, listPackages, readManifest, root } from './workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'transloom-install-'));
const packages = listPackages();
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
const expected = (example, name) => readFileSync(join(root, 'examples', example, name), 'utf8');
const tarballOf = ({ name, manifest }) => join(scratch, `transloom-${name}-${manifest.version}.tgz`);

/** npm warns by the Node that runs it. Every package must also suit the oldest one that `engines` names. */
function checkEngines(folder) {
  const oldest = semver.minVersion(readManifest(root).engines.node);
  const installed = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages;
  const unfit = Object.entries(installed).filter(([, { engines }]) => !semver.satisfies(oldest, engines?.node ?? '*'));
  assert.deepEqual(
    unfit.map(([path, { engines }]) => `${path} wants Node ${engines.node}`),
    [],
  );
}

function install(name, specifiers) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  const flags = ['--no-audit', '--no-fund', '--loglevel=warn'];
  const { status, stderr } = spawnSync('npm', ['install', ...flags, ...specifiers], { cwd: folder, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /^npm warn (EBADENGINE|deprecated|ERESOLVE)/im);
  checkEngines(folder);
  for (const example of ['850-to-xml', 'one-reader']) {
    cpSync(join(root, 'examples', example), join(folder, example), { recursive: true });
  }
  return folder;
}

/** Runs the command line, and the library under the given name, and type checks a program against it. */
function tryOut(folder, library) {
  const xml = expected('850-to-xml', 'expected.xml');
  assert.equal(run(folder, 'npx', '--no', 'transloom', 'run', '850-to-xml/template.gxp'), xml);
  const program = `
    import { createReadStream } from 'node:fs';
    import { loadTemplate } from '${library}';
    const template = await loadTemplate('850-to-xml/template.gxp');
    createReadStream('850-to-xml/order.edi').pipe(template.createStream()).pipe(process.stdout);`;
  writeFileSync(join(folder, 'main.js'), program);
  assert.equal(run(folder, process.execPath, 'main.js'), xml);
  writeFileSync(join(folder, 'main.ts'), program);
  const types = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node'];
  run(folder, join(root, 'node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', ...types, 'main.ts');
}

/** The READMEs send their readers to the manual in the installed umbrella, whose examples must be whole. */
function checkManual(folder) {
  const namesIn = (base) =>
    ['docs', 'examples'].flatMap((name) => listFiles(join(base, name))).map((file) => relative(base, file));
  const installed = join(folder, 'node_modules/transloom');
  const expectedNames = namesIn(root).filter((name) => name !== join('examples', 'package.json'));
  assert.deepEqual(namesIn(installed), expectedNames);
  assert.ok(!existsSync(join(installed, 'examples/node_modules')));
}

function withDependencies(name) {
  const own = packages.find((each) => each.manifest.name === name);
  return own ? [own, ...Object.keys(own.manifest.dependencies ?? {}).flatMap(withDependencies)] : [];
}

try {
  const pack = ['--recursive', '--filter', '@transloom/*', 'pack', '--pack-destination', scratch];
  run(root, 'npx', '--yes', readManifest(root).packageManager, ...pack);
  for (const each of packages) {
    const tarball = new Uint8Array(readFileSync(tarballOf(each))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: 'warning' });
    assert.deepEqual(
      messages.map((message) => `${each.name}: ${formatMessage(message, pkg)}`),
      [],
    );
  }
  console.log('The tarballs are publint clean.');

  const alone = install('alone', [...new Set(withDependencies('@transloom/reader-edi'))].map(tarballOf));
  assert.equal(run(join(alone, 'one-reader'), process.execPath, 'main.js'), expected('one-reader', 'expected.txt'));
  const installed = readdirSync(join(alone, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['@transloom', 'fastest-levenshtein', 'iconv-lite', 'safer-buffer']);
  console.log('reader-edi works with only its own dependencies.');

  tryOut(install('tarballs', packages.map(tarballOf)), '@transloom/gxp-loader');
  console.log('The tarballs give a working command and library.');

  const fromGit = install('git', [`git+${pathToFileURL(root).href}`]);
  tryOut(fromGit, 'transloom');
  checkManual(fromGit);
  console.log('An install from git gives a working command, library and manual.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
