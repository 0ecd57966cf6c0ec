import { type Location, quote, type TreeNode } from '@transloom/stream-core';
import { errors } from './errors.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const LOOSE_NUMBER = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/;
const NEEDS_ESCAPE = /[^ !#-[\]-\uD7FF]/;
const BOOLEANS = new Map(Object.entries({ true: 'true', 1: 'true', false: 'false', 0: 'false' }));

function number(text: string): string | undefined {
  if (JSON_NUMBER.test(text)) return text;
  const match = LOOSE_NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = ''] = match;
  return sign + (whole.replace(/^0+/, '') || '0') + (fraction && `.${fraction}`) + exponent;
}

/** A value as JSON. A number keeps its digits, less a plus sign and leading zeros, which JSON does not allow. */
export function scalar(text: string, node: TreeNode, place: Location): string {
  const { type } = node;
  if (type === undefined || type === 'string') return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
  const trimmed = text.trim();
  if (trimmed === '') return 'null';
  if (type === 'null') return JSON.stringify(text);
  const json = type === 'number' ? number(trimmed) : BOOLEANS.get(trimmed.toLowerCase());
  if (json !== undefined) return json;
  const expected = type === 'number' ? 'a number such as -1234.5' : 'true or false';
  const reason = `Expected ${expected} in ${quote(node.name)}, found ${quote(text)}. Mend the value, or make its type a string.`;
  throw errors.error('JSON_BAD_VALUE', reason, { line: place.line, column: place.column, rule: node.rule });
}
