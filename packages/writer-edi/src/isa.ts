import { quote } from '@transloom/stream-core';
import {
  canDelimit,
  DEFAULT_DELIMITERS,
  type Delimiters,
  ISA_WIDTHS,
  parseDelimiter,
  partName,
  x12Repeats,
} from '@transloom/syntax-edi';
import type { Draft } from './draft.js';
import { errors } from './errors.js';
import type { SegmentText } from './segment-text.js';

const REPETITION = 11;
const VERSION = 12;
const CONTROL = 13;
const COMPONENT = 16;
/** The elements that end in spaces. Any other that a number leaves short is a code, a date or a time. */
const PADDED_TEXTS = new Set([2, 4, 6, 8]);
const DEFAULTS: Readonly<Record<number, string>> = { 1: '00', 2: ' ', 3: '00', 4: ' ', 14: '0' };
const SPARE_SEPARATORS = ['^', ':', '>', '!', '{', '}'];

/** The delimiters of an interchange: those that are given, then those in its ISA, then the defaults. */
export function isaDelimiters(isa: Draft, given: Partial<Delimiters>): Delimiters {
  const delimiters = { ...DEFAULT_DELIMITERS.x12, componentDelimiter: '', repetitionDelimiter: '', ...given };
  const isFree = (character: string): boolean => !Object.values(delimiters).includes(character);
  const component = parseDelimiter(isa.value(COMPONENT).trim());
  if (given.componentDelimiter === undefined) {
    delimiters.componentDelimiter = component || (SPARE_SEPARATORS.slice(1).find(isFree) ?? '');
  }
  const repetition = parseDelimiter(isa.value(REPETITION));
  if (!x12Repeats(isa.value(VERSION))) delimiters.repetitionDelimiter = '';
  else if (given.repetitionDelimiter === undefined) {
    const named = repetition || (SPARE_SEPARATORS.find(isFree) ?? '');
    if (canDelimit(named) && isFree(named)) delimiters.repetitionDelimiter = named;
  }
  return delimiters;
}

/** Pads each element to its width, and puts the separators in. It gives the positions that had to be left blank. */
export function completeIsa(isa: Draft, { repetitionDelimiter, componentDelimiter }: Delimiters): number[] {
  const fields = isa.fields();
  const odd = fields.findIndex(
    (field, index) => field.length > (index < COMPONENT ? 1 : 0) || typeof field[0] === 'object',
  );
  if (odd >= 0) {
    const reason = `An ISA holds ${COMPONENT} plain values, so ${partName('ISA', odd + 1)} cannot be written as it is.`;
    throw errors.error('EDI_BAD_CONTENT', reason, isa.locate(odd + 1));
  }
  const standardsId = isa.value(REPETITION);
  isa.set(REPETITION, repetitionDelimiter || (standardsId.length === 1 ? standardsId : 'U'));
  isa.set(COMPONENT, componentDelimiter || ' ');
  const blank: number[] = [];
  for (const [index, width] of ISA_WIDTHS.entries()) {
    const position = index + 1;
    if (position === REPETITION || position === COMPONENT) continue;
    const value = isa.value(position).trimEnd() || (DEFAULTS[position] ?? '');
    if (value === '') blank.push(position);
    if (value.length > width) {
      const reason = `${partName('ISA', position)} holds ${width} characters, and ${quote(value)} has ${value.length}.`;
      throw errors.error('EDI_ISA_TOO_WIDE', reason, isa.locate(position));
    }
    const lostZeros = !PADDED_TEXTS.has(position) && isa.isTypedNumber(position);
    const isNumber = (position === CONTROL || position === VERSION || lostZeros) && /^\d+$/.test(value);
    isa.set(position, isNumber ? value.padStart(width, '0') : value.padEnd(width));
  }
  return blank;
}

/** The text of a completed ISA. Receivers read it by position, so nothing in it can be escaped. */
export function isaText(isa: Draft, plain: SegmentText): string {
  const separator = plain.delimiters.elementDelimiter;
  return `ISA${plain.elements(isa, 1, COMPONENT - 1)}${separator}${isa.value(COMPONENT)}`;
}
