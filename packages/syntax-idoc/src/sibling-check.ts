import { maxOf, minOf } from '@transloom/dictionary-model';
import type { Location, RunContext } from '@transloom/stream-core';
import type { SegmentPlace } from './definition.js';
import { errors } from './errors.js';

/** Validates the segments under one parent: their order, and how often each stands. */
export class SiblingCheck {
  private readonly counts = new Map<SegmentPlace, number>();
  private furthest = 0;

  /** `location` is the parent's, where a missing segment is reported. */
  constructor(
    private readonly places: readonly SegmentPlace[],
    private readonly location: Location,
    private readonly context: RunContext,
  ) {}

  add(place: SegmentPlace, location: Location): void {
    const index = this.places.indexOf(place);
    if (index < 0) return;
    const count = (this.counts.get(place) ?? 0) + 1;
    const most = place.segment.usage === 'forbidden' ? 0 : maxOf(place.segment);
    this.counts.set(place, count);
    if (count === most + 1)
      this.unexpected(`Expected at most ${most} of ${place.nodeName} here, found more.`, location);
    else if (index < this.furthest) {
      this.unexpected(`${place.nodeName} belongs before ${this.places[this.furthest]?.nodeName ?? ''}.`, location);
    }
    this.furthest = Math.max(this.furthest, index);
  }

  end(): void {
    for (const place of this.places) {
      const [count, least] = [this.counts.get(place) ?? 0, minOf(place.segment)];
      if (count >= least) continue;
      const reason = `Expected at least ${least} of ${place.nodeName} in this ${place.parent?.nodeName ?? 'IDoc'}, found ${count}.`;
      this.context.fault(errors.diagnostic('IDOC_SEGMENT_MISSING', reason, this.location));
    }
  }

  private unexpected(reason: string, location: Location): void {
    this.context.fault(errors.diagnostic('IDOC_SEGMENT_UNEXPECTED', reason, location));
  }
}
