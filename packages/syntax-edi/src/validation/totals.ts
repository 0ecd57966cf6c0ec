import type { EdiSegment } from '@transloom/dictionary-model';
import type { Bookmark, FaultReporter } from '../document/faults.js';
import { partName, type Segment } from '../segment.js';
import { ExactSum } from './exact-sum.js';
import type { Term, TotalRule } from './total-rules.js';

/** CTT02 holds ten digits, and loses those to the left of them. */
const HASH_DIGITS = 10;

function hashOf(number: string): number {
  return Number(number.replace(/E.*|\D/g, '').slice(-HASH_DIGITS));
}

/** One rule at work in one transaction. It holds a sum, and never the segments. */
export class Tally {
  private sum = new ExactSum();
  private count = 0;
  private hash = 0;
  /** A term is missing or no number, which is a fault of its own. */
  private isSpoilt = false;
  private stated: { value: string; at: Bookmark; layout: EdiSegment } | undefined;
  /** How many loops are open around the stated value. */
  private depth = 0;

  constructor(
    private readonly rule: TotalRule,
    private readonly reporter: FaultReporter,
  ) {}

  /** `layout` is absent for a segment that fits nowhere. */
  add(segment: Segment, layout: EdiSegment | undefined, depth: number): void {
    const { tag } = segment;
    if (tag === this.rule.tag) this.state(segment, layout, depth);
    for (const term of this.rule.terms) if (tag === term.tag) this.addTerm(segment, term);
  }

  /** Notes a segment that has been reported as missing. */
  addMissing(tag: string): void {
    const term = this.rule.terms.find((each) => each.tag === tag);
    if (!term) return;
    this.count++;
    this.isSpoilt ||= term.elements.length > 0;
  }

  /** A loop ends, or at depth 0 the transaction. */
  close(depth: number): void {
    if (depth === this.depth) this.finish();
  }

  private state(segment: Segment, layout: EdiSegment | undefined, depth: number): void {
    const { element, component, qualifier, inLoop } = this.rule;
    if (qualifier !== undefined && segment.value(1) !== qualifier) return;
    if (inLoop) {
      this.finish();
      [this.sum, this.count, this.isSpoilt, this.depth] = [new ExactSum(), 0, false, depth];
    }
    this.stated = layout && { value: segment.value(element, component), at: this.reporter.bookmark(segment), layout };
  }

  private addTerm(segment: Segment, { elements, subtracts }: Term): void {
    this.count++;
    for (const element of elements) {
      const value = segment.value(element);
      if (value === '') continue;
      if (!this.sum.add(value, subtracts)) this.isSpoilt = true;
      else if (this.rule.kind === 'hash') this.hash = (this.hash + hashOf(value)) % 10 ** HASH_DIGITS;
    }
  }

  private finish(): void {
    const { stated, rule } = this;
    this.stated = undefined;
    if (!stated || this.isSpoilt || (rule.inLoop && this.count === 0)) return;
    const { value, at, layout } = stated;
    const right = this.rightValue(value);
    if (right === undefined) return;
    const { tag, element, component, kind, words } = rule;
    const reason = `${partName(tag, element, ...(component ? [component] : []))} is ${value}, but ${words} ${right}.`;
    const reference = layout.elements?.find(({ position }) => position === element)?.id;
    const code = kind === 'sum' ? 'EDI_OUT_OF_BALANCE' : 'EDI_WRONG_TOTAL';
    this.reporter.reportAt(at, { code, reason, element, component, value, reference });
  }

  /** What a stated value should be, if it is wrong. */
  private rightValue(stated: string): string | undefined {
    const { kind } = this.rule;
    // Many senders give the plain sum for a hash total, and it proves as much.
    if (kind !== 'count' && !this.sum.differsFrom(stated)) return undefined;
    if (kind === 'sum') return this.sum.toString();
    const right = new ExactSum();
    right.add(String(kind === 'hash' ? this.hash : this.count));
    return right.differsFrom(stated) ? right.toString() : undefined;
  }
}
