import type { Transform } from 'node:stream';
import { defineWriter, type RunOptions, type TreeNode, type WriterDefinition } from '@transloom/stream-core';
import { type CsvWriterOptions, optionTable, resolveOptions } from './options.js';
import { CsvWriter } from './writer.js';

export type { CsvWriterOptions } from './options.js';

/** The CSV writer, for pipelines of fused stages. */
export const csvWriter: WriterDefinition<CsvWriterOptions> = defineWriter({
  name: 'CSV writer',
  options: optionTable,
  stage(options) {
    const settings = resolveOptions(options);
    return (output, context) => new CsvWriter(output, context, settings);
  },
});

/** A stream from batches of events to CSV bytes. */
export function createCsvWriter(options?: CsvWriterOptions & RunOptions): Transform {
  return csvWriter.createStream(options);
}

/** Writes a small tree as CSV. */
export function writeCsv(tree: TreeNode, options?: CsvWriterOptions & RunOptions): Buffer {
  return csvWriter.write(tree, options);
}
