import { limitError, quote } from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import { type DocumentTarget, type Place, REPEATING } from '../document/document.js';
import { type FaultReporter, segmentLocation } from '../document/faults.js';
import type { Segment } from '../segment.js';
import { sameNumber } from '../standards.js';
import type { SegmentChecker } from '../validation/segment-checker.js';
import { Frame } from './frame.js';
import { type Match, type Suspect, suspectsFor } from './missing-trigger.js';
import { describeElements, type Layout, type Slot } from './scope.js';

type ElementChecks = Pick<SegmentChecker, 'check' | 'checkEnvelope'>;

const NOWHERE = { open: ignore, segment: ignore, close: ignore };
const NO_ELEMENTS: ElementChecks = { check: ignore, checkEnvelope: ignore };

function title({ node, triggers }: Slot): string {
  const qualifier = triggers[0]?.qualifiers?.[0]?.values;
  const details = [node.name, qualifier?.length === 1 && `qualifier ${qualifier.join()}`].filter(Boolean).join(', ');
  return `${node.kind} ${node.id}${details && ` (${details})`}`;
}

/** Puts the segments of one transaction into its layout's loops, as they come. */
export class LoopMatcher<S extends Segment> {
  private readonly frames: Frame[];
  private top: Frame;
  /** The last segment that fitted nowhere. */
  private stray: { tag: string; position: number } | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly target: DocumentTarget<S>,
    private readonly reporter: FaultReporter,
    /** Present when validating. */
    private readonly checker: ElementChecks | undefined,
  ) {
    this.top = new Frame(layout.scope, undefined);
    this.frames = [this.top];
  }

  add(segment: S): void {
    this.place(segment, this.find(segment));
  }

  /** Adds a segment, unless it has no room and a missing trigger may be why. Then it gives the loops in question. */
  addUnlessSuspect(segment: S): Suspect[] | undefined {
    const match = this.find(segment);
    if (!this.hasRoom(match) && segment.tag !== 'HL' && this.layout.tags.has(segment.tag)) {
      const suspects = suspectsFor(this.frames, segment);
      if (suspects.length > 0) return suspects;
    }
    this.place(segment, match);
    return undefined;
  }

  /** A matcher at the same point, with which to try a guess. It checks no elements. */
  fork(reporter: FaultReporter): LoopMatcher<S> {
    const fork = new LoopMatcher<S>(this.layout, NOWHERE, reporter, NO_ELEMENTS);
    fork.frames.splice(0, 1, ...this.frames.map((frame) => frame.copy()));
    fork.top = fork.frames.at(-1) ?? fork.top;
    return fork;
  }

  /** Opens a loop without its trigger, and gives the trigger's tag if it reports that as missing. */
  openWithout({ depth, slot, scope, trigger }: Suspect, stray: S): string | undefined {
    const tag = slot.triggers.at(-1)?.id;
    this.closeLoops(depth, stray);
    this.use(slot, stray);
    const frame = new Frame(scope, slot);
    this.openLoop(frame, slot, stray);
    frame.use(trigger);
    [frame.levelId, frame.isImplied] = [undefined, true];
    // A trigger with a wrong qualifier is not missing, and has been reported.
    if (this.stray?.position === this.reporter.position - 1 && this.stray.tag === tag) return undefined;
    const reason = `The ${tag ?? ''} that opens the ${title(slot)} is missing before this ${stray.tag}.`;
    this.reporter.report(stray, { code: 'EDI_MISSING_SEGMENT', reason, segment: tag });
    return tag;
  }

  /** A matcher that goes on in another layout, when only the header has been added. */
  switchedTo(layout: Layout): LoopMatcher<S> {
    const matcher = new LoopMatcher(layout, this.target, this.reporter, this.checker);
    const header = layout.scope.byTag.get('ST')?.[0];
    if (header) matcher.top.use(header);
    return matcher;
  }

  /** Adds the header or the trailer, which stand outside all loops whether or not the layout lists them. */
  addEnvelope(segment: S, place: Place): void {
    this.closeLoops(0, segment);
    const slot = this.layout.scope.byTag.get(segment.tag)?.find(({ scope }) => !scope);
    if (slot) this.fill(slot, segment);
    else {
      this.target.segment(segment, place);
      this.checker?.checkEnvelope(segment);
    }
  }

  /** `trailer` is not reported as missing here, because the envelope's own check does that. */
  end(next: S, trailer: string | undefined): void {
    this.closeLoops(0, next);
    if (!this.checker) return;
    for (const slot of this.top.lacking()) if (slot.name !== trailer) this.reportMissing(slot, this.top, next);
  }

  private find(segment: S): Match | undefined {
    if (segment.tag !== 'HL' || !this.layout.hasLevels) return this.findOutward(segment);
    const asLevel = this.findLevel(segment);
    const match = asLevel ?? this.findOutward(segment);
    return !asLevel && match?.slot.isLevel ? { ...match, hasWrongParent: true } : match;
  }

  private hasRoom(match: Match | undefined): boolean {
    return match !== undefined && this.frames[match.depth]?.isFull(match.slot) === false;
  }

  private place(segment: S, match: Match | undefined): void {
    if (!match) {
      this.addStray(segment);
      return;
    }
    this.closeLoops(match.depth, segment);
    this.fill(match.slot, segment);
    if (match.hasWrongParent) this.reportParent(segment);
  }

  /** Looks from the current position outward. A slot that is full is taken only if none has room. */
  private findOutward(segment: S): Match | undefined {
    let full: Match | undefined;
    for (let depth = this.frames.length - 1; depth >= 0; depth--) {
      const frame = this.frames[depth];
      const slot = frame?.find(segment);
      if (!frame || !slot) continue;
      if (!frame.isFull(slot)) return { depth, slot };
      full ??= { depth, slot };
    }
    return full;
  }

  /** Finds the level for an HL below the open one that its HL02 names, or outside all levels if it names none. */
  private findLevel(segment: S): Match | undefined {
    const { frames } = this;
    const parentId = segment.value(2);
    const parent = parentId === '' ? 0 : this.depthOfLevel(parentId);
    if (parent < 0) return undefined;
    // Plain loops may stand between a level and those below it.
    for (let depth = parent; depth === parent || frames[depth]?.slot?.isLevel === false; depth++) {
      const slot = frames[depth]?.findLevel(segment);
      if (slot) return { depth, slot };
    }
    return undefined;
  }

  /** Senders pad a parent's number differently from its own HL01, and write 0 for no parent. */
  private depthOfLevel(id: string): number {
    const { frames } = this;
    const exact = frames.findLastIndex(({ levelId }) => levelId === id);
    if (exact >= 0) return exact;
    const padded = frames.findLastIndex(({ levelId }) => levelId !== undefined && sameNumber(levelId, id));
    if (padded >= 0) return padded;
    return sameNumber(id, '0') ? 0 : frames.findLastIndex(({ isImplied, slot }) => isImplied && slot?.isLevel);
  }

  private fill(first: Slot, segment: S): void {
    let slot: Slot | undefined = first;
    for (; slot?.scope; slot = this.top.find(segment)) {
      this.use(slot, segment);
      this.openLoop(new Frame(slot.scope, slot), slot, segment);
    }
    if (slot) this.use(slot, segment);
    if (segment.tag === 'LS' || segment.tag === 'LE') this.top.bounding = segment.tag === 'LS';
    if (slot?.isDescribed === false) describeElements(slot, this.layout.set.standard);
    this.target.segment(segment, slot ?? REPEATING);
    if (slot?.node.kind === 'segment' && slot.node.usage !== 'forbidden') this.checker?.check(segment, slot.node);
  }

  private use(slot: Slot, segment: S): void {
    const { top, reporter } = this;
    this.reportLacking(segment, slot.rank);
    top.use(slot);
    if (slot.node.usage === 'forbidden') {
      if (this.checker)
        reporter.report(segment, { code: 'EDI_FORBIDDEN_SEGMENT', reason: `The ${title(slot)} is not used here.` });
      return;
    }
    // Without validation, one too many matters only where it breaks the promise that something comes once.
    if (top.count(slot) !== slot.max + 1 || (!this.checker && slot.repeats)) return;
    const reason = `The ${title(slot)} may come ${slot.max === 1 ? 'once' : `${slot.max} times`} here, and comes more often.`;
    reporter.report(segment, { code: slot.scope ? 'EDI_TOO_MANY_LOOPS' : 'EDI_TOO_MANY_SEGMENTS', reason });
  }

  private openLoop(frame: Frame, { name, repeats, structure, isLevel, node }: Slot, segment: S): void {
    const { limits } = this.reporter.context;
    if (this.frames.length > limits.depth) throw limitError(limits, 'depth', 'This loop', segmentLocation(segment));
    if (isLevel) frame.levelId = segment.value(1);
    this.frames.push((this.top = frame));
    this.reporter.loop = node.id;
    this.target.open(
      { name, attributes: undefined, repeats, line: segment.line, column: segment.column, structure },
      node.name,
    );
  }

  private closeLoops(depth: number, next: S): void {
    while (this.frames.length > depth + 1) {
      this.reportLacking(next);
      this.frames.pop();
      this.top = this.frames.at(-1) ?? this.top;
      this.reporter.loop = this.top.slot?.node.id;
      this.target.close();
    }
  }

  private addStray(segment: S): void {
    const { tag } = segment;
    const { set, tags } = this.layout;
    this.target.segment(segment, REPEATING);
    this.stray = { tag, position: this.reporter.position };
    // HL7 leaves the segments that start with Z to each site.
    if (set.standard === 'hl7' && tag.startsWith('Z') && !tags.has(tag)) return;
    if (set.open && this.checker && !tags.has(tag)) return;
    const kept = this.checker ? '' : ' It is kept where it stands.';
    if (!tags.has(tag)) {
      this.reporter.report(segment, {
        code: 'EDI_UNKNOWN_SEGMENT',
        reason: `The ${set.id} layout has no ${tag}.${kept}`,
      });
      return;
    }
    const where = this.top.slot ? `in or after loop ${this.top.slot.node.id}` : 'at this point';
    const reason = `No ${tag} of the ${set.id} layout fits ${where}: check its order and its qualifier.${kept}`;
    this.reporter.report(segment, { code: 'EDI_UNEXPECTED_SEGMENT', reason });
  }

  private reportMissing(slot: Slot, frame: Frame, next: S): void {
    const count = frame.count(slot);
    const reason =
      count === 0
        ? `The required ${title(slot)} is missing.`
        : `Expected the ${title(slot)} ${slot.min} times, found ${count}.`;
    const loop = slot.scope ? slot.node.id : this.reporter.loop;
    this.reporter.report(next, { code: 'EDI_MISSING_SEGMENT', reason, segment: slot.triggers.at(-1)?.id, loop });
  }

  private reportLacking(next: S, rank?: number): void {
    const { top } = this;
    if (this.checker) for (const slot of top.lacking(rank)) this.reportMissing(slot, top, next);
  }

  private reportParent(segment: S): void {
    const value = segment.value(2);
    const problem =
      value === ''
        ? 'is empty, but this level needs a parent'
        : `is ${quote(value)}, which is no open HL that can hold this level`;
    const reason = `HL02 ${problem}. The HL was placed by the order of the layout.`;
    this.reporter.report(segment, { code: 'EDI_BAD_HIERARCHY', reason, element: 2, value });
  }
}
