import { quote } from '@transloom/stream-core';
import type { Field } from '@transloom/syntax-edi';
import type { Warn } from '../errors.js';
import type { ElementFilter } from './nodes.js';
import type { RawSegment } from './raw-segment.js';

const WORDS = /\S \S/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const MAY_BE_TEXT = / |\/\/|\d\d:\d\d/;

/** A composite starts with a code or a number, so words, a web address or a time there are text that was cut. */
function looksLikeText(field: Field, separator: string): boolean {
  const [first = ''] = field;
  if (typeof first === 'string') return field.length > 1 && WORDS.test(first);
  const parts = first.map(String);
  return WORDS.test(parts[0] ?? '') || /^(?: +\S|\/\/)/.test(parts[1] ?? '') || TIME.test(parts.join(separator));
}

/** Warns of split elements that look like text, in an X12 segment of which nothing is known. */
export function warnOfSplitText(segment: RawSegment, filter: ElementFilter | undefined, warn: Warn): void {
  if (!MAY_BE_TEXT.test(segment.body())) return;
  for (const [index, field] of segment.fields().entries()) {
    const element = index + 1;
    if (!looksLikeText(field, segment.delimiters.componentDelimiter) || filter?.wants(element) === false) continue;
    const reason =
      `${quote(segment.name.part(element).text)} looks like text, but is split where it holds a separator. ` +
      'Give it the type AN in a dictionary to keep it whole, or give it components there to confirm them.';
    warn('EDI_TEXT_SPLIT', reason, { ...segment.location, segment: segment.tag, element });
  }
}
