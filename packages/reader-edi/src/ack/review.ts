import type { EdiStandard } from '@transloom/dictionary-model';
import type { Attribute, TreeNode } from '@transloom/stream-core';
import {
  type Delimiters,
  type DocumentTarget,
  ENVELOPES,
  type Fault,
  type Field,
  type Segment,
  valueAt,
} from '@transloom/syntax-edi';
import { type BusinessUnit, businessUnitOf } from './business-unit.js';

/** A fault, with the count of its tag so far and the unit that it lies in. */
export interface ReviewedFault extends Fault {
  occurrence: number;
  unit: BusinessUnit | undefined;
  /** The segment could not be read, and `code` is only the nearest to what is wrong with it. */
  isUnreadable?: boolean;
}

/** What was found in one interchange, group, transaction or message. */
export class Review {
  header: readonly Field[] = [];
  delimiters: Delimiters | undefined;
  trailer: readonly Field[] | undefined;
  /** Those of its own, not of the envelopes inside it. */
  readonly faults: ReviewedFault[] = [];
  /** The envelopes directly inside it, and how many of those had no fault. */
  received = 0;
  accepted = 0;
  /** How often each tag has come. */
  readonly tags = new Map<string, number>();
  segmentCount = 0;
  /** Set when it could not be read to its end. */
  stop: 'cut' | 'garbled' | undefined;
  /** Set for a transaction or message that the receiver could not use, whatever its faults. */
  isSetAside = false;

  constructor(
    readonly name: string,
    readonly parent: Review | undefined,
    readonly attributes: Attribute[] | undefined,
    /** How many transactions or messages the input had before it. */
    readonly unitsBefore: number,
  ) {}

  get isRejected(): boolean {
    return this.faults.length > 0 || this.isSetAside;
  }

  /** A value of the header. */
  value(element: number, component?: number): string {
    return valueAt(this.header, element, component);
  }

  /** An element of the header, with its components. */
  field(element: number): Field {
    return this.header[element - 1] ?? [];
  }
}

/** Makes one kind of acknowledgement. */
export interface Acknowledger {
  /** Gets each envelope once it has ended, so inner ones first. The last is the root. */
  finish(review: Review): void;
  /** Whether the answer to a finished envelope rejects all that is in it. Left out, it does if that is rejected. */
  refuses?(review: Review): boolean;
}

/** The options that keep an acknowledgement in step with what was done with each unit. Units count from 1. */
export interface VerdictOptions {
  /** Is asked as each transaction or message ends. `true` rejects it even if it is valid. */
  setAside?: (index: number) => boolean;
  /** Gets the first and last of the units that are rejected: one alone, or all in a rejected group or interchange. */
  onRefused?: (first: number, last: number) => void;
}

const isMessage = (review: Review | undefined): boolean => review?.name === 'Transaction' || review?.name === 'Message';

const HEADERS = new Set([
  'Interchange ISA',
  'Group GS',
  'Transaction ST',
  'Interchange UNB',
  'Group UNG',
  'Message UNH',
  'Message MSH',
]);

/** Gathers the faults of a document by envelope. */
export class ReviewTarget implements DocumentTarget<Segment> {
  private review: Review | undefined;
  private loops = 0;
  private units = 0;
  /** A unit lasts as long as the loop in which it was identified. */
  private unit: (BusinessUnit & { loops: number; position: number }) | undefined;

  constructor(
    private readonly standard: EdiStandard,
    private readonly acknowledger: Acknowledger,
    private readonly mostFaults: number,
    private readonly verdicts: VerdictOptions,
  ) {}

  /** Whether anything is open below the root. */
  get isOpen(): boolean {
    return this.review?.parent !== undefined;
  }

  get isInInterchange(): boolean {
    return this.review?.name === 'Interchange';
  }

  get isInMessage(): boolean {
    return isMessage(this.review);
  }

  get hasAnswered(): boolean {
    return (this.review?.received ?? 0) > 0;
  }

  open({ name, attributes }: TreeNode): void {
    if (name.startsWith('Loop_')) this.loops++;
    // Reading that resumes starts a document of its own, which is answered under the same root.
    else if (name !== this.review?.name) {
      this.review = new Review(name, this.review, attributes, this.units);
      if (this.isInMessage) this.units++;
    }
  }

  /** Opens an X12 interchange whose ISA is too broken to read on, and yet says whom to answer. */
  openUnreadable(values: readonly string[]): void {
    this.review = new Review('Interchange', this.review, undefined, this.units);
    this.review.header = values.map((value) => [value.replace(/[*:~^>]/g, ' ')]);
  }

  segment(segment: Segment): void {
    const { review } = this;
    if (!review) return;
    const { tag } = segment;
    review.tags.set(tag, (review.tags.get(tag) ?? 0) + 1);
    if (review.segmentCount++ === 0 && HEADERS.has(`${review.name} ${tag}`)) review.header = segment.fields();
    else if (tag === 'GE' && review.name === 'Group') review.trailer = segment.fields();
    review.delimiters ??= segment.delimiters;
    const unit = review.name === 'Transaction' ? businessUnitOf(review.value(1), segment) : undefined;
    if (unit) this.unit = { ...unit, loops: this.loops, position: review.segmentCount };
  }

  fault(fault: Fault & Pick<ReviewedFault, 'isUnreadable'>): void {
    const { review } = this;
    if (!review?.parent || review.faults.length >= Math.max(1, this.mostFaults)) return;
    const isAhead = fault.code === 'EDI_MISSING_SEGMENT' || (fault.position ?? 0) > review.segmentCount;
    const occurrence = (review.tags.get(fault.segment) ?? 0) + Number(isAhead);
    review.faults.push({
      ...fault,
      occurrence,
      unit: (fault.position ?? 0) >= (this.unit?.position ?? 0) ? this.unit : undefined,
    });
  }

  /** Rejects and ends all that is open below the root. */
  rejectOpen(isCut: boolean): void {
    const envelopes = this.standard === 'hl7' ? [] : ENVELOPES[this.standard];
    this.loops = 0;
    for (let review = this.review; review?.parent; review = this.review) {
      const { name, header, faults } = review;
      const segment = envelopes.find(({ container }) => container === name)?.trailer;
      review.stop = isCut ? 'cut' : 'garbled';
      if (segment !== undefined && header.length > 0) {
        faults.unshift({
          code: 'EDI_MISSING_TRAILER',
          reason: '',
          segment,
          position: undefined,
          occurrence: 1,
          unit: undefined,
        });
      }
      this.close();
    }
  }

  close(): void {
    const { review } = this;
    if (this.unit?.loops === this.loops) this.unit = undefined;
    if (this.loops > 0) this.loops--;
    else if (review?.parent) {
      this.review = review.parent;
      if (isMessage(review)) review.isSetAside = this.verdicts.setAside?.(this.units) ?? false;
      // A wrong total shows only after the segments that it sums.
      review.faults.sort((one, other) => (one.position ?? 0) - (other.position ?? 0));
      this.acknowledger.finish(review);
      review.parent.received++;
      if (!review.isRejected) review.parent.accepted++;
      const isRefused = this.acknowledger.refuses?.(review) ?? review.isRejected;
      if (this.units > review.unitsBefore && isRefused) this.verdicts.onRefused?.(review.unitsBefore + 1, this.units);
    }
  }

  /** Ends the root, once the input has ended. */
  end(): void {
    if (this.review) this.acknowledger.finish(this.review);
  }
}
