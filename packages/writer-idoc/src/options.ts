import type { IdocDictionary } from '@transloom/dictionary-model';
import type { OptionTable } from '@transloom/stream-core';

/** The options of the IDoc writer. */
export interface IdocWriterOptions {
  /** The encoding of the output. The default is UTF-8. */
  encoding?: string;
  /** `lf` (the default), `crlf` or `cr`, or those characters. */
  lineEnd?: string;
  /** The WE60 definitions. Without them, each segment must hold its data as one `SDATA` child. */
  dictionary?: IdocDictionary;
  /** Reports faults in the order and counts of segments. */
  validate?: boolean;
  /** How far blanks fill a data record: to the end of its last field (the default), to its full length, or not at all. */
  padding?: 'segment' | 'record' | 'none';
}

export const optionTable: OptionTable<IdocWriterOptions> = {
  encoding: { type: 'string', default: 'utf-8', description: 'The encoding of the output.' },
  lineEnd: { type: 'delimiter', default: 'lf', description: 'What ends a record: lf, crlf or cr.' },
  dictionary: { type: 'object', description: 'The WE60 definitions, which give the columns of the fields.' },
  validate: { type: 'boolean', default: false, description: 'Report faults in the order and counts of segments.' },
  padding: {
    type: 'choice',
    choices: ['segment', 'record', 'none'],
    default: 'segment',
    description: 'How far blanks fill a data record.',
  },
};
