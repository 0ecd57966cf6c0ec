import type { Transform } from 'node:stream';
import { defineReader, type ReaderDefinition, type RunOptions, type TreeNode } from '@transloom/stream-core';
import { withNumberMarks } from '@transloom/stream-core/internal';
import { EdiStage, resolveSettings } from './edi-stage.js';
import { type EdiReaderOptions, optionTable } from './options.js';
import { TreeTarget } from './segments/tree-target.js';

/** The reader of X12, HIPAA, EDIFACT and HL7 v2, for registries and for joining stages by hand. */
export const ediReader: ReaderDefinition<EdiReaderOptions> = defineReader({
  name: 'EDI reader',
  options: optionTable,
  stage(options: EdiReaderOptions) {
    const settings = resolveSettings(options);
    return withNumberMarks(
      options,
      (sink, context) => new EdiStage(settings, (standard, warn) => new TreeTarget(standard, sink, warn), context),
    );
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
