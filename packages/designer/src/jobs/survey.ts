import { type FileReference, formats, loadInput, type LoadedInput, type TemplateSide } from '@transloom/gxp-loader';
import { inferStructure } from '@transloom/mapping-core';
import { type EventStage, runStages, type Structure, TransloomError, type TreeNode } from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import { problemsOf } from '../problem.js';
import type { ProjectFolder } from '../project/folder.js';
import type { Problem, RequestOf, ResponseOf, StructureNode } from '../protocol.js';
import { excerptOf, loadOptionsFor, resolveReference } from './loading.js';
import { addFacts } from './sample-facts.js';
import { toGraph } from './structure-graph.js';

/** The input tree is learnt from this much of a sample. The preview runs all of it. */
export const SURVEYED_BYTES = 8 * 1024 * 1024;
/** Qualifiers and lists are learnt from this many of its segments or records. */
const KEPT_NODES = 30_000;

interface Survey {
  seen?: Structure;
  /** The start of the sample. */
  tree?: TreeNode;
  /** What the reader said that each container can hold, by its path. */
  declared: Map<string, Set<Structure>>;
  problems: Problem[];
}

async function survey(
  { reader }: LoadedInput,
  bytes: Buffer,
  file: string,
  { limits }: ProjectFolder,
): Promise<Survey> {
  const inference = inferStructure();
  const found: Survey = { declared: new Map(), problems: [] };
  const paths: string[] = [];
  const open: TreeNode[] = [];
  let kept = 0;
  const keep = (node: TreeNode): TreeNode => {
    found.tree ??= node.kind ? undefined : node;
    if (kept++ < KEPT_NODES) open.at(-1)?.children?.push(node);
    return node;
  };
  const stage: EventStage = {
    open(node) {
      const path = `${paths.at(-1) ?? ''}/${node.name}`;
      if (node.structure) found.declared.set(path, (found.declared.get(path) ?? new Set()).add(node.structure));
      paths.push(path);
      inference.open(node);
      open.push(keep({ ...node, children: [...(node.children ?? [])] }));
    },
    node: (node) => inference.node(keep(node)),
    close() {
      paths.pop();
      open.pop();
      inference.close();
    },
    end: ignore,
  };
  await runStages({ reader, writer: () => stage }, [bytes], { file, limits, onWarning: ignore, onFault: ignore }).catch(
    (error: unknown) => {
      if (bytes.length < SURVEYED_BYTES) found.problems = problemsOf(error);
    },
  );
  const seen = inference.structure();
  return seen.name ? { ...found, seen } : found;
}

/** A structure file that is no dictionary or schema is a document of the right shape. */
function shapeSample(side: TemplateSide, input: LoadedInput): FileReference | undefined {
  const takesSample = (formats.get(side.format).dictionary ?? 'xml') === 'xml';
  return takesSample && !input.structure ? side.structureFile : undefined;
}

/** The tree of one side: what its dictionary, schema or structure file allows, with the sample's values. */
export async function describeInput(
  { path, side, sample }: RequestOf<'structure'>,
  project: ProjectFolder,
): Promise<ResponseOf<'structure'>> {
  const problems: Problem[] = [];
  const read = async (
    file: FileReference | undefined,
  ): Promise<(Survey & { bytes: Buffer; encoding: unknown }) | undefined> => {
    if (!file) return undefined;
    try {
      const bytes = await project.head(resolveReference(project, path, file.path), SURVEYED_BYTES);
      const encoding = input.options.encoding ?? (/^utf-?8$/i.test(file.encoding ?? '') ? undefined : file.encoding);
      const decoding =
        encoding === input.options.encoding
          ? input
          : await loadInput(side, { ...options, readerOptions: { encoding } });
      const found = await survey(decoding, bytes, file.path, project);
      problems.push(...found.problems);
      return { ...found, bytes, encoding };
    } catch (error) {
      problems.push(...problemsOf(error));
      return undefined;
    }
  };
  const options = loadOptionsFor(project, path);
  const input = await loadInput(side, options);
  const shapeFile = shapeSample(side, input);
  const found = await read(sample);
  const shape = shapeFile?.path === sample?.path ? undefined : await read(shapeFile);
  const narrow = (at: string): Structure | undefined => {
    const [only, other] = found?.declared.get(at) ?? [];
    return other ? undefined : only;
  };
  const nodes = toGraph([input.structure ?? shape?.seen, found?.seen], narrow);
  addFacts(nodes, found?.tree, input.options.dictionary);
  return { nodes, problems, sample: found && excerptOf(found.bytes, found.encoding) };
}

/** The nodes of a side that must read without a problem. With a sample, only what that has is among their children. */
export async function readStructure(request: RequestOf<'structure'>, project: ProjectFolder): Promise<StructureNode[]> {
  const { nodes, problems } = await describeInput(request, project);
  if (problems[0]) throw new TransloomError({ ...problems[0], kind: 'data' });
  return request.sample
    ? nodes.map((node) => ({ ...node, children: node.children.filter((child) => nodes[child]?.inSample) }))
    : nodes;
}
