import type { EdiStandard } from '@transloom/dictionary-model';
import type { Segment } from '../segment.js';

/** The names that an ST, UNH or MSH gives its type, the most exact first, and its version. `groupVersion` is GS08. */
export function claimsOf(
  standard: EdiStandard,
  header: Pick<Segment, 'value'>,
  groupVersion: string,
): { types: string[]; version: string } {
  if (standard === 'edifact') return { types: [header.value(2)], version: header.value(2, 2) + header.value(2, 3) };
  if (standard === 'x12') {
    const guide = header.value(3).trim();
    // Outside HIPAA, ST03 may name a partner's convention instead of a version.
    return { types: [header.value(1)], version: /^00\d{4}/.test(guide) ? guide : groupVersion };
  }
  const [code, event, layout] = [header.value(9), header.value(9, 2), header.value(9, 3)];
  const types = [event && `${code}_${event}`, layout, code].filter((type) => type !== '');
  return { types, version: header.value(12).trim() };
}
