import type { NumberMarkOptions, OptionTable } from '@transloom/stream-core';
import { numberMarkOptionTable } from '@transloom/stream-core/internal';
import { type FixedWidthOptions, sharedOptionTable } from '@transloom/syntax-fixedwidth';

/** How to read fixed-width or CDF records. */
export interface FixedWidthReaderOptions extends FixedWidthOptions, NumberMarkOptions {
  /** Removes the padding around text. The default is `true`. */
  trim?: boolean;
  /** With `text`, a numeric column that holds something else gives that text and a warning. The default is `error`. */
  badNumbers?: 'error' | 'text';
}

export const optionTable: OptionTable<FixedWidthReaderOptions> = {
  ...sharedOptionTable,
  trim: { type: 'boolean', description: 'Remove the padding around text.', default: true, aliases: ['Trim Columns'] },
  badNumbers: {
    type: 'choice',
    choices: ['error', 'text'],
    description: 'Stop at a number that is none, or keep it as text with a warning.',
    default: 'error',
  },
  ...numberMarkOptionTable,
};
