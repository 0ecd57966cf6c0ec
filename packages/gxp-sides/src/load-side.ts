import type { Format, FormatStage } from '@transloom/format-registry';
import { errors, type FormatParameter, placeOf, type TemplateSide } from '@transloom/gxp-document';
import type { OptionTable, Structure } from '@transloom/stream-core';
import { readCsvColumns } from './csv-columns.js';
import { type Hints, isSchema, loadDictionary, loadSchemaStructure } from './dictionaries.js';
import { Loading } from './loading.js';
import type { LoadedInput, LoadedOutput, LoadOptions } from './options.js';
import { type Options, readParameters } from './parameters.js';
import { readNeeded } from './template-files.js';

/** What the caller puts in place of a side's own settings. */
interface Overrides {
  parameters?: readonly FormatParameter[];
  options?: Readonly<Options>;
}

/** Points the options that name files at the template's own files. */
function locateFiles(table: OptionTable, options: Options, loading: Loading): void {
  const { files } = loading;
  for (const [name, reference] of Object.entries(options)) {
    if (table[name]?.type !== 'path' || typeof reference !== 'string') continue;
    options[name] = readNeeded(files, reference).file;
    if (!files.isOnDisk && !('readFile' in table)) {
      throw errors.error('TEMPLATE_FILE', `The option "${name}" needs a file on disk, not one in an archive.`);
    }
  }
  if ('schemaFolders' in table && (options.validate ?? options.schemaFolders)) {
    options.schemaFolders = ((options.schemaFolders ?? ['.']) as string[]).map((folder) => files.nameOf(folder));
  }
  // Otherwise the stage reads the disk by its own rules.
  if (files.isConfined && 'readFile' in table) options.readFile = (file: string) => files.reopen(file);
}

async function gatherOptions(
  stage: FormatStage<unknown>,
  format: Format,
  side: TemplateSide,
  overrides: Overrides,
  loading: Loading,
): Promise<Options> {
  const table = stage.options;
  const options = { ...format.preset, ...(await readParameters(stage, side.parameters, loading)) };
  const replaced = await readParameters(stage, overrides.parameters, loading);
  const views = replaced.views ?? options.views;
  const { standard } = { ...options, ...replaced, ...overrides.options };
  const dictionary = await loadDictionary(side, format, loading, {
    views: typeof views === 'string' ? views : undefined,
    standard: standard === format.preset?.standard ? (standard as Hints['standard']) : undefined,
  });
  if (dictionary) options.dictionary = dictionary;
  const schema = side.structureFile && isSchema(side.structureFile) ? side.structureFile : undefined;
  if (schema && 'structure' in table) options.structure = await loadSchemaStructure(schema, loading);
  if (schema && (replaced.validate ?? options.validate) === true && 'schema' in table && !replaced.schema)
    options.schema ??= schema.path;
  if (loading.problems.length === 0)
    await loading.attempt(placeOf(side.source), () => locateFiles(table, options, loading));
  return { ...options, ...replaced, ...overrides.options };
}

/** Starts a stage, unless a mistake in its options has been noted: that would only be reported again. */
function start<Made>(
  stage: FormatStage<Made>,
  options: Options,
  side: TemplateSide,
  loading: Loading,
  known: number,
): Promise<Made | undefined> {
  return loading.attempt(placeOf(side.source), () =>
    loading.problems.length > known ? undefined : stage.stage(options as never),
  );
}

/** The columns that a CSV side's `StructureFile` names, unless a parameter does. */
async function columnsOf(
  { structureFile }: TemplateSide,
  format: Format,
  options: Options,
  loading: Loading,
): Promise<string[] | undefined> {
  if (format.name !== 'csv' || !structureFile || options.columns) return undefined;
  return loading.attempt(placeOf(structureFile.source), () => readCsvColumns(structureFile, options, loading.files));
}

/** The input side, as far as it could be loaded. */
export async function prepareInput(side: TemplateSide, loading: Loading): Promise<Partial<LoadedInput>> {
  const known = loading.problems.length;
  const definition = await loading.attempt(placeOf(side.source, 'format'), () => loading.formats.reader(side.format));
  if (!definition) return {};
  const format = loading.formats.get(side.format);
  const { inputParameters: parameters, readerOptions } = loading.options;
  const { namespace, ...options } = await gatherOptions(
    definition,
    format,
    side,
    { parameters, options: readerOptions },
    loading,
  );
  // A file with a header may have its columns in any order, so that header names them.
  const columns = options.header === false ? await columnsOf(side, format, options, loading) : undefined;
  if (columns) options.columns = columns;
  const reader = await start(definition, options, side, loading, known);
  const structure = await loading.attempt(placeOf(side.structureFile?.source), async () => {
    if (columns) return (await import('@transloom/reader-csv')).csvStructure(columns);
    if (options.dictionary) return definition.structure?.(options.dictionary as never, options as never);
    return options.structure as Structure | undefined;
  });
  return { format, reader, options, structure, matchNamespaces: namespace === true };
}

/** The output side, if it could be loaded. */
export async function prepareOutput(side: TemplateSide, loading: Loading): Promise<LoadedOutput | undefined> {
  const known = loading.problems.length;
  const definition = await loading.attempt(placeOf(side.source, 'format'), () => loading.formats.writer(side.format));
  if (!definition) return undefined;
  const format = loading.formats.get(side.format);
  const { outputParameters: parameters, writerOptions } = loading.options;
  const options = await gatherOptions(definition, format, side, { parameters, options: writerOptions }, loading);
  const columns = await columnsOf(side, format, options, loading);
  if (columns) options.columns = columns;
  const writer = await start(definition, options, side, loading, known);
  return writer && { format, writer, options, watching: definition.watching };
}

/** Whether an input side was loaded whole. */
export function isLoaded(input: Partial<LoadedInput>): input is LoadedInput {
  return input.reader !== undefined;
}

/** Makes the reader that one side of a template describes, with its dictionary and its structure. */
export async function loadInput(side: TemplateSide, options: LoadOptions = {}): Promise<LoadedInput> {
  const loading = new Loading(options);
  const input = await prepareInput(side, loading);
  return loading.finish(isLoaded(input) ? input : undefined);
}

/** Makes the writer that one side of a template describes, with its dictionary. */
export async function loadOutput(side: TemplateSide, options: LoadOptions = {}): Promise<LoadedOutput> {
  const loading = new Loading(options);
  return loading.finish(await prepareOutput(side, loading));
}
