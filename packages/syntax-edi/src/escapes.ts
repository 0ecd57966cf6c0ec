import { GrowingText, unicodeEscapes } from '@transloom/stream-core/internal';
import type { Delimiters } from './delimiters.js';

/** The letters that stand for HL7's delimiters between two escape characters. */
export const HL7_ESCAPED_DELIMITERS: ReadonlyMap<string, keyof Delimiters> = new Map([
  ['F', 'elementDelimiter'],
  ['S', 'componentDelimiter'],
  ['T', 'subcomponentDelimiter'],
  ['R', 'repetitionDelimiter'],
  ['E', 'escapeCharacter'],
  ['P', 'truncationCharacter'],
] as const);

/** A pattern for the escapes that instruct the receiver and stand for no text. The tree keeps them, in backslashes. */
export const HL7_FORMATTING = String.raw`[HN]|\.(?:br|fi|nf|ce|(?:sp|in|ti|sk) ?[+-]?\d{0,4})|C2[89A-Fa-f][\dA-Fa-f]{2}|M24(?:[\dA-Fa-f]{2}){1,2}|Z[\dA-Fa-f]{2,64}`;

/** One character as a regular expression. */
export function characterPattern(character: string): string {
  return unicodeEscapes(character.charAt(0));
}

/** The characters that cannot stand in a value as they are, for the inside of a character class. */
export function serviceCharacters(delimiters: Delimiters): string {
  const names = ['segmentDelimiter', ...HL7_ESCAPED_DELIMITERS.values()] as const;
  return names.map((name) => characterPattern(delimiters[name])).join('');
}

/** `replace` for a global pattern. That would hold every match at once, and a value may have millions. */
export function replaceEach(text: string, pattern: RegExp, replace: (match: RegExpExecArray) => string): string {
  const replaced = new GrowingText();
  let start = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    replaced.add(text.slice(start, match.index) + replace(match));
    start = pattern.lastIndex;
  }
  return replaced.take() + text.slice(start);
}
