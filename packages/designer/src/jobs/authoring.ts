import { posix } from 'node:path';
import { isDictionaryName } from '@transloom/dictionary-io';
import { loadDictionaryReference } from '@transloom/ebix-archive';
import {
  type FileReference,
  formats,
  templateFromSample,
  templateFromStructure,
  type TemplateSide,
} from '@transloom/gxp-loader';
import { group, groupFromStructure, type GroupRule } from '@transloom/mapping-core';
import { type Diagnostic, type Structure } from '@transloom/stream-core';
import { recogniseForeignFile } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { ProjectFolder } from '../project/folder.js';
import { kindOf } from '../project/listing.js';
import type { NewTemplate, RequestOf, ResponseOf, StructureNode } from '../protocol.js';
import { withKnownValues } from '../targets/known-values.js';
import { loadTarget, type LoadedTarget } from '../targets/load-target.js';
import { unmappedRules } from '../targets/unmapped-rules.js';
import { loadOptionsFor, resolveReference } from './loading.js';
import { fromGraph } from './structure-graph.js';
import { readStructure, SURVEYED_BYTES } from './survey.js';

const DETECTED_BYTES = 16 * 1024;

/** The roots that writers expect. */
const ROOTS: Record<string, string> = { fixedwidth: 'FIXED_WIDTH', jsonl: 'JSON', xml: 'Root', html: 'html' };

function present<Found>(found: Found | undefined): Found {
  if (found) return found;
  throw errors.error(
    'DESIGNER_CANNOT_EDIT',
    'There is no structure to copy. Choose a sample, a schema or a dictionary.',
  );
}

const structureOf = (nodes: StructureNode[], index = 0): Structure => present(fromGraph(nodes, index));

export function copyStructure({ nodes, index, context }: RequestOf<'copyStructure'>): GroupRule {
  return groupFromStructure(structureOf(nodes, index), context);
}

function rulesOf({ root, type }: LoadedTarget, side: TemplateSide): GroupRule {
  const { name } = formats.get(side.format);
  // The columns of a CSV file stand whether or not they have values.
  return withKnownValues(unmappedRules(root, { keepsAll: name === 'csv', isTyped: name.startsWith('json') }), type);
}

/** Rules without values for all that an output can hold. */
export async function outputRules(request: RequestOf<'outputRules'>, project: ProjectFolder): Promise<GroupRule> {
  return rulesOf(present(await loadTarget(request, project)), request.side);
}

function emptyOutput(format: string): GroupRule {
  const record = { csv: 'Row', jsonl: 'Item' }[format];
  return group(ROOTS[format] ?? format.toUpperCase(), record ? [group(record, [])] : []);
}

/** The dictionary `standard`, if it describes the sample's messages. */
async function standardFor(
  request: RequestOf<'structure'>,
  project: ProjectFolder,
): Promise<FileReference | undefined> {
  if (formats.get(request.side.format).dictionary !== 'edi' || !request.sample) return undefined;
  const structureFile = { path: 'standard' };
  const nodes = await readStructure({ ...request, side: { ...request.side, structureFile } }, project).catch(() => []);
  const isDescribed = ({ name, description, inSample }: StructureNode): boolean =>
    inSample === true &&
    (name.startsWith('Loop_') || (/^(Transaction|Message)$/.test(name) && description !== undefined));
  return nodes.some(isDescribed) && !nodes.some(({ ruledOut }) => ruledOut) ? structureFile : undefined;
}

/** The format that a dictionary or schema is for. */
async function formatFor(structure: string, project: ProjectFolder): Promise<string | undefined> {
  const reference = isDictionaryName(structure) ? structure : project.locate(structure);
  const dictionary = await loadDictionaryReference(reference, project.dictionaryOptions()).catch(() => undefined);
  if (dictionary?.format === 'edi') return dictionary.transactionSets[0]?.standard;
  return dictionary?.format === 'fixedwidth' && dictionary.root === 'CDF' ? 'cdf' : dictionary?.format;
}

async function detectFormat(
  { sample, inputStructure = 'standard' }: NewTemplate,
  project: ProjectFolder,
): Promise<string> {
  const head = sample === undefined ? undefined : await project.head(sample, DETECTED_BYTES);
  const seen = head && (await formats.detect(head, sample));
  const declared = ['standard', 'builtin'].includes(inputStructure)
    ? undefined
    : await formatFor(inputStructure, project);
  const foreign = head && declared === undefined && recogniseForeignFile(head);
  if (foreign) throw errors.error('DESIGNER_CANNOT_EDIT', foreign.reason);
  // One EDI dictionary may hold several standards, and fixed-width data can look like anything.
  const name = seen?.dictionary === 'edi' ? seen.name : (declared ?? seen?.name);
  if (name !== undefined) return name;
  throw errors.error(
    'DESIGNER_CANNOT_EDIT',
    `${sample === undefined ? 'There is no sample' : 'The sample does not show its format'}. Choose the input format.`,
  );
}

/** The template that `transloom init` makes of the sample, or else of the input's structure. */
async function copyOfInput(
  { path, sample }: Pick<NewTemplate, 'path' | 'sample'>,
  input: TemplateSide,
  output: TemplateSide,
  project: ProjectFolder,
): Promise<ResponseOf<'newTemplate'>> {
  if (sample === undefined) {
    const structure = structureOf(await readStructure({ path, side: input }, project));
    return templateFromStructure(structure, input, output, { limits: project.limits });
  }
  const head = await project.head(sample, SURVEYED_BYTES);
  const isPartial = head.length === SURVEYED_BYTES;
  const warnings = isPartial
    ? [`Only the first ${SURVEYED_BYTES / 2 ** 20} MiB of ${sample} were read. What first appears later is not copied.`]
    : [];
  const onWarning = ({ code, reason }: Diagnostic): void => {
    // The preview shows those of the reader.
    if (code.startsWith('TEMPLATE_')) warnings.push(reason);
  };
  const options = { ...loadOptionsFor(project, path), file: sample, isPartial, onWarning, onFault: () => undefined };
  const document = await templateFromSample([head], input, output, options);
  return warnings.length > 0 ? { ...document, warnings } : document;
}

/** Where a copy of a sample's tree differs from the sample. */
export async function copyWarnings(
  { path, side, sample, toJson }: RequestOf<'copyWarnings'>,
  project: ProjectFolder,
): Promise<string[]> {
  const request = { path, sample: resolveReference(project, path, sample.path) };
  return (await copyOfInput(request, side, { format: toJson ? 'JSON' : 'XML' }, project)).warnings ?? [];
}

export async function newTemplate(request: NewTemplate, project: ProjectFolder): Promise<ResponseOf<'newTemplate'>> {
  const { path, inputStructure, outputStructure, outputFormat } = request;
  const refer = (file: string | undefined): FileReference | undefined =>
    file === undefined
      ? undefined
      : { path: isDictionaryName(file) ? file : posix.relative(posix.dirname(`/${path}`), `/${file}`) };
  const sample = refer(request.sample);
  const input: TemplateSide = { format: (request.inputFormat ?? (await detectFormat(request, project))).toUpperCase() };
  input.structureFile = refer(inputStructure) ?? (await standardFor({ path, side: input, sample }, project));

  const output: TemplateSide = { format: outputFormat.toUpperCase() };
  if (outputStructure === undefined) {
    // An empty template is made even if the sample does not read, since an option of that template may be the cure.
    if (!request.copyInput) return { input, output, sample, mapping: { root: emptyOutput(outputFormat) } };
    return { ...(await copyOfInput(request, input, output, project)), sample };
  }
  // These formats take only a dictionary as their structure file, but a sample can still give the output's nodes.
  const needsDictionary = (formats.get(outputFormat).dictionary ?? 'xml') !== 'xml';
  const isSample = !isDictionaryName(outputStructure) && (await kindOf(project, outputStructure)) === 'sample';
  const shape = needsDictionary && isSample ? refer(outputStructure) : undefined;
  output.structureFile = shape
    ? await standardFor({ path, side: output, sample: shape }, project)
    : refer(outputStructure);
  const target = present(await loadTarget({ path, side: output, sample: shape }, project));
  output.parameters = target.parameters;
  return { input, output, sample, mapping: { root: rulesOf(target, output) } };
}
