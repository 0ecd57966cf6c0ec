import type { EdiElement, EdiSegment, EdiStandard, EdiType } from '@transloom/dictionary-model';

type Part = Omit<EdiElement, 'position'>;

function must(type: EdiType, minLength: number, maxLength = minLength): Part {
  return { usage: 'required', type, minLength, maxLength };
}

const may = (...form: Parameters<typeof must>): Part => ({ ...must(...form), usage: 'optional' });
const numbered = (parts: Part[]): EdiElement[] => parts.map((part, index) => ({ ...part, position: index + 1 }));
const composite = (...parts: Part[]): Part => ({ usage: 'required', components: numbered(parts), open: true });
const oneOf = (...values: string[]): Part => ({
  usage: 'required',
  type: 'ID',
  codes: values.map((value) => ({ value })),
});
const anything: Part = { open: true };
const something: Part = { usage: 'required', open: true };

function segments(open: boolean, layouts: Record<string, Part[]>): Map<string, EdiSegment> {
  return new Map(
    Object.entries(layouts).map(([id, parts]) => [id, { kind: 'segment', id, elements: numbered(parts), open }]),
  );
}

const qualified = (length: number): Part[] => [must('ID', 2), must('AN', length)];
const party = composite(must('AN', 1, 35));
const moment = composite(must('DT', 6, 8), must('TM', 4));
const reference = must('AN', 1, 14);

/** What every version of a standard asks of its envelope segments. A dictionary's header part takes their place. */
export const ENVELOPE_LAYOUTS: Readonly<Record<EdiStandard, ReadonlyMap<string, EdiSegment>>> = {
  x12: segments(false, {
    ISA: [
      ...[10, 10, 15, 15].flatMap(qualified),
      ...[must('DT', 6), must('TM', 4), something, must('N', 5), must('N', 9)],
      ...[oneOf('0', '1', '2', '3'), oneOf('I', 'P', 'T'), something],
    ],
    GS: [
      ...[must('ID', 2), must('AN', 2, 15), must('AN', 2, 15), must('DT', 6, 8), must('TM', 4, 8)],
      ...[must('N', 1, 9), oneOf('T', 'X'), must('AN', 1, 12)],
    ],
    ST: [must('ID', 3), must('AN', 4, 9), may('AN', 1, 35), may('AN', 1, 30)],
    SE: [must('N', 1, 10), must('AN', 4, 9)],
    GE: [must('N', 1, 6), must('N', 1, 9)],
    IEA: [must('N', 1, 5), must('N', 9)],
    TA1: [must('N', 9), must('DT', 6), must('TM', 4), oneOf('A', 'E', 'R'), must('ID', 3)],
  }),
  edifact: segments(true, {
    UNB: [composite(must('A', 4), must('AN', 1)), party, party, moment, reference],
    UNG: [anything, anything, anything, anything, reference],
    UNH: [reference, composite(must('AN', 1, 6), must('AN', 1, 3), must('AN', 1, 3), must('AN', 1, 3))],
    UNT: [must('N', 1, 10), reference],
    UNE: [must('N', 1, 6), reference],
    UNZ: [must('N', 1, 6), reference],
  }),
  hl7: segments(true, {
    MSH: [...new Array<Part>(8).fill(anything), something, something, something, something],
  }),
};
