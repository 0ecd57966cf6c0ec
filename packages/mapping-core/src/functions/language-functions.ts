import type { FunctionDescription } from './definition.js';
import { constantFunction, variableFunction } from './variables.js';

const input = '<order><memo/><line qty="2" price="1.50"/><line qty="1" price="4"/><line qty="2" price="0.25"/></order>';

/** The functions that are part of the language, because they steer evaluation or read the run's own state. */
export const languageFunctions: readonly FunctionDescription[] = [
  {
    name: 'IF',
    keywords: ['when', 'otherwise', 'choose', 'conditional', 'case'],
    category: 'Processing',
    description: 'One of two values, by a condition. Only the chosen one is evaluated.',
    parameters: [{ name: 'condition' }, { name: 'then' }, { name: 'else' }],
    overloads: [[{ name: 'left' }, { name: 'operator' }, { name: 'right' }, { name: 'then' }, { name: 'else' }]],
    examples: [
      { expression: "@IF('9' < '10', 'less', 'more')", result: 'less' },
      { expression: "@IF('01', '==', '1', 'same', 'other')", result: 'other' },
    ],
  },
  {
    name: 'CONDITION',
    category: 'Processing',
    description: 'Whether a condition holds.',
    parameters: [{ name: 'condition' }],
    returns: 'boolean',
    examples: [{ expression: '@CONDITION(order/memo AND 1 < 2)', result: 'true', input }],
  },
  {
    name: 'EXISTS',
    keywords: ['present', 'missing', 'has'],
    category: 'Processing',
    description: 'Whether a path matches a node, even an empty one.',
    parameters: [{ name: 'path' }],
    returns: 'boolean',
    examples: [{ expression: '@EXISTS(order/memo)', result: 'true', input }],
  },
  {
    name: 'NULL',
    keywords: ['omit', 'skip', 'nothing'],
    category: 'Processing',
    description: 'Leaves the output node out. As an argument or beside `+`, it is empty text.',
    parameters: [],
    examples: [{ expression: "'a' + @NULL", result: 'a' }],
  },
  {
    name: 'INPUT_CONTENT',
    category: 'Processing',
    description: 'The whole input as text. The rule waits until the input has ended, and the input is kept in memory.',
    parameters: [],
    examples: [{ expression: '@INPUT_CONTENT', result: '<a/>', options: { inputContent: () => '<a/>' } }],
  },
  {
    name: 'SUM',
    keywords: ['total', 'add up'],
    category: 'Numerical',
    description:
      'The exact sum of every match of a path, or of an expression for each record that it reads. ' +
      'Missing and empty values are skipped.',
    parameters: [{ name: 'values' }],
    returns: 'number',
    examples: [{ expression: '@SUM(order/line@price)', result: '5.75', input }],
  },
  {
    name: 'AVERAGE',
    keywords: ['mean'],
    category: 'Numerical',
    description: 'The mean of what @SUM would add, with four decimals at most, half up. Empty without values.',
    parameters: [{ name: 'values' }],
    returns: 'number',
    examples: [{ expression: '@AVERAGE(order/line@qty)', result: '1.6667', input }],
  },
  {
    name: 'MIN',
    keywords: ['minimum', 'smallest', 'lowest', 'earliest'],
    category: 'Numerical',
    description:
      'The least of the values that @SUM would take, as it was sent. Numbers compare by value, and other text, ' +
      'such as ISO dates, by code point. Empty without values.',
    parameters: [{ name: 'values' }],
    returns: 'number',
    yields: true,
    examples: [{ expression: '@MIN(order/line@price)', result: '0.25', input }],
  },
  {
    name: 'MAX',
    keywords: ['maximum', 'largest', 'highest', 'latest'],
    category: 'Numerical',
    description: 'The greatest of the values that @SUM would take, compared as @MIN does. Empty without values.',
    parameters: [{ name: 'values' }],
    returns: 'number',
    yields: true,
    examples: [{ expression: '@MAX(order/line@price)', result: '4', input }],
  },
  {
    name: 'COUNT_OF',
    keywords: ['count', 'how many', 'number of items'],
    category: 'Numerical',
    description:
      'How many nodes a path matches, or for how many of the records that it reads an expression is not empty.',
    parameters: [{ name: 'values' }],
    returns: 'number',
    yields: true,
    examples: [{ expression: '@COUNT_OF(order/line[@qty == 2])', result: '2', input }],
  },
  {
    name: 'JOIN',
    keywords: ['list', 'combine all', 'comma separated'],
    category: 'String',
    description:
      'Every match of a path, or an expression for each record that it reads, as one text. ' +
      'An empty value keeps its place, and @NULL does not.',
    parameters: [{ name: 'values' }, { name: 'separator', description: 'Left out, a comma.', optional: true }],
    yields: true,
    examples: [{ expression: "@JOIN(order/line@qty, '+')", result: '2+1+2', input }],
  },
  variableFunction,
  constantFunction,
];
