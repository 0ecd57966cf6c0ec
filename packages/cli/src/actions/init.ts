import { createReadStream, existsSync, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { detectDictionaryKind, dictionaryStructure, isDictionaryName, loadDictionary } from '@transloom/dictionary-io';
import { parseEbixReference } from '@transloom/ebix-archive';
import {
  compileTemplate,
  type FileReference,
  type Format,
  formats,
  formatTemplate,
  type StarterOptions,
  type TemplateDocument,
  templateFromSample,
  templateFromStructure,
  type TemplateSide,
} from '@transloom/gxp-loader';
import { Input, Sides } from '@transloom/runner';
import { type Diagnostic, limitsForDictionaries, type RunOptions, TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { type InputFlags, type OutputFlags, type RunFlags, runOptionsOf, type WriterFlags } from '../flags.js';
import { isStandardOutput, writeOutput } from '../io/output.js';
import { Warnings } from '../io/warnings.js';

type InitFlags = RunFlags & InputFlags & OutputFlags & WriterFlags & { to: string; rows?: string };

/** A file's name as a template in `folder` has to spell it. */
function rebased(file: FileReference | undefined, folder: string): FileReference | undefined {
  if (!file || (isDictionaryName(file.path) && !(file.path === 'standard' && existsSync(file.path)))) return file;
  const { file: path = file.path, entry } = parseEbixReference(file.path) ?? {};
  return { ...file, path: relative(folder, path).replaceAll(sep, '/') + (entry === undefined ? '' : `#${entry}`) };
}

async function fromStructure(
  path: string,
  output: (from: Format) => TemplateSide,
  sides: Sides,
  flags: InitFlags,
  options: StarterOptions,
): Promise<TemplateDocument> {
  const limits = limitsForDictionaries(flags.limit);
  const dictionary = await loadDictionary(path, { limits, onWarning: options.onWarning });
  const structure = await dictionaryStructure(dictionary);
  const fitting = formats.list().filter((format) => format.dictionary === dictionary.format);
  const format = flags.from ?? (fitting.find(({ name }) => name === structure.name.toLowerCase()) ?? fitting[0])?.name;
  if (format === undefined) throw errors.error('BAD_COMMAND', 'Name the format of the input with --from.');
  const type = dictionary.format === 'xml' && !/\.(xsd|dtd)$/i.test(path) ? 'dictionary' : undefined;
  const input = { ...sides.written(formats.get(format), flags.in), structureFile: { path, type } };
  return templateFromStructure(structure, input, output(formats.get(format)), options);
}

/** The template for an EDI sample under `standard`, if the sample fits that and the flags still do. */
async function withStandard(
  path: string,
  input: TemplateSide,
  output: TemplateSide,
  options: StarterOptions & RunOptions,
): Promise<TemplateDocument | undefined> {
  const warnings: Diagnostic[] = [];
  const side = { ...input, structureFile: { path: 'standard' } };
  try {
    const onWarning = (warning: Diagnostic): void => void warnings.push(warning);
    const document = await templateFromSample(createReadStream(path), side, output, { ...options, onWarning });
    if (warnings.some(({ code }) => code.startsWith('EDI_'))) return undefined;
    for (const warning of warnings) options.onWarning?.(warning);
    return document;
  } catch (error) {
    // What is wrong whatever the dictionary is met again without it.
    if (error instanceof TransloomError) return undefined;
    throw error;
  }
}

/** What `transloom init` does. */
export async function init(path: string, flags: InitFlags): Promise<void> {
  const warnings = new Warnings(flags);
  const target = formats.get(flags.to);
  const sides = await Sides.load(flags, warnings.onLoadWarning);
  const options = { ...runOptionsOf(flags), rows: flags.rows, onWarning: warnings.onWarning };
  const output = (from: Format): TemplateSide => {
    sides.checkUsed(from, target);
    return sides.written(target, flags.out);
  };
  const sample = Input.open(path);
  let document: TemplateDocument;
  try {
    if (path !== '-' && detectDictionaryKind(await sample.head()))
      document = await fromStructure(path, output, sides, flags, options);
    else {
      const format = await sides.formatOf(sample, target);
      const [from, to] = [sides.written(format, flags.in), output(format)];
      const settings = { ...options, file: sample.name };
      const mayChoose =
        format.dictionary === 'edi' &&
        !from.structureFile &&
        path !== '-' &&
        statSync(path, { throwIfNoEntry: false })?.isFile();
      document =
        (mayChoose ? await withStandard(path, from, to, settings) : undefined) ??
        (await templateFromSample(sample.chunks(), from, to, settings));
      if (path !== '-') document.sample = { path };
    }
  } finally {
    sample.close();
  }
  await compileTemplate(document, { limits: flags.limit });
  warnings.finish();

  const folder = isStandardOutput(flags.output) ? '.' : dirname(flags.output);
  for (const side of [document.input, document.output]) side.structureFile = rebased(side.structureFile, folder);
  await writeOutput(flags.output, formatTemplate({ ...document, sample: rebased(document.sample, folder) }));
}
