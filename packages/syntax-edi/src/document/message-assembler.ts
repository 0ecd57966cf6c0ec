import type { EdiStandard } from '@transloom/dictionary-model';
import { quote, type Structure } from '@transloom/stream-core';
import { delimiterAttributes } from '../delimiters.js';
import type { Choice } from '../layout/layouts.js';
import { LoopMatcher } from '../layout/loop-matcher.js';
import type { Segment } from '../segment.js';
import { ENVELOPES, MESSAGE } from '../standards.js';
import { flatMessageStructure } from '../structure.js';
import { checksLeftOut, MessageChecker } from '../validation/message-checker.js';
import { SegmentChecker } from '../validation/segment-checker.js';
import { claimsOf } from './claims.js';
import { type DocumentTarget, type LayoutSettings, ONCE, type Place, REPEATING } from './document.js';
import { type FaultReporter, segmentLocation } from './faults.js';

const flatStructures: Partial<Record<EdiStandard, Structure>> = {};

/** Assembles one transaction or message after another: in loops where there is a layout, and otherwise flat. */
export class MessageAssembler<S extends Segment> {
  private readonly flat: Structure;
  private readonly checker: SegmentChecker | undefined;
  private readonly checksRepertoire: boolean;
  private readonly skipsNotes: boolean;
  /** Builds the tree. When validating, it leaves the faults to `validator`. */
  private matcher: LoopMatcher<S> | undefined;
  private readonly matcherReporter: FaultReporter;
  private validator: MessageChecker | undefined;
  private choice: Choice | undefined;

  constructor(
    private readonly standard: EdiStandard,
    private readonly settings: LayoutSettings,
    private readonly target: DocumentTarget<S>,
    private readonly reporter: FaultReporter,
  ) {
    this.flat = flatStructures[standard] ??= flatMessageStructure(standard);
    this.checker = settings.validate ? new SegmentChecker(standard, settings.layouts, reporter) : undefined;
    this.matcherReporter = settings.validate ? reporter.muted() : reporter;
    this.checksRepertoire =
      settings.validate && standard === 'edifact' && settings.layouts?.asksFor('repertoire') === true;
    this.skipsNotes = settings.ignoreNte && standard === 'x12';
  }

  /** Whether the open transaction or message has a layout. */
  get hasLayout(): boolean {
    return this.choice !== undefined;
  }

  /** `unit` names it by its control numbers. */
  open(header: S, unit: () => string, groupVersion = ''): void {
    this.reporter.unit = unit;
    const { types, version } = claimsOf(this.standard, header, groupVersion);
    const attributes = this.standard === 'hl7' ? delimiterAttributes('hl7', header.delimiters) : undefined;
    const { layouts } = this.settings;
    let choice: Choice | undefined;
    for (const type of types) choice ??= layouts?.find(this.standard, type, version);
    const { line, column } = header;
    const structure = choice?.layout.structure ?? this.flat;
    const { target, checker } = this;
    const layout = choice?.layout;
    target.announce?.({
      type: types[0] ?? '',
      version,
      set: layout?.set,
      checksLeftOut: () => (layout ? checksLeftOut(layout) : []),
    });
    target.open({ name: this.flat.name, attributes, repeats: true, line, column, structure });
    this.choice = choice;
    this.validator = layout && checker && new MessageChecker(layout, target.mended, this.reporter, checker);
    if (layout && !(checker && target.mended))
      this.matcher = new LoopMatcher(layout, target, this.matcherReporter, undefined);
    this.addBoundary(header);
    if (choice?.warning && this.reporter.causes.isNew(choice.warning.reason)) {
      this.reporter.context.warn({ ...choice.warning, location: segmentLocation(header) });
    }
    if (layouts && !choice) this.reportNoLayout(header, types[0] ?? '', version);
  }

  add(segment: S): void {
    if (++this.reporter.position === 2 && segment.tag === 'BHT') {
      const layout = this.choice?.byPurpose.get(segment.value(2));
      if (layout) {
        this.matcher = this.matcher?.switchedTo(layout);
        this.validator?.switchTo(layout);
      }
    }
    if (!this.choice || (this.skipsNotes && segment.tag === 'NTE')) this.target.segment(segment, REPEATING);
    else {
      this.matcher?.add(segment);
      this.validator?.add(segment);
    }
  }

  /** Adds the header or the trailer of the open transaction or message. */
  addBoundary(segment: S): void {
    this.reporter.position++;
    if (!this.choice) this.addEnvelopeSegment(segment, ONCE);
    this.matcher?.addEnvelope(segment, ONCE);
    this.validator?.addEnvelope(segment, ONCE);
  }

  /** Adds a segment of an interchange, a group or a batch. */
  addEnvelopeSegment(segment: S, place: Place): void {
    this.target.segment(segment, place);
    this.checker?.checkEnvelope(segment);
    if (this.checksRepertoire) this.checker?.checkRepertoire(segment);
  }

  /** `next` is the trailer, or the segment that shows that the message is over. */
  close(next: S): void {
    const { standard } = this;
    if (standard === 'hl7') this.reporter.position++;
    const trailer = standard === 'hl7' ? undefined : ENVELOPES[standard][MESSAGE].trailer;
    this.matcher?.end(next, trailer);
    this.validator?.end(next, trailer);
    this.matcher = this.validator = undefined;
    this.reporter.position = 0;
    this.target.close();
    this.reporter.unit = undefined;
  }

  private reportNoLayout(header: S, type: string, version: string): void {
    const outcome = this.checker ? 'only its envelope was checked' : 'its segments lie flat, without loops';
    const reason = `The dictionary has no ${quote(type)} of version ${quote(version)}, so ${outcome}.`;
    this.reporter.report(header, { code: 'EDI_NO_LAYOUT', reason }, reason);
  }
}
