import type { Transform } from 'node:stream';
import { defineWriter, type RunOptions, type TreeNode, type WriterDefinition } from '@transloom/stream-core';
import { type JsonWriterOptions, optionTable } from './options.js';
import { JsonWriter } from './writer.js';

export type { JsonWriterOptions } from './options.js';

/** The JSON writer, for pipelines of fused stages. */
export const jsonWriter: WriterDefinition<JsonWriterOptions> = defineWriter({
  name: 'JSON writer',
  options: optionTable,
  stage: (options) => (output, context) => new JsonWriter(output, context, options),
});

/** A stream from batches of events to JSON bytes. */
export function createJsonWriter(options?: JsonWriterOptions & RunOptions): Transform {
  return jsonWriter.createStream(options);
}

/** Writes a small tree as JSON. */
export function writeJson(tree: TreeNode, options?: JsonWriterOptions & RunOptions): Buffer {
  return jsonWriter.write(tree, options);
}
