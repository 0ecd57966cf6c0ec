import type { IdocDictionary } from '@transloom/dictionary-model';
import type { NumberMarkOptions, OptionTable } from '@transloom/stream-core';
import { numberMarkOptionTable } from '@transloom/stream-core/internal';

/** The options of the IDoc reader. */
export interface IdocReaderOptions extends NumberMarkOptions {
  /** The encoding of the input. The default is UTF-8, or what a byte-order mark shows. */
  encoding?: string;
  /** The WE60 definitions. Without them, each segment has one `SDATA` child. */
  dictionary?: IdocDictionary;
  /** Names the root, whichever IDoc comes first. Left out, the first IDoc's basic type does. */
  basicType?: string;
  /** Reports faults in the order, counts and parents of segments. */
  validate?: boolean;
  /** Removes the blanks before a field's value too. Those after it always go. */
  trim?: boolean;
  /** What a segment that the definition lacks gives: an `error`, or a node with `SDATA` and a warning. */
  unknownSegments?: 'error' | 'keep';
}

export const optionTable: OptionTable<IdocReaderOptions> = {
  encoding: { type: 'string', default: 'utf-8', description: 'The encoding of the input.' },
  dictionary: { type: 'object', description: 'The WE60 definitions, which give the fields and the nesting.' },
  basicType: { type: 'string', description: "Names the root, in place of the first IDoc's type." },
  validate: { type: 'boolean', default: false, description: 'Report faults in the order and counts of segments.' },
  trim: { type: 'boolean', default: false, description: 'Remove the blanks before a value too.' },
  unknownSegments: {
    type: 'choice',
    choices: ['error', 'keep'],
    default: 'error',
    description: 'What to do with a segment that the definition lacks.',
  },
  ...numberMarkOptionTable,
};
