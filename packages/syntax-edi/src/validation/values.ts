import type { Code, EdiElement, EdiStandard } from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import { errors, type FaultCode } from '../errors.js';
import { HL7_NULL } from '../standards.js';
import { BoundedPattern, PATTERN_SECONDS } from './bounded-pattern.js';
import { isDate, isTime, isTimestamp, NAMED_FORMATS } from './dates.js';

/** What is wrong with a value: a code, and what was expected instead. */
export type Problem = readonly [code: FaultCode, expected: string];

const DECIMALS: Record<EdiStandard, RegExp> = {
  x12: /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:E-?\d+)?$/,
  edifact: /^-?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:[Ee]-?\d+)?$/,
  hl7: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/,
};
const CODES_SHOWN = 8;

const codeSets = new WeakMap<readonly Code[], ReadonlySet<string>>();
const patterns = new WeakMap<EdiElement, BoundedPattern>();

function typeProblem(text: string, { type }: EdiElement, standard: EdiStandard): Problem | false {
  switch (type) {
    case 'N':
      return !/^-?\d+$/.test(text) && ['EDI_BAD_NUMBER', 'digits with no decimal mark'];
    case 'R':
      return !DECIMALS[standard].test(text) && ['EDI_BAD_NUMBER', 'a decimal number'];
    case 'DT':
      return !isDate(text, standard) && ['EDI_BAD_DATE', 'a real date'];
    case 'TM':
      return !isTime(text, standard) && ['EDI_BAD_TIME', 'a real time'];
    case 'DTM':
      return !isTimestamp(text) && ['EDI_BAD_DATE', 'a real date and time'];
    case 'A':
      return /[\d\p{Cc}]/u.test(text) && ['EDI_BAD_CHARACTER', 'letters'];
    case 'B':
      return false;
    default:
      return standard !== 'hl7' && /\p{Cc}/u.test(text) && ['EDI_BAD_CHARACTER', 'text with no control characters'];
  }
}

function lengthOf(text: string, { type }: EdiElement): number {
  // Signs, decimal marks and the exponent mark are not counted, and a surrogate pair is one character.
  return text.replace(type === 'N' || type === 'R' ? /\D/g : /[\uDC00-\uDFFF]/g, '').length;
}

function lengthProblem(text: string, element: EdiElement): Problem | false {
  const { minLength = 0, maxLength = Infinity, type } = element;
  if (type === 'B') return false;
  const length = lengthOf(text, element);
  const unit = type === 'N' || type === 'R' ? 'digits' : 'characters';
  if (length < minLength) return ['EDI_TOO_SHORT', `at least ${minLength} ${unit}`];
  return length > maxLength && ['EDI_TOO_LONG', `at most ${maxLength} ${unit}`];
}

function codeProblem(text: string, { codes }: EdiElement): Problem | false {
  if (!codes || codes.length === 0) return false;
  let allowed = codeSets.get(codes);
  if (!allowed) codeSets.set(codes, (allowed = new Set(codes.map(({ value }) => value))));
  if (allowed.has(text)) return false;
  const listed = allowed.size > CODES_SHOWN ? `its ${allowed.size} codes` : [...allowed].join(', ');
  return ['EDI_BAD_CODE', allowed.size === 1 ? listed : `one of ${listed}`];
}

function patternProblem(text: string, element: EdiElement): Problem | false {
  if (element.pattern === undefined) return false;
  let pattern = patterns.get(element);
  if (!pattern) patterns.set(element, (pattern = new BoundedPattern(element.pattern)));
  const matches = pattern.test(text);
  if (matches !== undefined) return !matches && ['EDI_BAD_PATTERN', `a match for ${element.pattern}`];
  // A mere fault would let every further value take as long.
  throw errors.error(
    'EDI_SLOW_PATTERN',
    `The dictionary's pattern ${quote(element.pattern)} takes over ${PATTERN_SECONDS} seconds on ${quote(text)}. ` +
      'Rewrite it so that it can match a text in only one way, or give the element a MaxLength.',
  );
}

function formatProblem(text: string, format: string): Problem | false {
  const [picture, test] = NAMED_FORMATS.get(format) ?? [];
  if (picture === undefined || test?.(text)) return false;
  return picture.startsWith('HH')
    ? ['EDI_BAD_TIME', `a real time as ${picture}`]
    : ['EDI_BAD_DATE', `a real date as ${picture}`];
}

/** The first thing wrong with a value. `format` is the date format that a neighbour names for it, or `''`. */
export function valueProblem(
  text: string,
  element: EdiElement,
  standard: EdiStandard,
  format: string,
): Problem | false {
  if (standard === 'hl7' && text === HL7_NULL) return false;
  const isNumber = element.type === 'N' || element.type === 'R';
  return (
    (isNumber && typeProblem(text, element, standard)) ||
    lengthProblem(text, element) ||
    (!isNumber && typeProblem(text, element, standard)) ||
    codeProblem(text, element) ||
    patternProblem(text, element) ||
    formatProblem(text, format)
  );
}
