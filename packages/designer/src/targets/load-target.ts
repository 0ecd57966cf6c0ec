import type { EdiDictionary, EdiStandard } from '@transloom/dictionary-model';
import { loadDictionaryReference } from '@transloom/ebix-archive';
import { type FileReference, type FormatParameter, formats, loadInput } from '@transloom/gxp-loader';
import { excerptOf, loadOptionsFor, resolveReference } from '../jobs/loading.js';
import { fromGraph } from '../jobs/structure-graph.js';
import { readStructure } from '../jobs/survey.js';
import type { ProjectFolder } from '../project/folder.js';
import type { RequestOf, ResponseOf } from '../protocol.js';
import { csvTarget } from './csv-target.js';
import { type EdiTarget, ediTarget } from './edi-target.js';
import { formOfExample } from './forms.js';
import { jsonSchemaTarget, parseJsonSchema } from './json-schema.js';
import { outlineOf } from './outline.js';
import { allNodes, listTarget, type Target } from './target.js';
import { addSchemaForms } from './xml-forms.js';

const CSV_BYTES = 256 * 1024;
const SCHEMA_BYTES = 8 * 1024 * 1024;

/** With a `sample`, the target has only what that has. */
type Request = RequestOf<'target'> & { sample?: FileReference };

export interface LoadedTarget extends Partial<Omit<EdiTarget, 'root'>> {
  root: Target;
  /** What the writer needs to be told, to write as the structure file is written. */
  parameters?: FormatParameter[];
}

async function fromText({ path, side }: Request, project: ProjectFolder): Promise<LoadedTarget | undefined> {
  const { name } = formats.get(side.format);
  const file = side.structureFile;
  if (!file || !['csv', 'json', 'jsonl'].includes(name)) return undefined;
  const most = name === 'csv' ? CSV_BYTES : SCHEMA_BYTES;
  const bytes = await project.head(resolveReference(project, path, file.path), most);
  if (name !== 'csv') {
    const schema = parseJsonSchema(bytes.toString());
    return schema && { root: jsonSchemaTarget(schema, name === 'jsonl') };
  }
  const whole = bytes.length < most ? bytes : bytes.subarray(0, bytes.lastIndexOf('\n') + 1);
  const { root, delimiter } = csvTarget(excerptOf(whole, file.encoding).text);
  const value = delimiter === '\t' ? String.raw`\t` : delimiter;
  return { root, parameters: delimiter === ',' ? undefined : [{ name: 'delimiter', value }] };
}

async function fromDictionary(request: Request, project: ProjectFolder): Promise<LoadedTarget | undefined> {
  const { path, side, sample } = request;
  if (sample) return undefined;
  const { format, options, structure } = await loadInput(side, loadOptionsFor(project, path));
  if (format.dictionary === 'edi' && options.dictionary)
    return ediTarget(options.dictionary as EdiDictionary, options.standard as EdiStandard, request);
  if (format.dictionary !== 'xml' || !structure || !side.structureFile) return undefined;
  const file = project.locate(resolveReference(project, path, side.structureFile.path));
  const dictionary = await loadDictionaryReference(file, { ...project.dictionaryOptions(), format: 'xml' });
  addSchemaForms(structure, dictionary);
  return { root: structure };
}

async function fromReader(request: Request, project: ProjectFolder): Promise<LoadedTarget | undefined> {
  const structure = fromGraph(await readStructure(request, project), 0);
  if (!structure) return undefined;
  const root = outlineOf(structure, formats.get(request.side.format));
  const all = [...allNodes(root)];
  // The writer of a dictionary's format gives its numbers their shape.
  if (!formats.get(request.side.format).dictionary?.match(/fixed|idoc|swift/))
    for (const node of all) node.form = formOfExample(node.example, node.type);
  const named = /^(?:builtin|standard):(\d{3}|[A-Z]+)/.exec(request.side.structureFile?.path ?? '')?.[1];
  return { root, type: named ?? all.find(({ name }) => name === 'ST01' || name === 'UNH02_01')?.example };
}

/** What an output's structure file says, whether that is a dictionary, a schema or a document of the right shape. */
export async function loadTarget(given: Request, project: ProjectFolder): Promise<LoadedTarget | undefined> {
  // A writer's options mean nothing to the reader that knows the structure.
  const request = { ...given, side: { ...given.side, parameters: [] } };
  if (!request.side.structureFile && !request.sample) return undefined;
  return (await fromText(request, project)) ?? (await fromDictionary(request, project)) ?? fromReader(request, project);
}

export async function describeTarget(
  request: RequestOf<'target'>,
  project: ProjectFolder,
): Promise<ResponseOf<'target'>> {
  // The union of all standard layouts would say little of any node, and take seconds.
  const isVague = request.side.structureFile?.path === 'standard' && request.type === undefined;
  const target = isVague ? undefined : await loadTarget(request, project);
  return { nodes: target ? listTarget(target.root) : [], version: target?.version, versions: target?.versions ?? [] };
}
