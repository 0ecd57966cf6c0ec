import { pipeline } from 'node:stream/promises';
import {
  checkTemplate,
  compileTemplate,
  formats,
  formatTemplate,
  type LoadOptions,
  loadFunctions,
  parseTemplate,
  type Template,
  type TemplateDocument,
} from '@transloom/gxp-loader';
import { type FunctionDescription, group, languageFunctions, type Logger } from '@transloom/mapping-core';
import { createStageStream, type Processor } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { ProblemLog, problemsOf, toProblem } from '../problem.js';
import { MAX_FILE_BYTES, type ProjectFolder } from '../project/folder.js';
import type { Draft, Preview, Problem, RequestOf } from '../protocol.js';
import { checkOutput } from './check-output.js';
import { excerptOf, loadOptionsFor, resolveReference } from './loading.js';
import { leavesNamed, setAside } from './set-aside.js';
import { ValueRecorder } from './value-recorder.js';

function tee(recorder: ValueRecorder): Processor {
  return (sink) => ({
    open: (node) => [recorder, sink].forEach((each) => each.open(node)),
    node: (node) => [recorder, sink].forEach((each) => each.node(node)),
    close: () => [recorder, sink].forEach((each) => each.close()),
    end: () => undefined,
  });
}

/** A run is tried again without each rule that stops it, this many times. */
const MOST_TRIES = 8;
/** Faults do not end a preview's output, since it shows them in place. */
const EDI_PREVIEW = { validate: false, validateFirst: false, lineEnd: 'lf' };

function writesEdi({ output }: TemplateDocument): boolean {
  try {
    return formats.get(output.format).dictionary === 'edi';
  } catch {
    // A module may bring the format. If none does, compiling says so.
    return false;
  }
}

interface Attempt {
  run: NonNullable<Preview['run']>;
  bytes: Buffer;
  /** What ended the run. */
  failure?: unknown;
}

async function run(template: Template, log: ProblemLog, { limits }: ProjectFolder): Promise<Attempt> {
  const started = performance.now();
  const recorder = new ValueRecorder();
  const note = (message: string): void => log.add(toProblem(errors.diagnostic('DESIGNER_NOTE', message), 'info'));
  const logger: Logger = { debug: note, info: note, warn: note, error: note };
  const chunks: Buffer[] = [];
  let size = 0;
  let failure: unknown;
  try {
    const { file, stream } = await template.openSample();
    const options = { file, limits, onWarning: log.onWarning, onFault: log.onFault };
    const stages = template.stages({ ...options, logger, joinFiles: true, onTrace: recorder.onTrace });
    const processors = [...(stages.processors ?? []), tee(recorder)];
    await pipeline(
      stream,
      createStageStream({ ...stages, processors }, options),
      async (output: AsyncIterable<Buffer>) => {
        for await (const chunk of output) {
          if (size <= MAX_FILE_BYTES) chunks.push(chunk);
          size += chunk.length;
        }
      },
    );
  } catch (error) {
    log.fail((failure = error));
  }
  const bytes = Buffer.concat(chunks);
  const output = excerptOf(bytes, template.output.options.encoding);
  const milliseconds = Math.round(performance.now() - started);
  return { run: { output, values: recorder.values(), milliseconds, failed: log.hasErrors }, bytes, failure };
}

/** Compiles a template, if need be without the rules that have mistakes. Those go to `mistakes`. */
async function compileMended(document: TemplateDocument, options: LoadOptions, mistakes: Problem[]): Promise<Template> {
  for (let tries = 1; ; tries++) {
    try {
      return await compileTemplate(document, options);
    } catch (error) {
      // Unlike the error, these say which stretch of which property is wrong.
      const problems = await checkTemplate(document, { ...options, onWarning: () => undefined });
      const mended = tries < MOST_TRIES ? setAside(document.mapping, problems) : [];
      if (problems.length === 0) throw error;
      // A mistake outside the rules, such as a module that may not run, stays, and may be the cause of the others.
      if (mended.length === 0 || problems.some(({ ruleIndexes }) => !ruleIndexes))
        throw errors.error('DESIGNER_CANNOT_EDIT', 'The template has mistakes.', {}, { problems });
      // Later ones only follow from what was left out.
      if (tries === 1)
        for (const problem of mended) mistakes.push({ ...toProblem(problem, 'error'), isSetAside: true });
    }
  }
}

/** A line in the template is one of the file as it was opened, which editing has since moved. */
function withoutTemplatePlace(problem: Problem, path: string): Problem {
  return problem.location.file === path ? { ...problem, place: '' } : problem;
}

export async function preview({ path, document, trusted }: Draft, project: ProjectFolder): Promise<Preview> {
  let log = new ProblemLog();
  const mistakes: Problem[] = [];
  const result: Omit<Preview, 'problems'> = { groups: [] };
  try {
    const options = loadOptionsFor(project, path, trusted);
    const draft = structuredClone(document);
    const writerOptions = writesEdi(document) ? EDI_PREVIEW : undefined;
    for (let tries = 1; ; tries++) {
      log = new ProblemLog();
      const template = await compileMended(draft, { ...options, writerOptions, onWarning: log.onWarning }, mistakes);
      // What runs here must also be fit to save.
      if (tries === 1) parseTemplate(formatTemplate(document), { file: path, limits: project.limits });
      result.groups = template.explain().filter(({ pass }) => pass === undefined);
      if (!document.sample) break;
      await project.find(resolveReference(project, path, document.sample.path));
      const { failure, bytes, ...attempt } = await run(template, log, project);
      const { output, values } = (result.run = attempt.run);
      if (failure === undefined) {
        const written = { bytes, text: output.text, values: values.root };
        if (bytes.length <= MAX_FILE_BYTES) log.supersede(await checkOutput(template, written, options));
        break;
      }
      const [problem] = problemsOf(failure);
      // SQL may change data, so it does not run twice.
      const mayRetry = tries < MOST_TRIES && !document.mapping.dataSources?.length;
      const leaves = mayRetry ? leavesNamed(draft.mapping, problem?.location.rule ?? '') : [];
      if (!problem || leaves.length === 0) break;
      for (const leaf of leaves) leaf.value = '';
      mistakes.push({ ...problem, isSetAside: true });
    }
  } catch (error) {
    log.fail(error);
  }
  return { ...result, problems: [...mistakes, ...log.list()].map((problem) => withoutTemplatePlace(problem, path)) };
}

export async function listFunctions(
  { path, modules }: RequestOf<'functions'>,
  project: ProjectFolder,
): Promise<FunctionDescription[]> {
  const side = { format: 'xml' };
  // The loader gives the SQL functions to a template that has a data source. Nothing connects to it.
  const document = {
    input: side,
    output: side,
    mapping: { root: group('Root', []), dataSources: [{ name: 'any', url: '' }] },
  };
  const options = loadOptionsFor(project, path, true);
  // The preview tells why a module does not load.
  const functions = await loadFunctions({ ...document, functionModules: modules }, options).catch(() =>
    loadFunctions(document, options),
  );
  const described = [...languageFunctions, ...functions].map(
    ({ name, aliases, keywords, category = 'Custom', description, parameters, overloads, examples }) => ({
      name: name.toUpperCase(),
      aliases,
      keywords,
      category,
      description,
      parameters,
      overloads,
      examples: examples?.map(({ expression, result }) => ({ expression, result })),
    }),
  );
  return [...new Map(described.map((each) => [each.name, each])).values()].sort((a, b) => a.name.localeCompare(b.name));
}
