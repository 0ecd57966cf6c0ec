import type { NumberMarkOptions, OptionTable, Structure } from '@transloom/stream-core';
import { numberMarkOptionTable } from '@transloom/stream-core/internal';
import { type ValidationOptions, validationOptionTable } from '@transloom/syntax-xml';

/** The options of the XML reader. */
export interface XmlReaderOptions extends ValidationOptions, NumberMarkOptions {
  /** Left out, the one that the document declares, and otherwise UTF-8. */
  encoding?: string;
  /** Removes white space from both ends of each text. */
  trim?: boolean;
  /** Keeps the indentation between elements as text. */
  keepWhitespace?: boolean;
  /** Keeps comments and processing instructions. */
  comments?: boolean;
  /** Makes each attribute a `LocatedAttribute`, with the place of its value. */
  attributePositions?: boolean;
  /** Reads `Unit_x0020_Price` as `Unit Price`. The default is `true`. */
  restoreNames?: boolean;
  /** Tells which elements repeat, and the types of values. */
  structure?: Structure;
}

export const optionTable: OptionTable<XmlReaderOptions> = {
  encoding: { type: 'string', description: 'The text encoding, if not the one that the document declares.' },
  trim: {
    type: 'boolean',
    description: 'Removes white space from both ends of each text.',
    default: false,
    aliases: ['TrimText'],
  },
  keepWhitespace: { type: 'boolean', description: 'Keeps the indentation between elements as text.', default: false },
  comments: { type: 'boolean', description: 'Keeps comments and processing instructions.', default: false },
  attributePositions: {
    type: 'boolean',
    description: 'Gives each attribute the line and column where its value starts.',
    default: false,
  },
  restoreNames: { type: 'boolean', description: 'Reads "Unit_x0020_Price" as "Unit Price".', default: true },
  structure: { type: 'object', description: 'Tells which elements repeat, and the types of values.' },
  ...validationOptionTable,
  ...numberMarkOptionTable,
};
