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
    ...{
      ITD: [12],
      FOB: [3, 7, 9],
      SAC: [13, 14, 15],
      ITA: [13],
      TD1: [5],
      TD5: [3, 5, 8],
      TED: [2],
      III: [4],
      STC: [12],
    },
    ...{
      PWK: [6, 7],
      EB: [5],
      HD: [4],
      CR1: [7, 8, 9, 10],
      FRM: [1, 3],
      YNQ: [5, 6, 7, 10],
      MAN: [2, 3, 5, 6],
      CAD: [5, 8],
    },
    ...{ CTB: [2], CTT: [7], PO3: [8], TD4: [4], QTY: [4], HLH: [5, 7], LUI: [2, 3], DN1: [4], AK4: [4], IK4: [4] },
    ...{ CR2: [10, 11], CR3: [5], CR4: [15, 20, 29], CR5: [5, 9], SV3: [7], SV4: [1, 3, 8] },
    // Parties
    ...{ ACT: [1, 2, 4, 6, 7], R4: [3, 4, 6], V1: [2, 4], INS: [14], SDQ: alternate(3, 23) },
    ...{ N1: [2, 4], N2: [1, 2], N3: [1, 2], N4: [1, 3, 6], NM1: [3, 4, 5, 6, 7, 9, 12], IN2: [2], NX2: [2] },
    ...{ PER: [2, 4, 6, 8, 9], G61: [2, 4, 5], COM: [2], RDM: [2, 3], SBR: [3, 4] },
    // References
    ...{ REF: [2, 3], N9: [2, 3], L11: [1, 3], TRN: [2, 3, 4], CLM: [1], CLP: [1, 7], RMR: [2], PRF: [1, 2] },
    ...{
      BEG: [3, 4, 6],
      BAK: [3, 5, 7, 8],
      BCH: [3, 4],
      BIG: [2, 4, 5, 10],
      BSN: [2],
      BGN: [2, 6],
      BHT: [3],
      B10: [1, 2],
    },
    ...{ BPR: [7, 9, 10, 11, 13, 15, 19, 21], CSH: [4], FA2: [2], TAX: alternate(1, 11), TXI: [5, 9, 10], TD3: [3, 9] },
    ...{ CN1: [4, 6], COB: [2], DN2: [1], HCP: [4, 6, 8, 10], ICM: [4], IDC: [1], PLB: [1], PRV: [3], PS1: [1] },
    ...{ SV1: [17], SV7: [1, 2], TS3: [1], CTP: [10], CTX: [2], TOO: [2], SI: alternate(3, 21) },
    // Dates and times in a format that another element names
    ...{ DTM: [6], DTP: [3], DMG: [2] },
    // Known to hold no text beside their composites
    ...{ HI: [], SV5: [], SV6: [] },
    // Line and product numbers
    ...{ PO1: [1, ...alternate(7, 25)], IT1: [1, ...alternate(7, 25)], POC: alternate(9, 27), LIN: alternate(1, 31) },
    ...{ SLN: [1, 2, ...alternate(10, 28)], ACK: alternate(8, 26), IT8: alternate(9, 27) },
    ...{ SV2: [1], SVC: [4], SVD: [1, 4] },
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
