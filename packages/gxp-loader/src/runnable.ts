import { Duplex, pipeline, type Transform } from 'node:stream';
import { errors, type TemplateDocument } from '@transloom/gxp-document';
import {
  filesWriter,
  type LoadedInput,
  type LoadedOutput,
  type Loading,
  type OpenLookups,
  openSample,
} from '@transloom/gxp-sides';
import type { CompiledMapping } from '@transloom/mapping-core';
import { rejectingStages, takeRejectOptions } from '@transloom/rejects';
import { createStageStream, resolveLimits, runStages, type Stages, type Writer } from '@transloom/stream-core';
import { unpackFiles } from '@transloom/stream-core/internal';
import { InputContent } from './input-content.js';
import { obstacleOf, rejectingJob } from './rejecting.js';
import type { Template, TemplateRunOptions } from './template.js';

/** With `packFiles`, which only the runner sets, the files that groups name come as one stream for `unpackFiles`. */
type PackingRunOptions = TemplateRunOptions & { packFiles?: boolean };

/** The parts of a template that has no mistakes. */
interface Parts {
  document: TemplateDocument;
  input: LoadedInput;
  output: LoadedOutput;
  mapping: CompiledMapping;
  openLookups: OpenLookups;
}

/** Gives checked parts their ways to run. */
export function makeRunnable(parts: Parts, loading: Loading): Template {
  const { document, input, output, mapping } = parts;
  const baseDirectory = loading.options.directory;
  const limits = loading.options.limits && resolveLimits(loading.options.limits);
  const withLimits = (options?: TemplateRunOptions): TemplateRunOptions | undefined =>
    limits ? { ...options, limits: resolveLimits(options?.limits, limits) } : options;

  const namesFiles = mapping.fileGroups.length > 0;
  const adapter =
    (packFiles: boolean | undefined) =>
    (writer: Writer): Writer =>
      packFiles && namesFiles ? filesWriter(writer, output.format, mapping.fileGroups) : writer;

  function stages(given: PackingRunOptions = {}): Stages {
    const [rejects, options] = takeRejectOptions(given);
    if (!rejects) return plainStages(options);
    const { packFiles } = options;
    const stagesOf = (own: TemplateRunOptions): Stages => plainStages({ ...own, packFiles });
    // A wrong option fails now, as it does without rejects.
    stagesOf(options);
    const job = rejectingJob(parts, loading.formats, options, stagesOf, adapter(packFiles));
    return rejectingStages(job, { ...options, ...rejects });
  }

  function plainStages({ packFiles, ...options }: PackingRunOptions): Stages {
    const content = mapping.readsInputContent
      ? new InputContent(input.options.encoding as string | undefined, options.limits)
      : undefined;
    const mapper = mapping.processor({
      baseDirectory,
      ...options,
      lookups: parts.openLookups(options),
      inputContent: content?.read,
    });
    return {
      reader: (/^(?:xml|jsonl?)$/.test(input.format.name) && output.watching?.(input.reader)) || input.reader,
      processors: [mapper],
      writer: adapter(packFiles)(output.writer),
      onInput: content?.add,
    };
  }

  function createStream(given?: PackingRunOptions): Transform {
    const options = withLimits(given);
    return createStageStream(stages(options), options);
  }

  return {
    document,
    namesFiles,
    input,
    output,
    rejectsObstacle: obstacleOf(mapping),
    stages: (options = {}) => plainStages(options),
    createStream,
    createFileStream(given) {
      if (!namesFiles)
        throw errors.error('TEMPLATE_NO_FILES', 'No group of this template has "file". Use createStream.');
      const writable = createStream({ ...given, packFiles: true, joinFiles: false });
      const readable = pipeline(writable, unpackFiles(given?.tempDirectory), () => undefined);
      return Duplex.from({ writable, readable });
    },
    async transform(data, given) {
      const options = withLimits(given);
      return (await runStages(stages(options), [data], options)).bytes;
    },
    explain: () => mapping.explain(),
    explainThreads: () => mapping.explainThreads(),
    openSample: () => Promise.resolve().then(() => openSample(document, input, loading)),
  };
}
