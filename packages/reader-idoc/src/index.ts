import type { Transform } from 'node:stream';
import { expectDictionary } from '@transloom/dictionary-model';
import {
  defineReader,
  getCharset,
  type ReaderDefinition,
  type RunOptions,
  TextInput,
  type TreeNode,
} from '@transloom/stream-core';
import { withNumberMarks } from '@transloom/stream-core/internal';
import { Catalogue } from '@transloom/syntax-idoc';
import { IdocEvents } from './idoc-events.js';
import { RecordLines } from './lines.js';
import { type IdocReaderOptions, optionTable } from './options.js';

export type { IdocReaderOptions };
export { idocStructure } from './structure.js';

/** The IDoc flat file reader, for registries and fused pipelines. */
export const idocReader: ReaderDefinition<IdocReaderOptions> = defineReader<IdocReaderOptions>({
  name: 'IDoc reader',
  options: optionTable,
  stage(options) {
    const { encoding, dictionary } = options;
    if (encoding !== undefined) getCharset(encoding);
    const catalogue = dictionary && new Catalogue(expectDictionary(dictionary, 'idoc'));
    return withNumberMarks(options, (sink, context) => {
      const events = new IdocEvents(sink, context, options, catalogue);
      const lines = new RecordLines(context.limits, (text, line) => events.record(text, line));
      const input = new TextInput({ encoding, warn: (warning) => context.warn(warning) }, (text) => lines.write(text));
      return {
        write: (bytes) => input.write(bytes),
        end() {
          input.end();
          lines.endLine();
          events.end();
        },
      };
    });
  },
});

/** A stream from the bytes of an IDoc flat file, with any number of IDocs, to batches of events. */
export function createIdocReader(options?: IdocReaderOptions & RunOptions): Transform {
  return idocReader.createStream(options);
}

/** Reads a small IDoc flat file into a tree. */
export function readIdoc(input: Uint8Array | string, options?: IdocReaderOptions & RunOptions): TreeNode {
  return idocReader.read(input, options);
}

/** Whether the start of a text is that of an IDoc flat file. */
export function looksLikeIdoc(head: string): boolean {
  return /^\s*EDI_DC(?:40_U|40\s{2}|\s{4})/.test(head);
}
