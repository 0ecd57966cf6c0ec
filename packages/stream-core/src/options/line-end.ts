import { quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';

const NAMED = new Map(Object.entries({ lf: '\n', crlf: '\r\n', cr: '\r', none: '' }));

/** The characters that `lf`, `crlf`, `cr` or `none` stands for, in any letter case. Other text stands for itself. */
export function expandLineEnd(spelt: string): string {
  return NAMED.get(spelt.toLowerCase()) ?? spelt;
}

/** The characters of a writer's option `lineEnd`. `owner` reads like `CSV writer`. */
export function parseLineEnd(spelt: string, owner: string, { mayBeNone = false } = {}): string {
  const lineEnd = expandLineEnd(spelt);
  if (/^(?:\r\n?|\n)$/.test(lineEnd) || (mayBeNone && lineEnd === '')) return lineEnd;
  const choices = mayBeNone ? 'lf, crlf, cr or none' : 'lf, crlf or cr';
  throw errors.error('BAD_OPTION', `The option "lineEnd" of the ${owner} takes ${choices}, not ${quote(spelt)}.`);
}
