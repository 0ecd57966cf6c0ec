import type { Transform } from 'node:stream';
import { defineReader, type ReaderDefinition, type RunOptions, type TreeNode } from '@transloom/stream-core';
import { EventCollector, withNumberMarks } from '@transloom/stream-core/internal';
import { LiteralsRead } from '@transloom/syntax-edi/internal';
import { EdiStage, resolveSettings } from './edi-stage.js';
import { type EdiReaderOptions, optionTable } from './options.js';
import { TreeTarget } from './segments/tree-target.js';

/** The reader of X12, HIPAA, EDIFACT and HL7 v2, for registries and for joining stages by hand. */
export const ediReader: ReaderDefinition<EdiReaderOptions> = defineReader({
  name: 'EDI reader',
  options: optionTable,
  stage(options: EdiReaderOptions) {
    const settings = resolveSettings(options);
    return withNumberMarks(options, (sink, context) => {
      const literals = LiteralsRead.of(context);
      if (!(sink instanceof EventCollector)) literals.keepApart();
      return new EdiStage(settings, (standard, warn) => new TreeTarget(standard, sink, warn, literals), context);
    });
  },
});

/** A stream from EDI bytes to batches of events. */
export function createEdiReader(options?: EdiReaderOptions & RunOptions): Transform {
  return ediReader.createStream(options);
}

/** The tree of a small EDI document. */
export function readEdi(input: Uint8Array | string, options?: EdiReaderOptions & RunOptions): TreeNode {
  return ediReader.read(input, options);
}
