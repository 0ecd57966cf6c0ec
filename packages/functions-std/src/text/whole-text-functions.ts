import { isNumber, textLiteral } from '@transloom/mapping-core';
import { defineAll, gives, takes } from '../definitions.js';
import { reversed } from './code-points.js';

function hasValue(text: string): boolean {
  return text.trim() !== '';
}

export const wholeTextFunctions = defineAll({ category: 'String', pure: true, returns: 'text' }, [
  {
    name: 'CONCAT',
    keywords: ['concatenate', 'combine', 'append', 'prefix', 'suffix', 'merge'],
    description: 'Joins any number of texts, as `+` does.',
    parameters: [{ name: 'text' }, { name: 'more', repeats: true }],
    examples: gives({ "@CONCAT('PO', '-', 17)": 'PO-17' }),
    evaluate: (args) => args.join(''),
  },
  {
    name: 'COALESCE',
    keywords: ['default', 'fallback', 'if empty', 'if missing', 'nvl'],
    category: 'Processing',
    description:
      'The first value that is not missing, empty or only white space, and otherwise empty text. ' +
      'The values after it are not evaluated.',
    parameters: [{ name: 'value' }, { name: 'more', repeats: true }],
    yields: true,
    examples: gives({ "@COALESCE('', ' ', 'Dock 4', 'none')": 'Dock 4', "@COALESCE('0', @DIVIDE(1, 0))": '0' }),
    stopsAt: hasValue,
    evaluate: (args) => args.find(hasValue) ?? '',
  },
  {
    name: 'CRLF',
    keywords: ['newline', 'new line', 'line break'],
    description: 'A carriage return and a line feed.',
    parameters: [],
    examples: gives({ "'Dock 4' + @CRLF + 'Gate B'": 'Dock 4\r\nGate B' }),
    evaluate: () => '\r\n',
  },
  {
    name: 'EQUALS',
    keywords: ['compare', 'same'],
    description: 'Whether two texts are the same, character for character.',
    parameters: takes('left', 'right'),
    returns: 'boolean',
    examples: gives({ "@EQUALS('EA', 'EA')": 'true', "@EQUALS('01', 1)": 'false' }),
    evaluate: (args) => args[0] === args[1],
  },
  {
    name: 'NOT_EQUALS',
    keywords: ['compare', 'different'],
    description: 'Whether two texts differ.',
    parameters: takes('left', 'right'),
    returns: 'boolean',
    examples: gives({ "@NOT_EQUALS('EA', 'ea')": 'true' }),
    evaluate: (args) => args[0] !== args[1],
  },
  {
    name: 'FLIP',
    keywords: ['reverse', 'backwards'],
    description: 'The characters in reverse order.',
    parameters: takes('text'),
    examples: gives({ "@FLIP('crate')": 'etarc' }),
    evaluate: ([text = '']) => reversed(text),
  },
  {
    name: 'LOWER',
    keywords: ['lowercase', 'small letters'],
    description: 'A text in lower case.',
    parameters: takes('text'),
    examples: gives({ "@LOWER('MALMÖ')": 'malmö' }),
    evaluate: (args) => (args[0] ?? '').toLowerCase(),
  },
  {
    name: 'UPPER',
    keywords: ['uppercase', 'capitals', 'capitalize'],
    description: 'A text in upper case.',
    parameters: takes('text'),
    examples: gives({ "@UPPER('Malmö')": 'MALMÖ' }),
    evaluate: (args) => (args[0] ?? '').toUpperCase(),
  },
  {
    name: 'QUOTE',
    description:
      'Puts single quotes around a text, and doubles those inside. In `@JDBCLOOKUP` the text is bound instead.',
    parameters: takes('text'),
    examples: gives({ "@QUOTE('D''Arcy')": "'D''Arcy'" }),
    evaluate: ([text = '']) => textLiteral(text),
  },
  {
    name: 'QUOTEGEN',
    description: 'Does what `@QUOTE` does, but leaves a number as it is.',
    parameters: takes('text'),
    examples: gives({ "@QUOTEGEN('12.5')": '12.5', "@QUOTEGEN('12 kg')": "'12 kg'" }),
    evaluate: ([text = '']) => (isNumber(text) ? text : textLiteral(text)),
  },
]);
