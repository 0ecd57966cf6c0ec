import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import type { EbixFile } from '@transloom/ebix-archive';
import type { Format, FormatStage } from '@transloom/format-registry';
import { formatTemplate, type TemplateDocument, type TemplateSide } from '@transloom/gxp-document';
import { limitsForDictionaries } from '@transloom/stream-core';
import { isInside } from '@transloom/stream-core/internal';
import { isSchema } from './dictionaries.js';
import { isModuleFile, withLibraries } from './libraries.js';
import type { Loading } from './loading.js';
import type { Modules } from './modules.js';
import type { LoadedInput, LoadedOutput, LoadOptions } from './options.js';
import { parseParameter } from './parameters.js';
import { DiskFiles, type FoundFile, readNeeded } from './template-files.js';

/** How a template is packed. */
export interface PackOptions extends LoadOptions {
  /** Also pack its samples, which a run on other input does not need, and which may hold real data. */
  samples?: boolean;
}

/** Notes every file that is read. */
export class RecordedFiles extends DiskFiles {
  readonly seen = new Map<string, Uint8Array>();

  override read(reference: string, from?: string): FoundFile | undefined {
    const found = super.read(reference, from);
    if (found) this.seen.set(resolve(found.file), found.bytes);
    return found;
  }
}

/** A template that has just been loaded from the disk, and the means to read what loading has not. */
interface Packing extends FoundFile {
  template: { document: TemplateDocument; input: LoadedInput; output: LoadedOutput };
  files: RecordedFiles;
  directory: string;
  loading: Loading;
  modules: Modules;
}

/** A file name in a document, which can be changed in place. */
interface Mention {
  reference: string;
  kind: 'sample' | 'schema' | 'module' | 'lookup' | 'loaded';
  rename(reference: string): void;
}

function mentionsOfSide(side: TemplateSide, format: Format, stage: FormatStage<unknown> | undefined): Mention[] {
  const takesDictionary = (format.dictionary ?? 'xml') !== 'xml';
  const files = [side.structureFile, side.headerFile].flatMap((file): Mention[] => {
    if (!file) return [];
    const kind = takesDictionary ? 'loaded' : isSchema(file) ? 'schema' : 'sample';
    return [{ reference: file.path, kind, rename: (path) => (file.path = path) }];
  });
  const parameters = (side.parameters ?? [])
    .filter(
      (parameter) => stage && parseParameter(stage, parameter).some(([name]) => stage.options[name]?.type === 'path'),
    )
    .map((parameter): Mention => ({
      reference: parameter.value,
      kind: 'schema',
      rename: (path) => (parameter.value = path),
    }));
  return [...files, ...parameters];
}

async function mentionsOf({ template: { document, input, output }, loading }: Packing): Promise<Mention[]> {
  const { sample, functionModules = [], lookups = [], libraries = [] } = await withLibraries(document, loading);
  const named = (kind: Mention['kind'], owner: { file?: string }): Mention[] =>
    owner.file === undefined ? [] : [{ reference: owner.file, kind, rename: (path) => (owner.file = path) }];
  return [
    ...libraries.flatMap((library) => named('loaded', library)),
    ...lookups.flatMap((lookup) => named('lookup', lookup)),
    ...mentionsOfSide(document.input, input.format, await input.format.reader?.()),
    ...mentionsOfSide(document.output, output.format, await output.format.writer?.()),
    ...(sample
      ? [{ reference: sample.path, kind: 'sample', rename: (path) => (sample.path = path) } satisfies Mention]
      : []),
    ...functionModules
      .filter(({ module }) => isModuleFile(module))
      .map((each): Mention => ({ reference: each.module, kind: 'module', rename: (path) => (each.module = path) })),
  ];
}

/** Reads what loading has not: what modules import, what schemas include, and samples. */
async function readRest({ reference, kind }: Mention, { files, modules, loading }: Packing): Promise<void> {
  if (kind === 'lookup') readNeeded(files, reference);
  const found = kind === 'loaded' || kind === 'lookup' ? undefined : files.read(reference);
  if (found && kind === 'module') await modules.inline(found);
  if (found && kind === 'schema') {
    const { loadDictionary } = await import('@transloom/dictionary-io');
    const limits = limitsForDictionaries(loading.options.limits);
    // Only its includes matter here. Whatever uses the file judges it.
    await Promise.allSettled([loadDictionary(reference, { resolver: files, limits, onWarning: () => undefined })]);
  }
}

const withSlashes = (path: string): string => path.split(sep).join('/');

/** The bytes of an Ebix archive with a template and every file that it needs, and the name of its one entry. */
export async function pack(packing: Packing, options: PackOptions): Promise<{ archive: Buffer; name: string }> {
  const { file, bytes, files, directory } = packing;
  const { document } = packing.template;
  let isChanged = false;
  for (const mention of await mentionsOf(packing)) {
    if (mention.kind === 'sample' && !options.samples) continue;
    await readRest(mention, packing);
    const shortest = withSlashes(relative(directory, files.nameOf(mention.reference)));
    if (shortest === posix.normalize(mention.reference.replaceAll('\\', '/'))) continue;
    mention.rename(shortest);
    isChanged = true;
  }

  const template = resolve(directory, basename(file));
  files.seen.set(template, isChanged ? Buffer.from(formatTemplate(document)) : bytes);
  // The files keep their places relative to each other, so the names by which they include each other still hold.
  let root = resolve(directory);
  for (const seen of files.seen.keys()) while (!isInside(root, seen) && root !== dirname(root)) root = dirname(root);
  const packed = [...files.seen].map(([name, content]): EbixFile => ({
    path: withSlashes(relative(root, name)),
    role: name === template ? 'template' : 'other',
    bytes: content,
  }));
  const { Ebix } = await import('@transloom/ebix-archive');
  const name =
    options.entry ??
    basename(file)
      .replace(/\.gxp$/i, '')
      .replaceAll('#', '_');
  const archive = await new Ebix({ limits: options.limits })
    .put({ name, description: document.metadata?.description, files: packed })
    .toBytes();
  return { archive, name };
}
