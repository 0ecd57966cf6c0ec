import type { EdiElement, EdiSegment, EdiStandard } from '@transloom/dictionary-model';
import { maxOf, minOf } from '@transloom/dictionary-model';
import { quote, TransloomError } from '@transloom/stream-core';
import { type FaultReporter, segmentLocation } from '../document/faults.js';
import type { FaultCode } from '../errors.js';
import type { Layouts } from '../layout/layouts.js';
import { type Field, partName, partsOf, type Segment, type Value, valueAt } from '../segment.js';
import { HL7_NULL } from '../standards.js';
import { formatPosition } from './dates.js';
import { ENVELOPE_LAYOUTS } from './envelope-layouts.js';
import { QuickCheck } from './quick-check.js';
import { type Repertoire, repertoireOf } from './repertoire.js';
import { breachesOf } from './rules.js';
import { type Problem, valueProblem } from './values.js';

/** The positions of an element, component and subcomponent, as far as they go, and which repetition is meant. */
interface Spot {
  path: readonly number[];
  repetition: number | undefined;
}

const SEGMENT: Spot = { path: [], repetition: undefined };
const ISA_SEPARATORS = [11, 16];

const below = ({ path, repetition }: Spot, position: number): Spot => ({ path: [...path, position], repetition });

/** Checks the elements of segments against their layouts. */
export class SegmentChecker {
  private readonly envelopes: ReadonlyMap<string, EdiSegment>;
  private readonly quick: QuickCheck;
  private syntaxVersion: string | undefined;
  private repertoire: Repertoire | undefined;

  constructor(
    private readonly standard: EdiStandard,
    private readonly layouts: Layouts | undefined,
    private readonly reporter: FaultReporter,
  ) {
    this.envelopes = ENVELOPE_LAYOUTS[standard];
    this.quick = new QuickCheck(standard);
  }

  checkEnvelope(segment: Segment): void {
    const { tag } = segment;
    if (tag === 'ISA') this.syntaxVersion = segment.value(12);
    if (tag === 'UNB') [this.syntaxVersion, this.repertoire] = [segment.value(1, 2), repertoireOf(segment.value(1))];
    const own = this.layouts?.header(this.standard, this.syntaxVersion)?.segments.find(({ id }) => id === tag);
    if (own?.elements) this.check(segment, own);
    else this.checkAgainst(segment, this.envelopes.get(tag));
  }

  check(segment: Segment, layout: EdiSegment): void {
    // A layout that only places ST or UNH says nothing against what every version asks of them.
    this.checkAgainst(segment, layout.elements ? layout : this.envelopes.get(segment.tag));
  }

  /** Checks a segment against the character set that the last UNB named. */
  checkRepertoire(segment: Segment): void {
    this.repertoire?.check(segment, this.reporter);
  }

  private checkAgainst(segment: Segment, layout: EdiSegment | undefined): void {
    if (!layout?.elements || this.quick.passes(segment, layout)) return;
    this.checkWhole(segment, segment.fields(), layout, SEGMENT);
  }

  /** `whole` is a segment or a composite. */
  private checkWhole(segment: Segment, fields: readonly Field[], whole: EdiSegment | EdiElement, spot: Spot): void {
    const { open, rules = [] } = whole;
    const parts = ('position' in whole ? whole.components : whole.elements) ?? [];
    const isPresent = (position: number): boolean => (fields[position - 1]?.length ?? 0) > 0;
    let next = 1;
    const checkUnlisted = (end: number, code: FaultCode): void => {
      for (; next < end; next++) {
        if (open || !isPresent(next)) continue;
        this.report(segment, code, below(spot, next), undefined, 'is not in the layout', valueAt(fields, next));
      }
      next++;
    };
    for (const part of parts) {
      checkUnlisted(part.position, 'EDI_FORBIDDEN_ELEMENT');
      const field = fields[part.position - 1] ?? [];
      if (field.length === 0 && part.usage !== 'required') continue;
      this.checkField(segment, field, part, below(spot, part.position), dateFormat(part, parts, fields));
    }
    checkUnlisted(fields.length + 1, spot === SEGMENT ? 'EDI_TOO_MANY_ELEMENTS' : 'EDI_TOO_MANY_COMPONENTS');
    const nameOf = (position: number): string => partName(segment.tag, ...spot.path, position);
    for (const { code, position, reason } of rules.flatMap((rule) => breachesOf(rule, isPresent, nameOf))) {
      const reference = parts.find((part) => part.position === position)?.id;
      this.reporter.report(segment, { code, reason, ...placeOf(below(spot, position)), reference });
    }
  }

  private checkField(segment: Segment, field: Field, part: EdiElement, spot: Spot, format: string): void {
    if (segment.tag === 'ISA' && ISA_SEPARATORS.includes(part.position)) return;
    const { length } = field;
    if (length === 0) this.report(segment, 'EDI_MISSING_ELEMENT', spot, part, 'is required, but missing');
    else if (part.usage === 'forbidden') {
      this.report(segment, 'EDI_FORBIDDEN_ELEMENT', spot, part, 'is not used here', valueAt([field], 1));
      return;
    } else if (length > maxOf(part)) {
      const extra = { ...spot, repetition: maxOf(part) + 1 };
      const problem = `comes ${length} times, and the most is ${maxOf(part)}`;
      this.report(segment, 'EDI_TOO_MANY_REPETITIONS', extra, part, problem);
    } else if (length < minOf(part)) {
      const problem = `needs ${minOf(part)} repetitions, and has ${length}`;
      this.report(segment, 'EDI_TOO_FEW_REPETITIONS', spot, part, problem);
    }
    for (const [index, value] of field.entries()) {
      if (value !== '')
        this.checkValue(segment, value, part, length > 1 ? { ...spot, repetition: index + 1 } : spot, format);
    }
  }

  private checkValue(segment: Segment, value: Value, part: EdiElement, spot: Spot, format: string): void {
    const { components, open } = part;
    if (this.standard === 'hl7' && value === HL7_NULL) return;
    // HL7's types may nest deeper than its delimiters do. The value is then the first component of the rest.
    if (components && spot.path.length < 3) {
      const fields = partsOf(value).map((each) => (each === '' ? [] : [each]));
      this.checkWhole(segment, fields, part, spot);
    } else if (typeof value === 'string') {
      let problem: Problem | false;
      try {
        problem = valueProblem(value, part, this.standard, format);
      } catch (error) {
        throw error instanceof TransloomError
          ? error.locate({ ...segmentLocation(segment), element: spot.path[0] })
          : error;
      }
      if (problem) this.report(segment, problem[0], spot, part, `must be ${problem[1]}, but is ${quote(value)}`, value);
    } else if (!open && describesValue(part)) {
      const extra = below(spot, Math.max(1, value.findIndex((each, index) => index > 0 && each !== '') + 1));
      this.report(segment, 'EDI_TOO_MANY_COMPONENTS', extra, undefined, 'is a component of something that has none');
    }
  }

  private report(
    segment: Segment,
    code: FaultCode,
    spot: Spot,
    part: EdiElement | undefined,
    problem: string,
    value?: string,
  ): void {
    const title = part?.name === undefined ? '' : ` (${part.name})`;
    const reason = `${partName(segment.tag, ...spot.path)}${title} ${problem}.`;
    this.reporter.report(segment, { code, reason, ...placeOf(spot), value, reference: part?.id });
  }
}

/** An element that is only listed, as in an inferred layout, says nothing against separators in its text. */
function describesValue({ type, minLength, maxLength, codes, pattern }: EdiElement): boolean {
  return (type ?? minLength ?? maxLength ?? codes ?? pattern) !== undefined;
}

function placeOf({ path: [element, component, subcomponent], repetition }: Spot): Record<string, number | undefined> {
  return { element, repetition, component, subcomponent };
}

function dateFormat(part: EdiElement, parts: readonly EdiElement[], fields: readonly Field[]): string {
  const neighbour = formatPosition(part, parts);
  return neighbour === undefined ? '' : valueAt(fields, neighbour);
}
