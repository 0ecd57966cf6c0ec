import type { EdiStandard } from '@transloom/dictionary-model';
import { type Charset, getCharset, type OptionTable, parseLineEnd } from '@transloom/stream-core';
import type { DelimiterOptions, Delimiters, LayoutOptions, LayoutSettings } from '@transloom/syntax-edi';
import {
  chosenDelimiters,
  delimiterOptionTable,
  layoutOptionTable,
  layoutSettings,
  STANDARDS,
} from '@transloom/syntax-edi';

/** The envelopes that have control numbers. An EDIFACT or HL7 message is a `transaction`. */
export type ControlLevel = 'interchange' | 'group' | 'transaction';

/** The options of the EDI writer. Delimiters and control numbers given here take the place of the tree's. */
export interface EdiWriterOptions extends LayoutOptions, DelimiterOptions {
  /** Left out, the root's name or the first segment tells. HIPAA is `x12`. */
  standard?: EdiStandard;
  /** Left out, the one that the UNB or MSH-18 names, and otherwise UTF-8. */
  encoding?: string;
  /** Puts each segment on a line: `lf`, `crlf` or `cr`. It replaces a line break as the delimiter, and follows any other. */
  lineEnd?: string;
  /** Writes an EDIFACT UNA even when the delimiters are the default ones. */
  una?: boolean;
  /** The first of each kind. The next ones count up from it. */
  interchangeControlNumber?: number;
  groupControlNumber?: number;
  transactionControlNumber?: number;
  /** Is asked for every control number, and may give none. */
  controlNumber?: (level: ControlLevel) => string | number | undefined;
}

/** How the options are checked, and spelt in templates. */
export const optionTable: OptionTable<EdiWriterOptions> = {
  standard: { type: 'choice', choices: STANDARDS, description: "The syntax. Left out, the root's name tells." },
  encoding: { type: 'string', description: 'The text encoding, in place of the one that the UNB or MSH-18 names.' },
  ...layoutOptionTable,
  ...delimiterOptionTable,
  lineEnd: { type: 'delimiter', description: 'Puts each segment on a line: lf, crlf, cr or none.' },
  una: { type: 'boolean', description: 'Writes a UNA even for the default delimiters.', default: false },
  interchangeControlNumber: { type: 'integer', description: 'The first ISA13 or UNB05.' },
  groupControlNumber: { type: 'integer', description: 'The first GS06 or UNG05.' },
  transactionControlNumber: {
    type: 'integer',
    description: 'The first ST02, UNH01 or MSH10.',
    aliases: ['messageControlNumber'],
  },
  controlNumber: { type: 'object', description: 'A function that gives each control number.' },
};

/** The writer's options, checked. */
export interface Settings extends LayoutSettings {
  options: EdiWriterOptions;
  charset: Charset | undefined;
  chosen: Partial<Delimiters>;
  suffix: string;
  lineEnd: string;
}

/** Checks the options once, for any number of runs. */
export function resolveSettings(options: EdiWriterOptions): Settings {
  const charset = options.encoding === undefined ? undefined : getCharset(options.encoding);
  const lineEnd = parseLineEnd(options.lineEnd ?? '', 'EDI writer', { mayBeNone: true });
  return { options, charset, lineEnd, ...layoutSettings(options), ...chosenDelimiters(options) };
}
