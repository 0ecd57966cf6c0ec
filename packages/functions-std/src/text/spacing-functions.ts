import type { FunctionDefinition } from '@transloom/mapping-core';
import { defaultLimits, limitError, quote } from '@transloom/stream-core';
import { characterCount } from '@transloom/stream-core/internal';
import { flag, wholeNumber, wholeValue } from '../arguments.js';
import { defineAll, gives, numbers, takes, warningOnce } from '../definitions.js';
import { errors } from '../errors.js';
import { part } from './code-points.js';

const LONGEST_FILL = 32 * 1024;

function padder(join: (text: string, padding: string) => string): FunctionDefinition['prepare'] {
  return ({ mapping }, context) => {
    const warn = warningOnce(context);
    // A limit that is lowered for the input does not bind what the template makes.
    const valueLength = Math.max(context.options.limits?.valueLength ?? 0, defaultLimits.valueLength);
    return ([text = '', lengthText = '', pad = ' ']) => {
      const length = wholeValue(lengthText);
      if (Number.isNaN(length)) {
        const reason = `Expected a whole number to pad to, found ${quote(lengthText)}. The text is not padded.`;
        warn(errors.diagnostic('FUNCTION_NOT_PADDED', reason));
      }
      if (length > valueLength) {
        const { reason } = limitError(
          { ...defaultLimits, valueLength },
          'valueLength',
          `The length ${quote(lengthText)}`,
        );
        throw errors.error('FUNCTION_BAD_ARGUMENT', reason);
      }
      const missing = mapping.padByCount ? length : length - characterCount(text);
      if (missing > 0 && pad === '')
        warn(errors.diagnostic('FUNCTION_NOT_PADDED', 'The padding is empty, so the text is not padded.'));
      if (!(missing > 0) || pad === '') return text;
      const padding = pad.repeat(Math.ceil(missing / characterCount(pad)));
      return join(text, pad.length === 1 ? padding : part(padding, 0, missing));
    };
  };
}

function trimStart(text: string, mark: string, most: number): string {
  const trimmed = text.trimStart();
  let start = 0;
  for (let left = most; left > 0 && trimmed.startsWith(mark, start); left--) start += mark.length;
  return trimmed.slice(start);
}

function trimEnd(text: string, mark: string, most: number): string {
  const trimmed = text.trimEnd();
  let end = trimmed.length;
  for (let left = most; left > 0 && trimmed.endsWith(mark, end); left--) end -= mark.length;
  return trimmed.slice(0, end);
}

function trimmer(trim: typeof trimStart): Pick<FunctionDefinition, 'parameters' | 'evaluate'> {
  return {
    parameters: [...takes('text'), { name: 'character', optional: true, letter: true }, ...takes('all?')],
    evaluate: ([text = '', mark = '', all]) =>
      trim(text, mark, mark === '' ? 0 : all !== undefined && flag(all, 'all') ? Infinity : 1),
  };
}

export const spacingFunctions = defineAll({ category: 'String', pure: true, returns: 'text' }, [
  {
    name: 'LPAD',
    keywords: ['pad left', 'leading zeros', 'zero fill', 'right align'],
    description:
      'Pads on the left to a total length, with spaces unless `padding` is given. A longer text stays whole. ' +
      "With the template's `PadByCount`, `length` characters are added instead.",
    parameters: [...takes('text'), ...numbers('length'), ...takes('padding?')],
    examples: [
      ...gives({ "@LPAD('17', 6, '0')": '000017', "@LPAD('17', 4)": '  17' }),
      { expression: "@LPAD('17', 3, '0')", mapping: { padByCount: true }, result: '00017' },
    ],
    prepare: padder((text, padding) => padding + text),
  },
  {
    name: 'RPAD',
    keywords: ['pad right', 'left align', 'fixed length'],
    description: 'Pads on the right, as `@LPAD` does on the left.',
    parameters: [...takes('text'), ...numbers('length'), ...takes('padding?')],
    examples: gives({ "@RPAD('EA', 5, '.')": 'EA...', "@RPAD('crate', 2)": 'crate' }),
    prepare: padder((text, padding) => text + padding),
  },
  {
    name: 'LTRIM',
    keywords: ['trim left', 'strip leading'],
    description: 'Removes leading white space, and then `character` once, or with `all` as often as it stands there.',
    examples: gives({ "@LTRIM('  EA')": 'EA', "@LTRIM('0070', '0')": '070', "@LTRIM('0070', '0', true)": '70' }),
    ...trimmer(trimStart),
  },
  {
    name: 'RTRIM',
    keywords: ['trim right', 'strip trailing'],
    description: 'Trims the end, as `@LTRIM` does the start.',
    examples: gives({ "@RTRIM('EA  ')": 'EA', "@RTRIM('EA** ', '*', true)": 'EA', "@RTRIM('EAX', X)": 'EA' }),
    ...trimmer(trimEnd),
  },
  {
    name: 'TRIM',
    keywords: ['strip', 'remove spaces', 'whitespace', 'blanks'],
    description: 'Trims both ends, as `@LTRIM` does the start.',
    examples: gives({ "@TRIM(' EA ')": 'EA', "@TRIM('**EA** ', '*')": '*EA*' }),
    ...trimmer((text, mark, most) => trimStart(trimEnd(text, mark, most), mark, most)),
  },
  {
    name: 'FILL',
    keywords: ['repeat'],
    description: 'Repeats a text. A result of more than 32,768 characters is an error.',
    parameters: [...takes('text'), ...numbers('times')],
    examples: gives({ "@FILL('-=', 3)": '-=-=-=' }),
    evaluate: ([text = '', times = '']) =>
      text.repeat(wholeNumber(times, 'the number of repeats', 0, Math.floor(LONGEST_FILL / characterCount(text)))),
  },
]);
