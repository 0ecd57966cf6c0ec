import type { Transform } from 'node:stream';
import { expectDictionary, type SwiftDictionary } from '@transloom/dictionary-model';
import {
  defineWriter,
  getCharset,
  quote,
  type RunOptions,
  type TreeNode,
  type WriterDefinition,
} from '@transloom/stream-core';
import { SwiftValidator } from '@transloom/syntax-swift';
import { type Batch, BatchOutput } from './batch-output.js';
import { errors } from './errors.js';
import { FieldMaker } from './field-maker.js';
import { MessageWriter } from './message-writer.js';
import { TreeWalker } from './tree-walker.js';

/** The options of the SWIFT writer. */
export interface SwiftWriterOptions {
  /** The encoding of the output. The default is UTF-8. */
  encoding?: string;
  /** `crlf`, the default and the standard, or `lf`, or those characters themselves. */
  lineEnd?: string;
  /** How messages are set apart. The default, `plain`, puts each on a new line. */
  batch?: Batch;
  /** Message layouts to validate against. */
  dictionary?: SwiftDictionary;
  /** Reports faults in formats, characters and sums, and with a dictionary in the order of fields. */
  validate?: boolean;
}

const LINE_ENDS = new Map(Object.entries({ crlf: '\r\n', '\r\n': '\r\n', lf: '\n', '\n': '\n' }));

/** The SWIFT MT writer, for registries and fused pipelines. */
export const swiftWriter: WriterDefinition<SwiftWriterOptions> = defineWriter<SwiftWriterOptions>({
  name: 'SWIFT writer',
  options: {
    encoding: { type: 'string', default: 'utf-8', description: 'The encoding of the output.' },
    lineEnd: { type: 'delimiter', default: 'crlf', description: 'What ends a line: crlf or lf.' },
    batch: {
      type: 'choice',
      choices: ['plain', 'rje', 'dos-pcc'],
      default: 'plain',
      description: 'How messages are set apart.',
    },
    dictionary: { type: 'object', description: 'Message layouts to validate against.' },
    validate: { type: 'boolean', default: false, description: 'Report faults in formats, sums and field order.' },
  },
  stage({ encoding = 'utf-8', lineEnd = 'crlf', batch = 'plain', dictionary, validate = false }) {
    const charset = getCharset(encoding);
    const lineBreak = LINE_ENDS.get(lineEnd.toLowerCase());
    if (!lineBreak)
      throw errors.error('SWIFT_BAD_OPTION', `The option "lineEnd" takes crlf or lf, not ${quote(lineEnd)}.`);
    const layouts = dictionary && expectDictionary(dictionary, 'swift');
    return (output, context) => {
      const batchOutput = new BatchOutput(output, charset, batch, lineBreak);
      const fields = new FieldMaker(context, validate);
      const validator = validate ? new SwiftValidator(layouts, context) : undefined;
      return new TreeWalker((message) => new MessageWriter(message, batchOutput, fields, validator));
    };
  },
});

/** A stream from batches of events to the bytes of SWIFT MT messages. */
export function createSwiftWriter(options?: SwiftWriterOptions & RunOptions): Transform {
  return swiftWriter.createStream(options);
}

/** Writes a small tree of SWIFT MT messages. */
export function writeSwift(tree: TreeNode, options?: SwiftWriterOptions & RunOptions): Buffer {
  return swiftWriter.write(tree, options);
}
