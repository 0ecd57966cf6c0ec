import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import type { EbixFile } from '@transloom/ebix-archive';
import type { Format, FormatStage } from '@transloom/format-registry';
import { findTemplateFile, formatTemplate, readBytes, type TemplateSide } from '@transloom/gxp-document';
import {
  DiskFiles,
  type FoundFile,
  isModuleFile,
  isSchema,
  Loading,
  type LoadOptions,
  parseParameter,
  readNeeded,
  withLibraries,
} from '@transloom/gxp-sides';
import { limitsForDictionaries } from '@transloom/stream-core';
import { isInside } from '@transloom/stream-core/internal';
import { checkLoadOptions } from './check-options.js';
import { loadFound, loadTemplate } from './load-template.js';
import { inlineModule } from './modules.js';
import type { Template } from './template.js';

/** How a template is packed. */
export interface PackOptions extends LoadOptions {
  /** Also pack its samples, which a run on other input does not need, and which may hold real data. */
  samples?: boolean;
}

/** Notes every file that is read. */
class RecordedFiles extends DiskFiles {
  readonly seen = new Map<string, Uint8Array>();

  override read(reference: string, from?: string): FoundFile | undefined {
    const found = super.read(reference, from);
    if (found) this.seen.set(resolve(found.file), found.bytes);
    return found;
  }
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

async function mentionsOf({ document, input, output }: Template, loading: Loading): Promise<Mention[]> {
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
async function readRest(
  { reference, kind }: Mention,
  files: RecordedFiles,
  directory: string,
  options: LoadOptions,
): Promise<void> {
  if (kind === 'lookup') readNeeded(files, reference);
  const found = kind === 'loaded' || kind === 'lookup' ? undefined : files.read(reference);
  if (found && kind === 'module') await inlineModule(found, files, directory);
  if (found && kind === 'schema') {
    const { loadDictionary } = await import('@transloom/dictionary-io');
    const limits = limitsForDictionaries(options.limits);
    // Only its includes matter here. Whatever uses the file judges it.
    await Promise.allSettled([loadDictionary(reference, { resolver: files, limits, onWarning: () => undefined })]);
  }
}

const withSlashes = (path: string): string => path.split(sep).join('/');

/**
 * Checks a template, and packs it with every file that it needs into the bytes of an Ebix archive of one entry.
 * Installed packages and databases are not packed.
 */
export async function packTemplate(path: string, { samples, ...options }: PackOptions = {}): Promise<Buffer> {
  checkLoadOptions(options);
  const file = findTemplateFile(path);
  const directory = options.directory ?? dirname(file);
  const files = new RecordedFiles(directory, options.policy);
  const bytes = readBytes(file);
  const loaded = await loadFound({ file, bytes, files }, { ...options, directory });
  const { document } = loaded;
  let isChanged = false;
  for (const mention of await mentionsOf(loaded, new Loading({ ...options, file }, files))) {
    if (mention.kind === 'sample' && !samples) continue;
    await readRest(mention, files, directory, options);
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
  // What the archive lacks, such as an include by absolute path, shows now and not where it is deployed.
  await loadTemplate(archive, { ...options, directory, file: `${name}.ebx`, onWarning: undefined });
  return archive;
}
