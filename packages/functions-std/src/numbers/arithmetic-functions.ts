import { addNumbers, compareNumbers, multiplyNumbers, subtractNumbers } from '@transloom/mapping-core';
import { didYouMean, quote } from '@transloom/stream-core';
import { wholeNumber } from '../arguments.js';
import { checkConstants, defineAll, gives, numbers, remembering } from '../definitions.js';
import { errors } from '../errors.js';
import { digitsOf, makeDigits, plainText, round, ROUNDING_MODES, type RoundingMode } from './digits.js';
import { divide } from './divide.js';

const MOST_DECIMALS = 1000;

function decimalsOf(text: string): number {
  return wholeNumber(text, 'the number of decimals', 0, MOST_DECIMALS);
}

function modeOf(text: string): RoundingMode {
  const mode = ROUNDING_MODES.find((name) => name === text.trim().toUpperCase());
  if (mode) return mode;
  const reason = `Expected one of ${ROUNDING_MODES.join(', ')}, found ${quote(text)}.`;
  throw errors.error('FUNCTION_BAD_ARGUMENT', reason + didYouMean(text, ROUNDING_MODES));
}

export const arithmeticFunctions = defineAll({ category: 'Numerical', pure: true, returns: 'number' }, [
  {
    name: 'ADD',
    keywords: ['plus', 'sum', 'increase'],
    description: 'The exact sum of two numbers.',
    parameters: numbers('left', 'right'),
    examples: gives({ '@ADD(19.95, 5.05)': '25', "@ADD('0.1', '0.2')": '0.3' }),
    evaluate: (args) => addNumbers(args[0] ?? '', args[1] ?? ''),
  },
  {
    name: 'SUBTRACT',
    keywords: ['minus', 'difference', 'negate'],
    description: 'The first number less the second, exactly.',
    parameters: numbers('left', 'right'),
    examples: gives({ '@SUBTRACT(10, 10.25)': '-0.25' }),
    evaluate: (args) => subtractNumbers(args[0] ?? '', args[1] ?? ''),
  },
  {
    name: 'MULTIPLY',
    keywords: ['times', 'product', 'percent'],
    aliases: ['MULT'],
    description: 'The exact product of two numbers.',
    parameters: numbers('left', 'right'),
    examples: gives({ '@MULTIPLY(1.10, 3)': '3.3', '@MULT(0.07, 100)': '7' }),
    evaluate: (args) => multiplyNumbers(args[0] ?? '', args[1] ?? ''),
  },
  {
    name: 'DIVIDE',
    keywords: ['ratio', 'quotient', 'cents'],
    description:
      'The quotient, with at least one decimal. One that does not end has 20 significant digits. Division by zero is an error.',
    parameters: numbers('dividend', 'divisor'),
    examples: gives({ '@DIVIDE(9, 3)': '3.0', '@DIVIDE(1, 8)': '0.125', '@DIVIDE(2, 3)': '0.66666666666666666667' }),
    evaluate: (args) => divide(args[0] ?? '', args[1] ?? ''),
  },
  {
    name: 'RANGE',
    keywords: ['between', 'within'],
    description: 'Whether a number lies between two others, both included.',
    parameters: numbers('number', 'least', 'most'),
    returns: 'boolean',
    examples: gives({ '@RANGE(20, 1, 20)': 'true', '@RANGE(20.01, 1, 20)': 'false' }),
    evaluate([number = '', least = '', most = '']) {
      const [fromLeast, toMost] = [compareNumbers(number, least), compareNumbers(number, most)];
      return fromLeast >= 0 && toMost <= 0;
    },
  },
  {
    name: 'ROUND',
    description:
      'Keeps only the last `wholeDigits` digits before the point, then rounds half up to `decimals`. ' +
      'To round an amount and keep all its digits, use `@SCALE_ROUND`.',
    parameters: numbers('number', 'wholeDigits', 'decimals'),
    examples: gives({ '@ROUND(7.125, 5, 2)': '7.13', '@ROUND(1234.56, 2, 1)': '34.6' }),
    check: checkConstants({ 2: decimalsOf }),
    evaluate([number = '', wholeDigits = '', decimalsText = '']) {
      const { negative, whole, fraction } = digitsOf(number);
      const kept = whole.slice(Math.max(0, whole.length - wholeNumber(wholeDigits, 'the number of digits', 0)));
      const decimals = decimalsOf(decimalsText);
      return plainText(round(makeDigits(negative, kept, fraction), decimals, 'ROUND_HALF_UP'), decimals);
    },
  },
  {
    name: 'SCALE_ROUND',
    keywords: ['round', 'decimal places', 'truncate', 'floor', 'ceiling'],
    description:
      'A number with exactly so many decimals. `ROUND_UP` goes away from zero, and `ROUND_CEILING` towards plus infinity. ' +
      'With `ROUND_UNNECESSARY`, losing a digit other than zero is an error.',
    parameters: [...numbers('number', 'decimals'), { name: 'mode', words: ROUNDING_MODES }],
    examples: gives({
      '@SCALE_ROUND(1.005, 2, ROUND_HALF_UP)': '1.01',
      '@SCALE_ROUND(1.005, 2, ROUND_HALF_EVEN)': '1.00',
      '@SCALE_ROUND(7, 2, ROUND_UNNECESSARY)': '7.00',
    }),
    check: checkConstants({ 1: decimalsOf, 2: modeOf }),
    prepare() {
      const [decimalsFor, modeFor] = [remembering(decimalsOf), remembering(modeOf)];
      return ([number = '', decimalsText = '', modeText = '']) => {
        const digits = digitsOf(number);
        const decimals = decimalsFor(decimalsText);
        const mode = modeFor(modeText);
        if (mode === 'ROUND_UNNECESSARY' && digits.fraction.length > decimals) {
          const reason = `Expected at most ${decimals} decimals, found ${quote(number)}. Choose a mode that rounds.`;
          throw errors.error('FUNCTION_ROUNDING_NEEDED', reason);
        }
        return plainText(round(digits, decimals, mode), decimals);
      };
    },
  },
]);
