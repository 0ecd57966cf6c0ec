import { quote } from '@transloom/stream-core';
import type { Warn } from '../errors.js';
import type { RawSegment } from '../segments/raw-segment.js';

/** Senders release these even where the interchange does not delimit with them. */
const USUALLY_RELEASED = "'+:*";
const SERVICE = [
  'escapeCharacter',
  'segmentDelimiter',
  'elementDelimiter',
  'componentDelimiter',
  'repetitionDelimiter',
] as const;

/** Warns if an EDIFACT release character stands before an ordinary one, as it may well have been meant as text. */
export function warnOfStrayRelease(text: string, segment: RawSegment, warn: Warn): void {
  const { delimiters } = segment;
  const mark = delimiters.escapeCharacter;
  if (mark === '') return;
  for (let at = text.indexOf(mark); at >= 0 && at + 1 < text.length; at = text.indexOf(mark, at + 2)) {
    const next = text.charAt(at + 1);
    if (USUALLY_RELEASED.includes(next) || SERVICE.some((name) => delimiters[name] === next)) continue;
    const reason =
      `The release character ${quote(mark)} stands before an ordinary character in ${segment.tag}, and was dropped. ` +
      `If it is text, the sender must write ${quote(mark + mark)}.`;
    warn('EDI_STRAY_RELEASE', reason, { ...segment.location, segment: segment.tag });
    return;
  }
}
