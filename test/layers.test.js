import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import typescript from 'typescript';
import { expect, test } from 'vitest';
import { listFiles, listPackages, readManifest, root } from '../scripts/workspace.js';

const BASE = 'stream-core|dictionary-model';

/** Each layer's packages, and the packages that they may import. */
const LAYERS = [
  ['stream-core', ''],
  ['dictionary-model', 'stream-core'],
  ['syntax-named', `${BASE}|syntax-edi`],
  ['syntax-.*|standards', BASE],
  ['(reader|writer)-.*', `${BASE}|syntax-.*`],
  ['mapping-core', BASE],
  ['functions-.*', `${BASE}|mapping-core|functions-std`],
  ['dictionary-io|ebix-archive', `${BASE}|reader-.*|syntax-.*|standards|dictionary-io`],
  ['format-registry', `${BASE}|(reader|writer)-.*`],
  ['named', `${BASE}|reader-.*|syntax-.*|standards|format-registry`],
  ['units', `${BASE}|reader-.*|syntax-.*|format-registry`],
  ['rejects', `${BASE}|(reader|writer)-.*|syntax-xml|units|format-registry`],
  ['gxp-document', `${BASE}|mapping-core|syntax-xml`],
  ['gxp-.*|stage-.*', '(?!(runner|threads|cli|server|worker|designer)$).*'],
  ['runner', '(?!(threads|cli|server|worker|designer)$).*'],
  ['threads', `${BASE}|runner`],
  ['cli|server|worker|designer', '.*'],
];

const packages = listPackages();
const matches = (pattern, name) => new RegExp(`^(?:${pattern})$`).test(name);
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isOurs = (name) => name.startsWith('@transloom/');

function importsOf(folder) {
  const files = listFiles(join(folder, 'src'));
  const imported = files.flatMap(
    (file) => typescript.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles,
  );
  return imported.map(({ fileName }) => fileName);
}

test.each(packages)('$name imports only what its layer allows, and declares it', ({ name, folder, manifest }) => {
  const [, allowed] = LAYERS.find(([members]) => matches(members, name));
  const specifiers = importsOf(folder);
  expect(specifiers.filter((each) => /^\..*\/(src|dist)\//.test(each))).toEqual([]);
  const imported = new Set(specifiers.filter((each) => !each.startsWith('.') && !isBuiltin(each)).map(packageOf));
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  expect([...imported].filter((each) => !declared.includes(each))).toEqual([]);
  expect(declared.filter((each) => isOurs(each) && !matches(allowed, each.split('/')[1]))).toEqual([]);
  expect(declared.filter((each) => isOurs(each) && !imported.has(each))).toEqual([]);
});

test.each(['dependencies', 'peerDependencies'])("the umbrella's %s are those of its packages", (field) => {
  const wanted = packages
    .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
    .filter(([name]) => !isOurs(name));
  const spell = (entries) => [...new Set(entries.map((entry) => entry.join('@')))].sort();
  expect(spell(Object.entries(readManifest(root)[field]))).toEqual(spell(wanted));
});
