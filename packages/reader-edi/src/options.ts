import type { EdiStandard } from '@transloom/dictionary-model';
import type { NumberMarkOptions, OptionTable } from '@transloom/stream-core';
import { numberMarkOptionTable } from '@transloom/stream-core/internal';
import {
  type DelimiterOptions,
  delimiterOptionTable,
  type LayoutOptions,
  layoutOptionTable,
  STANDARDS,
} from '@transloom/syntax-edi';

/** The options of the EDI reader. The delimiters hold only where the input does not name its own. */
export interface EdiReaderOptions extends LayoutOptions, DelimiterOptions {
  /** Left out, the first segment tells. HIPAA is `x12`. */
  standard?: EdiStandard;
  /** Left out, a byte-order mark, the UNB or MSH-18 tells, and otherwise it is UTF-8. */
  encoding?: string;
  /** For the numbers that a mapping computes with. An EDIFACT UNA names its own. */
  decimalMark?: NumberMarkOptions['decimalMark'];
}

/** How the options are checked, and spelt in templates. */
export const optionTable: OptionTable<EdiReaderOptions> = {
  standard: { type: 'choice', choices: STANDARDS, description: 'The syntax. Left out, the first segment tells.' },
  encoding: { type: 'string', description: 'The text encoding, in place of the one that the UNB or MSH-18 names.' },
  ...layoutOptionTable,
  ...delimiterOptionTable,
  decimalMark: numberMarkOptionTable.decimalMark,
};
