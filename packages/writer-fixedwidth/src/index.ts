import type { Transform } from 'node:stream';
import { defineWriter, type WriteOptions, type WriterInput, type WriterDefinition } from '@transloom/stream-core';
import { resolveFormat } from '@transloom/syntax-fixedwidth';
import { stepsOf } from '@transloom/syntax-fixedwidth/internal';
import { type FixedWidthWriterOptions, optionTable } from './options.js';
import { offeredColumns } from './record-values.js';
import { FixedWidthWriter } from './writer.js';

export type { FixedWidthWriterOptions } from './options.js';

/** The outermost groups of a layout that has one kind of record. */
function groupNames(options: FixedWidthWriterOptions): Set<string | undefined> {
  const [record, another] = resolveFormat(options).root.records;
  const nested = record && !another ? offeredColumns(record).filter(({ path }) => path?.includes('/')) : [];
  return new Set(nested.map((column) => stepsOf(column)[0]?.name));
}

/** The fixed-width and CDF writer, for pipelines of fused stages. */
export const fixedWidthWriter: WriterDefinition<FixedWidthWriterOptions> = defineWriter({
  name: 'fixed-width writer',
  options: optionTable,
  objects(options) {
    const groups = groupNames(options);
    return {
      path: 'FixedWidth/Row',
      dateAdvice: 'Give the text that the column holds.',
      nodes(object, toNode) {
        const row = toNode(object);
        // A column holds a plain value, so keys that hold more name records and loops, or else a copybook's groups.
        return row.children?.some(({ name, children }) => children && !groups.has(name)) ? row.children : [row];
      },
    };
  },
  stage(options) {
    const format = resolveFormat(options);
    return (output, context) => new FixedWidthWriter(output, context, format, options);
  },
});

/** A stream from plain objects or batches of events to fixed-width bytes. */
export function createFixedWidthWriter(options: FixedWidthWriterOptions & WriteOptions): Transform {
  return fixedWidthWriter.createStream(options);
}

/** Writes a small tree, or an array of objects, as fixed-width records. */
export function writeFixedWidth(input: WriterInput, options: FixedWidthWriterOptions & WriteOptions): Buffer {
  return fixedWidthWriter.write(input, options);
}
