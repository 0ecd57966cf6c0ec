import { ISA_WIDTHS, partName, spellDelimiter } from '@transloom/syntax-edi';
import type { Warn } from '../errors.js';
import type { RawSegment } from '../segments/raw-segment.js';

const REPETITION_INDEX = 10;
const COMPONENT_INDEX = 15;

/** Splits a loaded ISA, in which the component and repetition separators are values. */
export function splitIsa(segment: RawSegment, text: string, warn: Warn): void {
  const values = text.split(segment.delimiters.elementDelimiter).slice(1);
  const uneven = ISA_WIDTHS.findIndex((width, index) => values[index]?.length !== width);
  if (uneven >= 0) {
    const reason = `${partName('ISA', uneven + 1)} is not ${ISA_WIDTHS[uneven] ?? 0} characters wide. The ISA was read by its separators.`;
    warn('EDI_IRREGULAR_ISA', reason, { ...segment.location, segment: 'ISA', element: uneven + 1 });
  }
  segment.loadFields(
    'ISA',
    values.map((value, index) => {
      if (value === '') return [];
      return [index === REPETITION_INDEX || index === COMPONENT_INDEX ? spellDelimiter(value) : value];
    }),
  );
}
