import { quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import type { Reader } from '../stages/stage.js';
import type { NumberMarks } from '../tree/node.js';
import { changingRoots } from '../tree/sinks.js';
import type { OptionTable } from './option-table.js';

/** How an input spells its numbers. Its values stay as they were sent, and a mapper computes by these marks. */
export interface NumberMarkOptions {
  /** What stands before the decimals. The default is the point. */
  decimalMark?: '.' | ',';
  /** What may stand between thousands: a point, a comma, an apostrophe or a space. The default is nothing. */
  groupingMark?: '.' | ',' | "'" | ' ' | 'space';
}

/** How those options are checked, and spelt in templates. */
export const numberMarkOptionTable: OptionTable<NumberMarkOptions> = {
  decimalMark: {
    type: 'choice',
    choices: ['.', ','],
    description: 'What stands before the decimals of the numbers that a mapping computes with.',
    default: '.',
  },
  groupingMark: {
    type: 'string',
    description: `What may stand between the thousands of those numbers: . , ' or space.`,
  },
};

const GROUPING_MARKS = ['', '.', ',', "'", ' '] as const;

function marksOf({ decimalMark: decimal = '.', groupingMark }: NumberMarkOptions): NumberMarks | undefined {
  const given = groupingMark?.toLowerCase() === 'space' ? ' ' : (groupingMark ?? '');
  const grouping = GROUPING_MARKS.find((mark) => mark === given);
  if (grouping === undefined) {
    const reason = `The option "groupingMark" takes a point, a comma, an apostrophe or "space", not ${quote(given)}.`;
    throw errors.error('BAD_OPTION', reason);
  }
  if (grouping === decimal) {
    const reason = `The option "groupingMark" is ${quote(grouping)}, and so is the decimal mark. Set "decimalMark" to the other mark.`;
    throw errors.error('BAD_OPTION', reason);
  }
  return decimal === '.' && grouping === '' ? undefined : { decimal, grouping };
}

/** A reader whose root tells a mapper of the marks that the options name. */
export function withNumberMarks(options: NumberMarkOptions, reader: Reader): Reader {
  const numberMarks = marksOf(options);
  if (!numberMarks) return reader;
  return (sink, context) => {
    const marking = changingRoots(sink, (root) => ({ ...root, numberMarks }));
    return reader({ ...marking, wanted: sink.wanted }, context);
  };
}
