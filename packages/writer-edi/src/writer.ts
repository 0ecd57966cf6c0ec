import type { Transform } from 'node:stream';
import { defineWriter, type RunOptions, type TreeNode, type WriterDefinition } from '@transloom/stream-core';
import { EdiStage } from './edi-stage.js';
import { type EdiWriterOptions, optionTable, resolveSettings } from './options.js';

/** The writer of X12, HIPAA, EDIFACT and HL7 v2, for registries and for joining stages by hand. */
export const ediWriter: WriterDefinition<EdiWriterOptions> = defineWriter({
  name: 'EDI writer',
  options: optionTable,
  stage(options: EdiWriterOptions) {
    const settings = resolveSettings(options);
    return (output, context) => new EdiStage(settings, output, context);
  },
});

/** A stream from batches of events to EDI bytes. */
export function createEdiWriter(options?: EdiWriterOptions & RunOptions): Transform {
  return ediWriter.createStream(options);
}

/** The EDI for a small tree. */
export function writeEdi(tree: TreeNode, options?: EdiWriterOptions & RunOptions): Buffer {
  return ediWriter.write(tree, options);
}
