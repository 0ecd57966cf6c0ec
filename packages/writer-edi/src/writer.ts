import type { Transform } from 'node:stream';
import { defineWriter, type WriteOptions, type WriterDefinition, type WriterInput } from '@transloom/stream-core';
import { eventsTo } from '@transloom/stream-core/internal';
import { EdiStage } from './edi-stage.js';
import { objectForm } from './objects.js';
import { type EdiWriterOptions, optionTable, resolveSettings } from './options.js';
import { ValidOutput } from './valid-output.js';

/** The writer of X12, HIPAA, EDIFACT and HL7 v2, for registries and for joining stages by hand. */
export const ediWriter: WriterDefinition<EdiWriterOptions> = defineWriter({
  name: 'EDI writer',
  options: optionTable,
  objects: objectForm,
  stage(options: EdiWriterOptions) {
    const settings = resolveSettings(options);
    return (output, context) => {
      if (!options.validateFirst) return new EdiStage(settings, output, context);
      const held = new ValidOutput(output, context);
      const stage = new EdiStage(settings, held, held.context);
      return {
        ...eventsTo(stage),
        end() {
          stage.end();
          held.end();
        },
        pump: () => held.pump(),
      };
    };
  },
});

/** A stream from messages as plain objects, or from batches of events, to EDI bytes. */
export function createEdiWriter(options?: EdiWriterOptions & WriteOptions): Transform {
  return ediWriter.createStream(options);
}

/** The EDI for a small tree, or for an array of messages. */
export function writeEdi(input: WriterInput, options?: EdiWriterOptions & WriteOptions): Buffer {
  return ediWriter.write(input, options);
}
