import { pipeline } from 'node:stream/promises';
import { errors, type TemplateDocument, type TemplateSide } from '@transloom/gxp-document';
import { loadInput } from '@transloom/gxp-sides';
import { createStageStream, type RunOptions, type Structure } from '@transloom/stream-core';
import type { StarterOptions } from './options.js';

type Sample = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A first template, with explicit contexts: a copy of the whole structure, or for CSV one row for each record. */
export async function templateFromStructure(
  structure: Structure,
  input: TemplateSide,
  output: TemplateSide,
  options: StarterOptions = {},
): Promise<TemplateDocument> {
  const { startMapping } = await import('./start-mapping.js');
  return { input, output, mapping: await startMapping(structure, undefined, { input, output }, options) };
}

/** Fails instead of ending, since a reader that is ended takes half a record for a whole one. */
async function* brokenOff(sample: Sample, file: string | undefined): AsyncGenerator<Uint8Array> {
  yield* sample;
  throw errors.error('TEMPLATE_NO_START', 'The start of the sample holds no data.', { file });
}

/** As `templateFromStructure`, for what a sample holds. The sample is streamed, so it may be large. */
export async function templateFromSample(
  sample: Sample,
  input: TemplateSide,
  output: TemplateSide,
  options: StarterOptions & RunOptions = {},
): Promise<TemplateDocument> {
  const [{ checkFit, isJson, startMapping }, { survey }] = await Promise.all([
    import('./start-mapping.js'),
    import('./survey.js'),
  ]);
  const { reader, format, structure: allowed } = await loadInput(input, options);
  const seen = survey(isJson(format));
  const stream = createStageStream({ reader, writer: () => seen }, options).resume();
  await pipeline(options.isPartial ? brokenOff(sample, options.file) : sample, stream).catch((error: unknown) => {
    if (!options.isPartial || !seen.structure().name) throw error;
  });
  const mapping = await startMapping(seen.structure(), seen.findings, { input, output }, options);
  if (allowed) checkFit(mapping, allowed, options.file);
  return { input, output, mapping };
}
