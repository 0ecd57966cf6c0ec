import { DEFAULT_DELIMITERS, type Delimiters } from '@transloom/syntax-edi';
import type { Draft } from './draft.js';

const DEFAULTS = DEFAULT_DELIMITERS.edifact;

const repeats = (first: Draft): boolean => first.tag === 'UNB' && Number(first.value(1, 2)) >= 4;

/** The delimiters of an interchange that starts with this segment. */
export function edifactDelimiters(first: Draft, given: Partial<Delimiters>): Delimiters {
  const delimiters = { ...DEFAULTS, repetitionDelimiter: '', ...given };
  if (!repeats(first)) return first.tag === 'UNB' ? { ...delimiters, repetitionDelimiter: '' } : delimiters;
  const isFree = !Object.values(delimiters).includes(DEFAULTS.repetitionDelimiter);
  return given.repetitionDelimiter === undefined && isFree ? { ...DEFAULTS, ...given } : delimiters;
}

/** A UNA, without its segment delimiter. */
export function unaText({
  componentDelimiter,
  elementDelimiter,
  decimalMark,
  escapeCharacter,
  repetitionDelimiter,
}: Delimiters): string {
  const characters = [componentDelimiter, elementDelimiter, decimalMark, escapeCharacter, repetitionDelimiter];
  return `UNA${characters.map((character) => character || ' ').join('')}`;
}

/** Whether a receiver could not know these delimiters without a UNA. */
export function needsUna(first: Draft, delimiters: Delimiters): boolean {
  const assumed = edifactDelimiters(first, {});
  return unaText(delimiters) !== unaText(assumed) || delimiters.segmentDelimiter !== assumed.segmentDelimiter;
}
