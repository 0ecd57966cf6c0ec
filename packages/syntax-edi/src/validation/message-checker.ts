import type { EdiCheck } from '@transloom/dictionary-model';
import type { TreeNode } from '@transloom/stream-core';
import type { DocumentTarget, Place } from '../document/document.js';
import type { FaultReporter } from '../document/faults.js';
import { LoopMatcher } from '../layout/loop-matcher.js';
import type { Suspect } from '../layout/missing-trigger.js';
import type { Layout } from '../layout/scope.js';
import { keptSegment, type Segment } from '../segment.js';
import { Hierarchy } from './hierarchy.js';
import type { SegmentChecker } from './segment-checker.js';
import { balanceRules, countRules } from './total-rules.js';
import { Tally } from './totals.js';

interface Held {
  segment: Segment;
  position: number;
}

const LOOKAHEAD = 10;

const asks = ({ set }: Layout, check: EdiCheck): boolean => set.checks?.includes(check) ?? false;

/** The checks that would apply to a layout, and that it does not ask for. */
export function checksLeftOut(layout: Layout): EdiCheck[] {
  const { set, tags } = layout;
  const applying: (EdiCheck | false)[] = [
    balanceRules(set.id).length > 0 && 'balances',
    countRules(set.id, tags).length > 0 && 'counts',
    tags.has('HL') && 'hierarchy',
    set.standard === 'edifact' && 'repertoire',
  ];
  return applying.filter((check) => check !== false).filter((check) => !asks(layout, check));
}

/** Makes the checks that span segments, on the way from the loop matcher to a target. */
class SpanningChecks implements DocumentTarget<Segment> {
  private readonly tallies: Tally[];
  private readonly hierarchy: Hierarchy | undefined;
  private readonly checksRepertoire: boolean;
  private depth = 0;

  constructor(
    layout: Layout,
    private readonly target: DocumentTarget<Segment> | undefined,
    reporter: FaultReporter,
    private readonly checker: SegmentChecker,
  ) {
    const balances = asks(layout, 'balances') ? balanceRules(layout.set.id) : [];
    const counts = asks(layout, 'counts') ? countRules(layout.set.id, layout.tags) : [];
    this.tallies = [...balances, ...counts].map((rule) => new Tally(rule, reporter));
    this.hierarchy = layout.hasLevels && asks(layout, 'hierarchy') ? new Hierarchy(layout.set.id, reporter) : undefined;
    this.checksRepertoire = asks(layout, 'repertoire');
  }

  open(container: TreeNode, title?: string): void {
    this.depth++;
    this.target?.open(container, title);
  }

  segment(segment: Segment, place: Place): void {
    this.target?.segment(segment, place);
    for (const tally of this.tallies) tally.add(segment, place.layout, this.depth);
    if (segment.tag === 'HL') this.hierarchy?.add(segment);
    if (this.checksRepertoire) this.checker.checkRepertoire(segment);
  }

  close(): void {
    for (const tally of this.tallies) tally.close(this.depth);
    this.depth--;
    this.target?.close();
  }

  missing(tag: string): void {
    for (const tally of this.tallies) tally.addMissing(tag);
    if (tag === 'HL') this.hierarchy?.addMissing();
  }

  end(): void {
    this.hierarchy?.end();
    for (const tally of this.tallies) tally.close(0);
  }
}

/**
 * Validates one transaction or message against its layout. Where a loop's trigger is missing, it goes on as if that
 * had come, so the loops that its target gets are not always those of the document's tree.
 */
export class MessageChecker {
  private readonly spanning: SpanningChecks;
  private matcher: LoopMatcher<Segment>;
  /** A segment that fits nowhere waits for the next few, which show why. */
  private held: { suspects: Suspect[]; stray: Held; following: Held[] } | undefined;

  constructor(
    layout: Layout,
    target: DocumentTarget<Segment> | undefined,
    private readonly reporter: FaultReporter,
    checker: SegmentChecker,
  ) {
    this.spanning = new SpanningChecks(layout, target, reporter, checker);
    this.matcher = new LoopMatcher(layout, this.spanning, reporter, checker);
  }

  switchTo(layout: Layout): void {
    this.matcher = this.matcher.switchedTo(layout);
  }

  add(segment: Segment): void {
    if (this.held) {
      if (this.held.following.push(this.keep(segment)) >= LOOKAHEAD) this.release(false);
      return;
    }
    const suspects = this.matcher.addUnlessSuspect(segment);
    if (suspects) this.held = { suspects, stray: this.keep(segment), following: [] };
  }

  addEnvelope(segment: Segment, place: Place): void {
    while (this.held) this.release(true);
    this.matcher.addEnvelope(segment, place);
  }

  end(next: Segment, trailer: string | undefined): void {
    while (this.held) this.release(true);
    this.matcher.end(next, trailer);
    this.spanning.end();
  }

  private keep(segment: Segment): Held {
    return { segment: keptSegment(segment), position: this.reporter.position };
  }

  /** Tries each guess on the segments that follow. It gives a loop if that leaves fewer faults than a mere stray. */
  private blame(
    suspects: readonly Suspect[],
    stray: Segment,
    following: readonly Held[],
    isEnd: boolean,
  ): Suspect | undefined {
    let [cost, least] = [0, Infinity];
    let blamed: Suspect | undefined;
    const counter = this.reporter.muted(() => cost++);
    for (const suspect of [undefined, ...suspects]) {
      cost = suspect?.isLikely ? -0.5 : 0;
      // No guess can do without one fault.
      if (cost + 1 >= least) continue;
      const trial = this.matcher.fork(counter);
      if (suspect) trial.openWithout(suspect, stray);
      trial.add(stray);
      for (const { segment } of following) if (cost < least) trial.add(segment);
      if (isEnd) trial.end(stray, undefined);
      if (cost < least) [least, blamed] = [cost, suspect];
    }
    return blamed;
  }

  private release(isEnd: boolean): void {
    const { held, reporter, matcher } = this;
    if (!held) return;
    this.held = undefined;
    const { stray, following, suspects } = held;
    const blamed = this.blame(suspects, stray.segment, following, isEnd);
    const { position } = reporter;
    reporter.position = stray.position;
    const missing = blamed && matcher.openWithout(blamed, stray.segment);
    if (missing !== undefined) this.spanning.missing(missing);
    matcher.add(stray.segment);
    for (const next of following) {
      reporter.position = next.position;
      this.add(next.segment);
    }
    reporter.position = position;
  }
}
