import type { EdiSegment } from '@transloom/dictionary-model';
import type { Attribute } from '@transloom/stream-core';

/** Every second position from `first` to `last`, as in a run of qualifiers and product numbers. */
function alternate(first: number, last: number): number[] {
  return Array.from({ length: (last - first) / 2 + 1 }, (_, index) => first + 2 * index);
}

/** Notes, names, addresses and identifiers: X12 elements that neither have components nor repeat, in any version. */
const X12_TEXTS: ReadonlyMap<string, readonly number[]> = new Map(
  Object.entries({
    // Notes and descriptions
    ...{ MSG: [1], MTX: [2, 3], NTE: [2], K1: [1, 2], K2: [1], K3: [1], PID: [4, 5], PKG: [5], L5: [2], G69: [1] },
    ...{ ITD: [12], FOB: [3, 7], SAC: [13, 15], ITA: [13], TD1: [5], TD5: [3, 5], TED: [2], III: [4], STC: [12] },
    ...{ PWK: [6, 7], EB: [5], HD: [4], CR1: [9, 10], FRM: [3], YNQ: [5, 6, 7], MAN: [2, 3, 5, 6], CAD: [5, 8] },
    // Parties
    ...{ N1: [2, 4], N2: [1, 2], N3: [1, 2], N4: [1, 6], NM1: [3, 4, 5, 6, 7, 9, 12], IN2: [2], NX2: [2] },
    ...{ PER: [2, 4, 6, 8, 9], G61: [2, 4, 5], COM: [2], RDM: [2, 3], SBR: [3, 4] },
    // References
    ...{ REF: [2, 3], N9: [2, 3], L11: [1, 3], TRN: [2, 4], CLM: [1], CLP: [1, 7], RMR: [2], PRF: [1, 2] },
    ...{ BEG: [3, 4, 6], BAK: [3, 5, 7, 8], BCH: [3, 4], BIG: [2, 4, 5], BSN: [2], BGN: [2, 6], BHT: [3], B10: [1, 2] },
    // Product numbers
    ...{ PO1: alternate(7, 25), IT1: alternate(7, 25), POC: alternate(9, 27), LIN: alternate(3, 31) },
    ...{ SLN: alternate(10, 28), ACK: alternate(8, 26) },
  }),
);

/**
 * The positions of a segment's X12 text. X12 has no escape, so senders let `10:30` and `https://` through, and
 * splitting there would cut the value short. What a layout says of an element comes first.
 */
export function x12TextPositions(tag: string, layout?: EdiSegment): readonly number[] | undefined {
  const known = X12_TEXTS.get(tag);
  if (!layout?.elements) return known;
  const positions = new Set(known);
  for (const { position, type, components, open, max = 1 } of layout.elements) {
    if (components || open || max !== 1) positions.delete(position);
    else if (type === 'AN') positions.add(position);
  }
  return [...positions];
}

/** Marks an X12 segment whose text came with separators in it, and lets the writer send it on unchanged. */
export const SEPARATORS_IN_TEXT: Readonly<Attribute> = { name: 'separatorsInText', value: 'true' };
