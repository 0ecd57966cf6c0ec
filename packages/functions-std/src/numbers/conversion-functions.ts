import { isNumber } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';
import { badArgument, badPicture, wholeNumber } from '../arguments.js';
import { checkConstants, defineAll, gives, numbers, remembering, takes } from '../definitions.js';
import { errors } from '../errors.js';
import { unicodePattern } from '../unicode-pattern.js';
import { decimalFormat } from './decimal-format.js';
import { digitsOf, makeDigits, plainText } from './digits.js';
import type { NumberLayout } from './layout.js';
import { paddedFormat } from './padded-format.js';
import { findNumber, readNumber, spellingFor } from './read-number.js';

const LONGEST_PICTURE = 1000;
const INTEGER = /^([+-]?)(\d+)$/;
// A minus is a sign unless it joins two words, and ".5" has no whole part.
const firstIntegerPattern = unicodePattern(String.raw`((?<![\p{L}\d])-)?(?:(\d+)|(?<![\p{L}.])\.\d)`);
const HEXADECIMAL = /^(-?)(?:0x)?([\da-f]{1,10000})$/i;

function numberPicture(picture: string): NumberLayout {
  if (picture.length > LONGEST_PICTURE) throw badPicture(picture, `is longer than ${LONGEST_PICTURE} characters.`);
  return paddedFormat(picture) ?? decimalFormat(picture);
}

function formatNumber(layout: NumberLayout, number: string): string {
  return layout.fillUp?.(number) ?? layout.format(digitsOf(number));
}

function integerIn(text: string, pattern: RegExp): string | undefined {
  const match = pattern.exec(text.trim());
  return match ? plainText(makeDigits(match[1] === '-', match[2] ?? '', '')) : undefined;
}

function checkFormatter(name: string): void {
  if (name !== 'DecimalFormat' && name !== 'java.text.DecimalFormat') throw badArgument('"DecimalFormat"', name);
}

export const conversionFunctions = defineAll({ category: 'Numerical', pure: true, returns: 'number' }, [
  {
    name: 'CHKNUM',
    keywords: ['is number', 'is numeric'],
    description: 'Whether arithmetic would take the text as a number.',
    parameters: [{ name: 'text', number: 'tested' }],
    returns: 'boolean',
    examples: gives({ "@CHKNUM('-0.75')": 'true', "@CHKNUM('0,75')": 'false', "@CHKNUM('')": 'false' }),
    evaluate: ([text = '']) => isNumber(text),
  },
  {
    name: 'INT',
    keywords: ['integer', 'extract number'],
    description: 'The first whole number in a text, or 0 when there is none.',
    parameters: numbers('text'),
    examples: gives({ "@INT('net 30 days')": '30', "@INT('-7.9')": '-7', "@INT('PO-0042')": '42', "@INT('.5')": '0' }),
    evaluate: ([text = '']) => integerIn(text, firstIntegerPattern()) ?? '0',
  },
  {
    name: 'INTVAL',
    keywords: ['integer'],
    description: 'The text as a whole number, or 0 when it is anything else.',
    parameters: numbers('text'),
    examples: gives({ "@INTVAL('0012')": '12', "@INTVAL('12.5')": '0' }),
    evaluate: ([text = '']) => integerIn(text, INTEGER) ?? '0',
  },
  {
    name: 'NUM',
    keywords: ['integer', 'remove leading zeros'],
    description: 'The text as a whole number. Anything else is an error.',
    parameters: numbers('text'),
    examples: gives({ "@NUM('+0012')": '12' }),
    evaluate([text = '']) {
      const integer = integerIn(text, INTEGER);
      if (integer !== undefined) return integer;
      throw errors.error('FUNCTION_BAD_NUMBER', `Expected a whole number, found ${quote(text)}.`);
    },
  },
  {
    name: 'NUMBER',
    keywords: ['parse number', 'to number', 'decimal comma'],
    description:
      'Reads a number whose decimal mark is `,` or `.`, and keeps its decimals. The other mark, a space or an ' +
      'apostrophe may group the thousands, and a minus may follow. Anything else is an error. iWay has no such function.',
    parameters: takes('text', 'decimalMark'),
    examples: gives({
      "@NUMBER('1.234,50', ',')": '1234.50',
      "@NUMBER('12,5', ',')": '12.5',
      "@NUMBER('1,234.50-', '.')": '-1234.50',
    }),
    check: checkConstants({ 1: spellingFor }),
    evaluate: ([text = '', mark = '']) => readNumber(text, mark),
  },
  {
    name: 'NUM_CHR',
    keywords: ['char', 'tab'],
    description: 'The ASCII character with a code from 1 to 127.',
    parameters: numbers('code'),
    returns: 'text',
    examples: gives({ '@NUM_CHR(126)': '~' }),
    evaluate: ([code = '']) => String.fromCharCode(wholeNumber(code, 'an ASCII code', 1, 127)),
  },
  {
    name: 'STR',
    keywords: ['format number', 'format amount', 'currency', 'money', 'thousands', 'number to text'],
    description: 'Writes a number by a number picture, rounding half even.',
    parameters: [...numbers('number'), ...takes('picture')],
    returns: 'text',
    examples: gives({
      "@STR(9876.5, '#,##0.00')": '9,876.50',
      "@STR(0.075, '0.0%')": '7.5%',
      "@STR(-42, '0.00;(0.00)')": '(42.00)',
      "@STR(-42, 'N####.##P*')": '-**42.00',
    }),
    check: checkConstants({ 1: numberPicture }),
    prepare() {
      const layoutFor = remembering(numberPicture);
      return (args) => formatNumber(layoutFor(args[1] ?? ''), args[0] ?? '');
    },
  },
  {
    name: 'EDIT',
    category: 'Processing',
    description: "Does what `@STR` does. The formatter is always `'DecimalFormat'`.",
    parameters: [{ name: 'formatter', words: ['DecimalFormat'] }, ...takes('picture'), ...numbers('number')],
    returns: 'text',
    examples: gives({ "@EDIT('DecimalFormat', '00000', 42)": '00042' }),
    check: checkConstants({ 0: checkFormatter, 1: numberPicture }),
    prepare() {
      const layoutFor = remembering(numberPicture);
      return ([formatter = '', picture = '', number = '']) => {
        checkFormatter(formatter);
        return formatNumber(layoutFor(picture), number);
      };
    },
  },
  {
    name: 'VAL',
    keywords: ['parse number', 'text to number'],
    description:
      'Finds a number in a text by a number picture: the first with exactly its digits, or else the first that it ' +
      'could write without rounding. Finding none is an error.',
    parameters: takes('text', 'picture'),
    examples: gives({
      "@VAL('2 boxes at 14.50', '##.##')": '14.50',
      "@VAL('14.50 for 2 boxes', '#')": '2',
      "@VAL('due: (1,200.00)', '#,##0.00;(#,##0.00)')": '-1200.00',
    }),
    check: checkConstants({ 1: numberPicture }),
    prepare() {
      const layoutFor = remembering(numberPicture);
      return ([text = '', picture = '']) => {
        const number = findNumber(text, layoutFor(picture));
        if (number !== undefined) return number;
        const advice = 'Give the picture its decimals, grouping and sign, or read a decimal comma with @NUMBER.';
        const reason = `Expected a number like ${quote(picture)}, found none in ${quote(text)}. ${advice}`;
        throw errors.error('FUNCTION_BAD_NUMBER', reason);
      };
    },
  },
  {
    name: 'HSTR',
    keywords: ['hex'],
    category: 'String',
    description: 'A whole number in hexadecimal.',
    parameters: numbers('number'),
    returns: 'text',
    examples: gives({ '@HSTR(4095)': 'FFF' }),
    evaluate([number = '']) {
      const digits = digitsOf(number);
      if (digits.fraction !== '') throw badArgument('a whole number', number);
      return BigInt(plainText(digits)).toString(16).toUpperCase();
    },
  },
  {
    name: 'HVAL',
    keywords: ['hex'],
    category: 'String',
    description: 'The value of a hexadecimal number.',
    parameters: takes('hexadecimal'),
    examples: gives({ "@HVAL('7e')": '126' }),
    evaluate([text = '']) {
      const [, sign, digits] = HEXADECIMAL.exec(text.trim()) ?? [];
      if (digits === undefined) throw badArgument('hexadecimal digits', text);
      return String(BigInt(`0x${digits}`) * (sign === '-' ? -1n : 1n));
    },
  },
]);
