import { posix } from 'node:path';
import {
  errors,
  type FileReference,
  type FunctionModule,
  type Library,
  parseLibrary,
  placeOf,
  type TemplateDocument,
} from '@transloom/gxp-document';
import { quote, resolveLimits } from '@transloom/stream-core';
import type { Loading } from './loading.js';
import { readNeeded } from './template-files.js';

/** Whether a template's `module` names a file, and not an installed package. */
export function isModuleFile(name: string): boolean {
  return /^[./\\]|\.[cm]?[jt]s$/.test(name);
}

/** A name in the file `from`, as the template would write it. */
function rebase(reference: string, from: string): string {
  const name = reference.replaceAll('\\', '/');
  if (/^(\/|[A-Za-z]:\/)/.test(name)) return name;
  return `./${posix.join(posix.dirname(from.replaceAll('\\', '/')), name)}`;
}

async function rebaseDictionary(file: FileReference | undefined, from: string): Promise<FileReference | undefined> {
  if (!file || (await import('@transloom/dictionary-io')).isDictionaryName(file.path)) return file;
  return { ...file, path: rebase(file.path, from) };
}

async function readLibrary(reference: string, { mapping }: TemplateDocument, loading: Loading): Promise<Library> {
  const { file, bytes } = readNeeded(loading.files, reference);
  const library = parseLibrary(bytes, file, resolveLimits(loading.options.limits));
  const { fragments, replaceTables, escapeCharSupport = false, padByCount = false } = library.mapping;
  const differs =
    escapeCharSupport !== (mapping.escapeCharSupport ?? false) || padByCount !== (mapping.padByCount ?? false);
  if (differs && (fragments ?? replaceTables)) {
    const reason = `The library ${quote(reference)} sets EscapeCharSupport or PadByCount otherwise than this template, so its rules would change their meaning. Set them alike.`;
    throw errors.error('TEMPLATE_FILE', reason);
  }
  for (const each of library.functionModules ?? [])
    if (isModuleFile(each.module)) each.module = rebase(each.module, reference);
  for (const each of library.libraries ?? []) each.file = rebase(each.file, reference);
  for (const each of library.lookups ?? []) {
    each.file &&= rebase(each.file, reference);
    each.structureFile = await rebaseDictionary(each.structureFile, reference);
  }
  return library;
}

/** What a template declares itself hides a library's of that name. Two libraries that clash are left to be reported. */
function merged<Item>(
  [template, ...libraries]: readonly [Library, ...Library[]],
  itemsOf: (declarer: Library) => Item[] | undefined,
  nameOf: (item: Item) => string,
): Item[] {
  const own = itemsOf(template) ?? [];
  const names = new Set(own.map(nameOf));
  return [...libraries.flatMap((each) => itemsOf(each) ?? []).filter((item) => !names.has(nameOf(item))), ...own];
}

/** A document with all that its libraries, and theirs, bring in. */
export async function withLibraries(document: TemplateDocument, loading: Loading): Promise<TemplateDocument> {
  if (!document.libraries?.length) return document;
  const waiting = [...document.libraries];
  const seen = new Set([loading.options.file]);
  const libraries: Library[] = [];
  for (const { file, source } of waiting) {
    await loading.attempt(placeOf(source, 'file'), async () => {
      if (seen.has(loading.files.nameOf(file))) return;
      seen.add(loading.files.nameOf(file));
      const library = await readLibrary(file, document, loading);
      libraries.push(library);
      waiting.push(...(library.libraries ?? []));
    });
  }
  const all = [document, ...libraries] as const;
  const byName = ({ name }: { name: string }): string => name;
  const byModule = ({ module }: FunctionModule): string => module;
  const namespaces = all.flatMap(({ mapping }) => mapping.namespaces ?? []);
  for (const { prefix, uri } of namespaces) {
    if (namespaces.find((each) => each.prefix === prefix)?.uri === uri) continue;
    const reason = `A library gives the prefix ${quote(prefix)} another namespace, ${uri}. Rename one of the two.`;
    loading.problems.push(errors.diagnostic('TEMPLATE_FILE', reason, placeOf(document.libraries[0]?.source)));
  }
  return {
    ...document,
    functionModules: merged(all, (each) => each.functionModules, byModule),
    lookups: merged(all, (each) => each.lookups, byName),
    mapping: {
      ...document.mapping,
      namespaces: [...new Map(namespaces.map((each) => [each.prefix, each])).values()],
      fragments: merged(all, (each) => each.mapping.fragments, byName),
      variables: merged(all, (each) => each.mapping.variables, byName),
      replaceTables: merged(all, (each) => each.mapping.replaceTables, byName),
      dataSources: merged(all, (each) => each.mapping.dataSources, byName),
    },
  };
}
