import { characterCount, withoutTrailingSpaces } from '@transloom/stream-core/internal';
import { wholeNumber } from '../arguments.js';
import { checkConstants, defineAll, gives, numbers, takes } from '../definitions.js';
import { part, splice } from './code-points.js';
import { xmlListItem } from './xml-list.js';

/** How many characters stand before a position. */
function before(position: string): number {
  return wholeNumber(position, 'the position', 1) - 1;
}

function countOf(count: string): number {
  return wholeNumber(count, 'the number of characters', 0);
}

function token(text: string, skipped: number, delimiter: string): string {
  const item = delimiter.startsWith('<') ? xmlListItem(text, skipped, delimiter) : undefined;
  if (item !== undefined) return item;
  if (delimiter === '' || !text.includes(delimiter)) return '';
  let start = 0;
  for (let left = skipped; left > 0; left--) {
    const found = text.indexOf(delimiter, start);
    if (found < 0) return '';
    start = found + delimiter.length;
  }
  const end = text.indexOf(delimiter, start);
  return text.slice(start, end < 0 ? undefined : end);
}

export const partFunctions = defineAll({ category: 'String', pure: true, returns: 'text' }, [
  {
    name: 'LEN',
    keywords: ['length', 'size'],
    description: 'The number of characters, without trailing spaces.',
    parameters: takes('text'),
    returns: 'number',
    examples: gives({ "@LEN('crate  ')": '5' }),
    evaluate: ([text = '']) => characterCount(withoutTrailingSpaces(text)),
  },
  {
    name: 'LEFT',
    keywords: ['first characters', 'truncate', 'shorten', 'substring'],
    description: 'The first characters of a text.',
    parameters: [...takes('text'), ...numbers('count')],
    examples: gives({ "@LEFT('94107-1234', 5)": '94107' }),
    check: checkConstants({ 1: countOf }),
    evaluate: ([text = '', count = '']) => part(text, 0, countOf(count)),
  },
  {
    name: 'RIGHT',
    keywords: ['last characters', 'substring'],
    description: 'The last characters of a text, not counting trailing spaces.',
    parameters: [...takes('text'), ...numbers('count')],
    examples: gives({ "@RIGHT('94107-1234  ', 4)": '1234' }),
    check: checkConstants({ 1: countOf }),
    evaluate([text = '', count = '']) {
      const trimmed = withoutTrailingSpaces(text);
      return part(trimmed, characterCount(trimmed) - countOf(count), Infinity);
    },
  },
  {
    name: 'SUBSTR',
    keywords: ['substring', 'slice', 'extract', 'cut', 'middle'],
    aliases: ['MID'],
    description: 'The characters from a position on, or as many of them as there are.',
    parameters: [...takes('text'), ...numbers('position', 'count')],
    examples: gives({ "@SUBSTR('20260314', 5, 2)": '03', "@MID('crate', 4, 9)": 'te' }),
    check: checkConstants({ 1: before, 2: countOf }),
    evaluate: ([text = '', position = '', count = '']) => part(text, before(position), countOf(count)),
  },
  {
    name: 'DELSTR',
    keywords: ['delete characters', 'remove characters'],
    description: 'A text without the characters from a position on.',
    parameters: [...takes('text'), ...numbers('position', 'count')],
    examples: gives({ "@DELSTR('PO--17', 3, 2)": 'PO17' }),
    check: checkConstants({ 1: before, 2: countOf }),
    evaluate: ([text = '', position = '', count = '']) => splice(text, before(position), countOf(count), ''),
  },
  {
    name: 'INSERT',
    description: 'Inserts the first `count` characters of `source` after a position. Position 0 is the very start.',
    parameters: [...takes('text', 'source'), ...numbers('after', 'count')],
    examples: gives({ "@INSERT('941071234', '-', 5, 1)": '94107-1234' }),
    evaluate: ([text = '', source = '', after = '', count = '']) =>
      splice(text, wholeNumber(after, 'the position', 0), 0, part(source, 0, countOf(count))),
  },
  {
    name: 'REP',
    keywords: ['overwrite', 'mask'],
    description: 'Replaces `count` characters from a position on with the first `count` characters of `source`.',
    parameters: [...takes('text', 'source'), ...numbers('position', 'count')],
    examples: gives({ "@REP('4111222233', '********', 3, 6)": '41******33' }),
    check: checkConstants({ 2: before, 3: countOf }),
    evaluate: ([text = '', source = '', position = '', count = '']) =>
      splice(text, before(position), countOf(count), part(source, 0, countOf(count))),
  },
  {
    name: 'INSTR',
    keywords: ['find', 'search', 'index of', 'contains'],
    description: 'The position at which one text first stands in another, or 0.',
    parameters: takes('text', 'sought'),
    returns: 'number',
    examples: gives({ "@INSTR('Lind, Ada', ',')": '5', "@INSTR('Lind', ',')": '0' }),
    evaluate([text = '', sought = '']) {
      const found = text.indexOf(sought);
      return found < 0 ? 0 : characterCount(text.slice(0, found)) + 1;
    },
  },
  {
    name: 'STRTOKEN',
    keywords: ['split', 'token', 'separator', 'piece', 'word'],
    description:
      'One of the parts between delimiters, counted from 1. Empty parts count. The result is empty when the text ' +
      'has too few parts, or no delimiter at all. A tag as the delimiter picks from an XML list of such elements.',
    parameters: [...takes('text'), ...numbers('index'), ...takes('delimiter')],
    examples: gives({
      "@STRTOKEN('HC::99213', 3, ':')": '99213',
      "@STRTOKEN('HC', 1, ':')": '',
      "@STRTOKEN('<l><i>A</i><i>B</i></l>', 2, '<i>')": 'B',
    }),
    check: checkConstants({ 1: before }),
    evaluate: ([text = '', index = '', delimiter = '']) => token(text, before(index), delimiter),
  },
  {
    name: 'CHKDGT',
    keywords: ['is digit'],
    category: 'Security',
    description: 'Whether the character at a position is a digit. This function alone counts from 0.',
    parameters: takes('text', 'position'),
    returns: 'boolean',
    examples: gives({ "@CHKDGT('A7', 1)": 'true', "@CHKDGT('A7', 0)": 'false' }),
    evaluate: ([text = '', position = '']) => /\d/.test(part(text, wholeNumber(position, 'the position', 0), 1)),
  },
]);
