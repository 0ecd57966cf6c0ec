import type { Transform } from 'node:stream';
import {
  defineReader,
  getCharset,
  type ReaderDefinition,
  type RunOptions,
  type TreeNode,
} from '@transloom/stream-core';
import { numberMarkOptionTable, withNumberMarks } from '@transloom/stream-core/internal';
import { type JsonReaderOptions, startReading } from './reader.js';

export { looksLikeJson, looksLikeJsonLines } from './detect.js';
export type { JsonReaderOptions } from './reader.js';

/** The JSON reader, for pipelines of fused stages. */
export const jsonReader: ReaderDefinition<JsonReaderOptions> = defineReader<JsonReaderOptions>({
  name: 'JSON reader',
  options: {
    lines: { type: 'boolean', description: 'Read JSON Lines: any number of values, each an Item.', default: false },
    encoding: { type: 'string', description: 'The text encoding.', default: 'utf-8' },
    ...numberMarkOptionTable,
  },
  stage(options) {
    if (options.encoding !== undefined) getCharset(options.encoding);
    return withNumberMarks(options, (sink, context) => startReading(sink, context, options));
  },
});

/** A stream from JSON bytes to batches of events. */
export function createJsonReader(options?: JsonReaderOptions & RunOptions): Transform {
  return jsonReader.createStream(options);
}

/** Reads a small JSON document into a tree. */
export function readJson(input: Uint8Array | string, options?: JsonReaderOptions & RunOptions): TreeNode {
  return jsonReader.read(input, options);
}
