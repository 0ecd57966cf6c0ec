import type { Transform } from 'node:stream';
import { defineWriter, type RunOptions, type TreeNode, type WriterDefinition } from '@transloom/stream-core';
import { resolveFormat } from '@transloom/syntax-fixedwidth';
import { type FixedWidthWriterOptions, optionTable } from './options.js';
import { FixedWidthWriter } from './writer.js';

export type { FixedWidthWriterOptions } from './options.js';

/** The fixed-width and CDF writer, for pipelines of fused stages. */
export const fixedWidthWriter: WriterDefinition<FixedWidthWriterOptions> = defineWriter({
  name: 'fixed-width writer',
  options: optionTable,
  stage(options) {
    const format = resolveFormat(options);
    return (output, context) => new FixedWidthWriter(output, context, format, options);
  },
});

/** A stream from batches of events to fixed-width bytes. */
export function createFixedWidthWriter(options: FixedWidthWriterOptions & RunOptions): Transform {
  return fixedWidthWriter.createStream(options);
}

/** Writes a small tree as fixed-width records. */
export function writeFixedWidth(tree: TreeNode, options: FixedWidthWriterOptions & RunOptions): Buffer {
  return fixedWidthWriter.write(tree, options);
}
