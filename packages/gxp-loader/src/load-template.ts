import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  findTemplateFile,
  parseLeniently,
  parseTemplate,
  readBytes,
  type TemplateDocument,
  warnOfIdleSorting,
} from '@transloom/gxp-document';
import {
  checkLoadOptions,
  findInArchive,
  type FoundFile,
  isLoaded,
  Loading,
  type LoadOptions,
  pack,
  type PackOptions,
  prepareInput,
  prepareLookups,
  prepareOutput,
  RecordedFiles,
  type TemplateFiles,
  type TemplateProblem,
  withLibraries,
} from '@transloom/gxp-sides';
import type { CompiledMapping } from '@transloom/mapping-core';
import { resolveLimits, TransloomError } from '@transloom/stream-core';
import { loadModules, modulesOf } from './extensions.js';
import { gatherFunctions } from './functions.js';
import { makeRunnable } from './runnable.js';
import type { Template } from './template.js';

const ARCHIVE_REFERENCE = /^(.*?\.ebx)(?:#(.*))?$/is;
const ZIP_MARK = 'PK';

/** Compiles a document, noting every mistake on the way. */
async function assemble(own: TemplateDocument, loading: Loading): Promise<Template | undefined> {
  // Their files are read while the two sides load.
  const engine = Promise.all([import('@transloom/mapping-core'), import('@transloom/functions-std')]);
  const document = await withLibraries(own, loading);
  const { lookups = [] } = document;
  const fromModules = await loadModules(document, loading);
  const input = await prepareInput(document.input, loading);
  const output = await prepareOutput(document.output, loading);
  const openLookups = await prepareLookups(lookups, loading);
  const [{ checkMapping, compileMapping }] = await engine;
  const functions = await gatherFunctions(document, fromModules, loading);
  const { structure, matchNamespaces } = input;
  const options = {
    functions,
    structure,
    matchNamespaces,
    outputFormat: output?.format.name,
    limits: loading.options.limits,
  };
  const rules = lookups.length > 0 ? { ...document.mapping, lookups } : document.mapping;
  let mapping: CompiledMapping;
  try {
    mapping = compileMapping(rules, options);
  } catch (error) {
    const problems = error instanceof TransloomError ? checkMapping(rules, options) : [];
    if (problems.length === 0) throw error;
    for (const problem of problems) loading.problems.push(problem);
    return undefined;
  }
  const { root, passes = [], fragments = [] } = rules;
  warnOfIdleSorting([root, ...passes, ...fragments.flatMap((each) => each.rules)], loading.warn);
  return isLoaded(input) && output
    ? makeRunnable({ document: own, input, output, mapping, openLookups }, loading)
    : undefined;
}

/** Loads the bytes of a `.gxp` file. Without `files`, it reads others from the disk. */
async function loadFound(
  { file, bytes, files }: FoundFile & { files?: TemplateFiles },
  options: LoadOptions,
): Promise<Template> {
  const { text, document, problems } = parseLeniently(bytes, file, resolveLimits(options.limits));
  const loading = new Loading({ ...options, file }, files, text);
  for (const problem of problems) loading.problems.push(problem);
  return loading.finish(document && (await assemble(document, loading)));
}

/**
 * Loads, checks and compiles a template: a `.gxp` file or folder, `archive.ebx` or `archive.ebx#entry`, or the bytes
 * of a template or an archive. Its error lists every mistake.
 */
export async function loadTemplate(source: string | URL | Uint8Array, options: LoadOptions = {}): Promise<Template> {
  checkLoadOptions(options);
  if (source instanceof URL) return loadTemplate(fileURLToPath(source), options);
  if (typeof source === 'string') {
    const [, archive, entry = options.entry] = ARCHIVE_REFERENCE.exec(source) ?? [];
    const file = archive ?? findTemplateFile(source);
    return loadTemplate(readBytes(file), { ...options, file, entry, directory: options.directory ?? dirname(file) });
  }
  const isArchive = String.fromCharCode(...source.subarray(0, ZIP_MARK.length)) === ZIP_MARK;
  const found = { file: options.file ?? (isArchive ? 'archive.ebx' : 'template.gxp'), bytes: source };
  return loadFound(isArchive ? await findInArchive(found, options) : found, options);
}

/** Checks and compiles a template that is in memory. */
export async function compileTemplate(document: TemplateDocument, options: LoadOptions = {}): Promise<Template> {
  checkLoadOptions(options);
  const loading = new Loading(options);
  return loading.finish(await assemble(document, loading));
}

/** Lists the mistakes of a template that is in memory. */
export async function checkTemplate(document: TemplateDocument, options: LoadOptions = {}): Promise<TemplateProblem[]> {
  checkLoadOptions(options);
  const loading = new Loading(options);
  await assemble(document, loading);
  return loading.listProblems();
}

/** Reads a template's file or folder for editing, as `parseTemplate` does. `file` is the file that it found. */
export function readTemplate(
  path: string,
  { limits }: Pick<LoadOptions, 'limits'> = {},
): Promise<{ document: TemplateDocument; file: string }> {
  const file = findTemplateFile(path);
  return Promise.resolve().then(() => ({ document: parseTemplate(readBytes(file), { file, limits }), file }));
}

/**
 * Checks a template, and packs it with every file that it needs into the bytes of an Ebix archive of one entry.
 * Installed packages and databases are not packed.
 */
export async function packTemplate(path: string, { samples, ...given }: PackOptions = {}): Promise<Buffer> {
  checkLoadOptions(given);
  const file = findTemplateFile(path);
  const directory = given.directory ?? dirname(file);
  const options = { ...given, directory };
  const found = { file, bytes: readBytes(file), files: new RecordedFiles(directory, options.policy) };
  const template = await loadFound(found, options);
  const loading = new Loading({ ...options, file }, found.files);
  const packing = { ...found, template, directory, loading, modules: modulesOf(loading) };
  const { archive, name } = await pack(packing, { ...options, samples });
  // What the archive lacks, such as an include by absolute path, shows now and not where it is deployed.
  await loadTemplate(archive, { ...options, file: `${name}.ebx`, onWarning: undefined });
  return archive;
}
