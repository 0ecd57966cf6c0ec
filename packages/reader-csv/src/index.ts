import type { Transform } from 'node:stream';
import {
  defineReader,
  getCharset,
  type ReaderDefinition,
  type RunOptions,
  type TreeNode,
} from '@transloom/stream-core';
import { withNumberMarks } from '@transloom/stream-core/internal';
import { checkDialect, type CsvReaderOptions, optionTable } from './options.js';
import { CsvReader } from './reader.js';

export { looksLikeCsv } from './detect.js';
export type { CsvReaderOptions } from './options.js';
export { csvStructure } from './table.js';

/** The CSV reader, for pipelines of fused stages. */
export const csvReader: ReaderDefinition<CsvReaderOptions> = defineReader({
  name: 'CSV reader',
  options: optionTable,
  stage(options) {
    checkDialect(options);
    if (options.encoding !== undefined) getCharset(options.encoding);
    return withNumberMarks(options, (sink, context) => new CsvReader(sink, context, options));
  },
});

/** A stream from CSV bytes to batches of events. */
export function createCsvReader(options?: CsvReaderOptions & RunOptions): Transform {
  return csvReader.createStream(options);
}

/** Reads a small CSV document into a tree. */
export function readCsv(input: Uint8Array | string, options?: CsvReaderOptions & RunOptions): TreeNode {
  return csvReader.read(input, options);
}
