import type { Transform } from 'node:stream';
import { expectDictionary, type FixedWidthDictionary } from '@transloom/dictionary-model';
import {
  defineReader,
  type ReaderDefinition,
  type RunOptions,
  type Structure,
  type TreeNode,
} from '@transloom/stream-core';
import { withNumberMarks } from '@transloom/stream-core/internal';
import { compileLayout, resolveFormat, type ShapeOptions } from '@transloom/syntax-fixedwidth';
import { type FixedWidthReaderOptions, optionTable } from './options.js';
import { FixedWidthReader } from './reader.js';

export type { FixedWidthReaderOptions } from './options.js';

/** The fixed-width and CDF reader, for pipelines of fused stages. */
export const fixedWidthReader: ReaderDefinition<FixedWidthReaderOptions> = defineReader({
  name: 'fixed-width reader',
  options: optionTable,
  stage(options) {
    const format = resolveFormat(options);
    return withNumberMarks(options, (sink, context) => new FixedWidthReader(sink, context, format, options));
  },
});

/** A stream from fixed-width bytes to batches of events. */
export function createFixedWidthReader(options: FixedWidthReaderOptions & RunOptions): Transform {
  return fixedWidthReader.createStream(options);
}

/** Reads a small fixed-width file into a tree. */
export function readFixedWidth(input: Uint8Array | string, options: FixedWidthReaderOptions & RunOptions): TreeNode {
  return fixedWidthReader.read(input, options);
}

/** What a file of this layout reads into, from the root. */
export function fixedWidthStructure(dictionary: FixedWidthDictionary, options?: ShapeOptions): Structure {
  return compileLayout(expectDictionary(dictionary, 'fixedwidth'), undefined, options).root.structure;
}
