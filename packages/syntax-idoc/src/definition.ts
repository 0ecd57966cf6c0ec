import type { IdocField, IdocSegment, IdocType } from '@transloom/dictionary-model';
import { remembered } from '@transloom/stream-core/internal';
import { nodeNameOf, typeOfSegmentName } from './names.js';
import { lengthOf } from './records.js';

/** Fields under the names of their nodes. */
export function fieldsByNodeName(fields: readonly IdocField[]): ReadonlyMap<string, IdocField> {
  return new Map(fields.map((field) => [nodeNameOf(field.name), field]));
}

/** A segment at one place in a definition, ready for look-ups. */
export class SegmentPlace {
  readonly nodeName: string;
  readonly fields: ReadonlyMap<string, IdocField>;
  /** Where its last field ends in SDATA. */
  readonly length: number;
  readonly children: readonly SegmentPlace[];

  constructor(
    readonly segment: IdocSegment,
    readonly parent: SegmentPlace | undefined,
  ) {
    this.nodeName = nodeNameOf(segment.type);
    this.fields = fieldsByNodeName(segment.fields);
    this.length = lengthOf(segment.fields);
    this.children = (segment.children ?? []).map((child) => new SegmentPlace(child, this));
  }
}

/** One IDoc type, ready for look-ups. */
export class Definition {
  readonly title: string;
  readonly children: readonly SegmentPlace[];
  private readonly byName = new Map<string, SegmentPlace[]>();
  private readonly byGuessedType = new Map<string, SegmentPlace[]>();

  constructor(readonly type: IdocType) {
    this.title = titleOf(type.basicType, type.extension);
    this.children = type.segments.map((segment) => new SegmentPlace(segment, undefined));
    this.index(this.children);
  }

  /** The places of a segment, by its exact name or type, and failing that by its name in another version. */
  placesOf(name: string): readonly SegmentPlace[] {
    const exact = this.byName.get(name);
    if (exact) return exact;
    const type = typeOfSegmentName(name);
    // A type may itself end in three digits, and the file may give no version.
    const unversioned = typeOfSegmentName(`${name}000`);
    return this.byName.get(unversioned) ?? this.byName.get(type) ?? this.byGuessedType.get(type) ?? [];
  }

  /** Every segment type, for hints. */
  types(): string[] {
    return [...new Set([...this.byName.values()].flat().map(({ nodeName }) => nodeName))];
  }

  private index(places: readonly SegmentPlace[]): void {
    for (const place of places) {
      const { type, definition } = place.segment;
      remembered(this.byName, type, () => []).push(place);
      if (definition !== undefined && definition !== type) {
        remembered(this.byName, definition, () => []).push(place);
        remembered(this.byGuessedType, typeOfSegmentName(definition), () => []).push(place);
      }
      this.index(place.children);
    }
  }
}

/** A type for messages, such as `ORDERS05 with the extension ZORD1`. */
export function titleOf(basicType: string, extension = ''): string {
  return (basicType || 'an IDoc without a type') + (extension && ` with the extension ${extension}`);
}
