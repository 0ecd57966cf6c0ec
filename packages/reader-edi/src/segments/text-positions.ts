import type { EdiStandard } from '@transloom/dictionary-model';
import { type Place, x12TextPositions } from '@transloom/syntax-edi';
import type { RawSegment } from './raw-segment.js';

const COMMENT = [3];
const OBSERVATION = [5];

/** Senders often leave `^` and `&` unescaped in notes and reports. They also send coded results under the type ST. */
function hl7TextPositions(segment: RawSegment): readonly number[] | undefined {
  if (segment.tag === 'NTE') return COMMENT;
  if (segment.tag !== 'OBX') return undefined;
  const type = segment.value(2);
  if (type === 'TX' || type === 'FT') return OBSERVATION;
  const isCoded = (): boolean =>
    segment.fields()[4]?.some((value) => Array.isArray(value) && value.length > 1) ?? false;
  return type === 'ST' && !isCoded() ? OBSERVATION : undefined;
}

/** The elements of a segment in which a separator is only text. EDIFACT senders do use their release character. */
export function textPositions(standard: EdiStandard, segment: RawSegment, place: Place): readonly number[] | undefined {
  if (standard === 'x12') return place.texts ?? x12TextPositions(segment.tag);
  return standard === 'hl7' ? hl7TextPositions(segment) : undefined;
}
