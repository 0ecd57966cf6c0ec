import { mayRepeat } from '@transloom/dictionary-model';
import {
  type Diagnostic,
  didYouMean,
  type EventSink,
  limitError,
  type Location,
  quote,
  type RunContext,
  type TreeNode,
  type Wanted,
} from '@transloom/stream-core';
import {
  type Choice,
  nodeNameOf,
  SDATA_LENGTH,
  type SegmentPlace,
  SiblingCheck,
  typeOfSegmentName,
} from '@transloom/syntax-idoc';
import { columnDrift } from './column-drift.js';
import type { DataRecord } from './data-record.js';
import { errors } from './errors.js';
import { fieldNodes, leaf, SEGMENT_MARK } from './nodes.js';
import type { IdocReaderOptions } from './options.js';

/** What the IDocs of one run share. */
export interface Run {
  sink: EventSink;
  context: RunContext;
  options: IdocReaderOptions;
  warn: (warning: Diagnostic, subject?: string) => void;
  /** A warning that validation makes a fault. */
  doubt: (doubt: Diagnostic) => void;
}

/** The IDoc, or a segment that later ones may belong to. */
interface Parent {
  number: number;
  place: SegmentPlace | undefined;
  wanted: Wanted | undefined;
  check: SiblingCheck | undefined;
}

/** Nests the segments of one IDoc: by its definition if it has one, and otherwise by their parent numbers. */
export class SegmentTree {
  /** The IDoc, and then the latest segment with its ancestors. */
  private readonly parents: Parent[];
  /** The latest segment. It goes out whole, unless the next one is its child. */
  private held: TreeNode | undefined;
  private firstNumber: number | undefined;

  constructor(
    private readonly run: Run,
    private readonly choice: Choice | undefined,
    wanted: Wanted | undefined,
    private readonly location: Location,
  ) {
    const check = this.checkOf(choice?.definition.children, location);
    this.parents = [{ number: 0, place: undefined, wanted, check }];
  }

  add(record: DataRecord): void {
    const { location, number } = record;
    const { limits } = this.run.context;
    this.firstNumber ??= number;
    const { depth, place } = this.choice ? this.placeByDefinition(record, this.choice) : this.placeByNumber(record);
    if (depth >= limits.depth) throw limitError(limits, 'depth', 'This segment', location);
    this.leaveOnly(depth + 1);
    this.openHeld();
    const parent = this.parents[depth];
    if (place) parent?.check?.add(place, location);
    const name = place?.nodeName ?? nodeNameOf(typeOfSegmentName(record.name));
    const wanted = parent?.wanted?.child(name);
    this.held = {
      name,
      attributes: place ? [SEGMENT_MARK] : [SEGMENT_MARK, { name: 'SEGNAM', value: record.name }],
      children: place ? this.fieldsOf(record, place, wanted) : [leaf('SDATA', record.data)],
      repeats: place ? mayRepeat(place.segment) : true,
      line: location.line,
      column: 1,
    };
    this.parents.push({ number, place, wanted, check: this.checkOf(place?.children, location) });
  }

  end(): void {
    if (this.firstNumber === undefined) {
      const reason = 'This control record has no data records after it. The file may be cut short.';
      this.run.doubt(errors.diagnostic('IDOC_NO_SEGMENTS', reason, { ...this.location, segment: 'EDI_DC40' }));
    }
    this.leaveOnly(1);
    this.parents[0]?.check?.end();
  }

  private placeByNumber(record: DataRecord): { depth: number; place?: SegmentPlace } {
    const depth = this.depthNamedBy(record);
    if (depth >= 0) return { depth };
    const { parentNumber, number, location } = record;
    const found = Number.isNaN(parentNumber) ? 'is blank' : parentNumber === number ? 'names the segment itself' : '';
    const reason =
      `The parent number (PSGNUM) ${found || `${parentNumber} names no segment that this one can be inside`}, ` +
      'so the segment goes to the top level. A WE60 definition as the dictionary would give its true place.';
    this.run.doubt(errors.diagnostic('IDOC_BAD_PARENT', reason, location));
    return { depth: 0 };
  }

  private depthNamedBy({ number, parentNumber }: DataRecord): number {
    if (parentNumber === 0) return 0;
    return parentNumber === number ? -1 : this.parents.findLastIndex((parent) => parent.number === parentNumber);
  }

  private placeByDefinition(record: DataRecord, choice: Choice): { depth: number; place?: SegmentPlace } {
    const { location, parentNumber } = record;
    const places = choice.definition.placesOf(record.name);
    const named = this.depthNamedBy(record);
    let best: { depth: number; place: SegmentPlace } | undefined;
    for (const place of places) {
      const depth = place.parent ? this.parents.findLastIndex((parent) => parent.place === place.parent) : 0;
      if (depth >= 0 && depth === named) return { depth, place };
      if (depth > (best?.depth ?? -1)) best = { depth, place };
    }
    if (best) {
      // Some producers leave the number blank, or hang all the top-level segments from the first.
      if (Number.isNaN(parentNumber) || (best.depth === 0 && parentNumber === this.firstNumber)) return best;
      const where = best.place.parent ? `in the ${best.place.parent.nodeName} before it` : 'at the top level';
      const reason = `The definition puts this segment ${where}, and so it is read, but its PSGNUM is ${parentNumber}.`;
      this.run.doubt(errors.diagnostic('IDOC_BAD_PARENT', reason, location));
      return best;
    }
    const [place] = places;
    if (place) {
      const reason = `This segment belongs in a ${place.parent?.nodeName ?? ''}, but none is open. It is kept where it stands.`;
      this.run.doubt(errors.diagnostic('IDOC_BAD_PARENT', reason, location));
    } else this.reportUnknown(record, choice);
    // Without a usable number it stands beside the latest segment, which leaves the open ones open.
    const beside = this.parents.length - (this.parents.at(-1)?.place?.children.length ? 1 : 2);
    return { depth: named >= 0 ? named : Math.max(beside, 0), place };
  }

  private reportUnknown({ name, location }: DataRecord, { definition, lacksExtension }: Choice): void {
    const unknown = `${definition.title} has no segment ${quote(name)}.`;
    if (lacksExtension || this.run.options.unknownSegments === 'keep') {
      this.run.doubt(errors.diagnostic('IDOC_SEGMENT_KEPT', `${unknown} Its data is kept as SDATA.`, location));
      return;
    }
    const hint = didYouMean(typeOfSegmentName(name), definition.types());
    const reason = `${unknown}${hint} Use the definition that the sender has, or set the option "unknownSegments" to keep.`;
    throw errors.error('IDOC_UNKNOWN_SEGMENT', reason, location);
  }

  private fieldsOf(record: DataRecord, place: SegmentPlace, wanted: Wanted | undefined): TreeNode[] {
    const { data, text, dataStart, location } = record;
    const drift = columnDrift(text, [dataStart + place.length, dataStart + SDATA_LENGTH], location);
    if (drift) this.run.doubt(drift);
    const fields = fieldNodes(place.fields, data, wanted, this.run.options.trim ?? false);
    if (data.length <= place.length) return fields;
    const rest = data.slice(place.length);
    const reason =
      `The text ${quote(rest.trim())} stands after the last field of ${place.nodeName}, and is kept as SDATA_REST. ` +
      'The file may have a newer version of the segment than the definition.';
    this.run.doubt(errors.diagnostic('IDOC_SEGMENT_KEPT', reason, location));
    return [...fields, leaf('SDATA_REST', rest)];
  }

  private checkOf(places: readonly SegmentPlace[] | undefined, location: Location): SiblingCheck | undefined {
    const { options, context } = this.run;
    return options.validate && places?.length ? new SiblingCheck(places, location, context) : undefined;
  }

  private leaveOnly(count: number): void {
    while (this.parents.length > count) {
      this.parents.pop()?.check?.end();
      if (this.held) this.run.sink.node(this.held);
      else this.run.sink.close();
      this.held = undefined;
    }
  }

  private openHeld(): void {
    if (!this.held) return;
    const { children = [], ...segment } = this.held;
    this.held = undefined;
    this.run.sink.open(segment);
    for (const field of children) this.run.sink.node(field);
  }
}
