import { quote } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type * as Re2 from 're2js';
import { badArgument } from '../arguments.js';
import { checkConstants, defineAll, gives, remembering, takes } from '../definitions.js';
import { errors } from '../errors.js';

// Matching takes time in proportion to the text's length times the size of the compiled pattern.
const LONGEST_PATTERN = 10_000;
const LARGEST_PROGRAM = 20_000;
// Each search is linear, but `a*b|a` reads to the end of the text again for every match.
const LONGEST_REPLACING_SECONDS = 5;
const UNSUPPORTED = /\(\?<?[=!]|\\[1-9k]/;
const REFERENCE = /\$(?:(\d+)|\{(\w+)\}|<(\w+)>|([$&]))/g;

function badPattern(pattern: string, problem: string): Error {
  return errors.error('FUNCTION_BAD_PATTERN', `The pattern ${quote(pattern)} ${problem}`);
}

function compile(pattern: string): Re2.RE2JS {
  if (pattern.length > LONGEST_PATTERN) throw badPattern(pattern, `is longer than ${LONGEST_PATTERN} characters.`);
  const { RE2JS, RE2JSException } = loadLibrary('re2js', import.meta.url, () => require('re2js')) as typeof Re2;
  let compiled;
  try {
    compiled = RE2JS.compile(pattern);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const hint = UNSUPPORTED.test(pattern) ? ' Patterns have no lookaround or back-references: use a group.' : '';
    throw badPattern(pattern, `is not valid: ${error.message.replace('error parsing regexp: ', '')}.${hint}`);
  }
  if (compiled.programSize() > LARGEST_PROGRAM) throw badPattern(pattern, 'is too large. Use lower repeat counts.');
  return compiled;
}

const patternOf = remembering(compile);

/** The number of the group that a number or a name stands for. */
function groupOf(pattern: Re2.RE2JS, group: string): number {
  const named = new Map(Object.entries(pattern.namedGroups()));
  const number = /^\d+$/.test(group) ? Number(group) : named.get(group);
  if (number !== undefined && number <= pattern.groupCount()) return number;
  const known = [`0 to ${pattern.groupCount()}`, ...named.keys()].join(', ');
  throw badArgument(`a group of the pattern ${quote(pattern.pattern())} (${known})`, group);
}

/** A replacement as its plain texts and the numbers of its groups. */
function partsOf(pattern: Re2.RE2JS, replacement: string): (string | number)[] {
  const parts: (string | number)[] = [];
  let done = 0;
  for (const { 0: whole, 1: number, 2: braced, 3: angled, 4: sign, index } of replacement.matchAll(REFERENCE)) {
    const part = sign === '$' ? sign : groupOf(pattern, number ?? braced ?? angled ?? '0');
    parts.push(replacement.slice(done, index), part);
    done = index + whole.length;
  }
  return [...parts, replacement.slice(done)];
}

function replaceAll(text: string, pattern: Re2.RE2JS, parts: readonly (string | number)[]): string {
  const matcher = pattern.matcher(text);
  const deadline = performance.now() + LONGEST_REPLACING_SECONDS * 1000;
  let result = '';
  let done = 0;
  while (matcher.find()) {
    result += text.slice(done, matcher.start());
    for (const part of parts) result += typeof part === 'string' ? part : (matcher.group(part) ?? '');
    done = matcher.end();
    if (done === text.length || performance.now() < deadline) continue;
    const reason = `Replacing ${quote(pattern.pattern())} in one value of ${text.length} characters took over ${LONGEST_REPLACING_SECONDS} seconds. Simplify the pattern.`;
    throw errors.error('FUNCTION_BAD_ARGUMENT', reason);
  }
  return result + text.slice(done);
}

export const regexFunctions = defineAll({ category: 'String', pure: true, returns: 'text', yields: true }, [
  {
    name: 'REGEX_TEST',
    keywords: ['matches', 'contains', 'starts with', 'ends with', 'like'],
    description:
      'Whether a [regular expression](#regular-expressions) matches anywhere in a text. ' +
      'Put it between `^` and `$` to test the whole text.',
    parameters: takes('text', 'pattern'),
    returns: 'boolean',
    examples: gives({
      "@REGEX_TEST('94107-1234', '^\\d{5}(-\\d{4})?$')": 'true',
      "@REGEX_TEST('P.O. Box 7', '(?i)box')": 'true',
    }),
    check: checkConstants({ 1: patternOf }),
    evaluate: ([text = '', pattern = '']) => patternOf(pattern).test(text),
  },
  {
    name: 'REGEX_EXTRACT',
    keywords: ['extract', 'capture'],
    description:
      'The first match of a [regular expression](#regular-expressions), or empty text. Of a pattern with groups it ' +
      'gives the first group, unless `group` is the number or name of another. Group 0 is the whole match.',
    parameters: takes('text', 'pattern', 'group?'),
    examples: gives({
      "@REGEX_EXTRACT('net 30 days', '\\d+')": '30',
      "@REGEX_EXTRACT('see PO-0042', 'PO-(\\d+)')": '0042',
      "@REGEX_EXTRACT('12 kg', '(\\d+) (?<unit>\\w+)', 'unit')": 'kg',
    }),
    check({ constants: [, pattern, group] }) {
      if (pattern !== undefined) groupOf(patternOf(pattern), group ?? '0');
    },
    evaluate([text = '', patternText = '', group]) {
      const pattern = patternOf(patternText);
      const number = group === undefined ? Math.min(1, pattern.groupCount()) : groupOf(pattern, group);
      const matcher = pattern.matcher(text);
      return matcher.find() ? (matcher.group(number) ?? '') : '';
    },
  },
  {
    name: 'REGEX_REPLACE',
    keywords: ['find and replace', 'replace text', 'substitute', 'remove characters'],
    description:
      'Replaces every match of a [regular expression](#regular-expressions). In the replacement, `$1` or `${name}` ' +
      'is a group, `$0` the whole match, and `$$` a dollar sign.',
    parameters: takes('text', 'pattern', 'replacement'),
    examples: gives({
      "@REGEX_REPLACE('(555) 010-4477', '\\D', '')": '5550104477',
      "@REGEX_REPLACE('Lind, Ada', '(\\w+), (\\w+)', '$2 $1')": 'Ada Lind',
    }),
    check({ constants: [, pattern, replacement] }) {
      if (pattern !== undefined) partsOf(patternOf(pattern), replacement ?? '');
    },
    prepare() {
      const partsFor = remembering((pattern) => remembering((replacement) => partsOf(patternOf(pattern), replacement)));
      return ([text = '', pattern = '', replacement = '']) =>
        replaceAll(text, patternOf(pattern), partsFor(pattern)(replacement));
    },
  },
]);
