import { MESSAGE_HEADERS, SegmentObserver } from './segment-observer.js';

type Tally = Map<string, number>;

interface Container {
  /** The tag of its first segment. */
  trigger?: string;
  segments: Tally;
  /** By trigger, the loops that it holds. */
  loops: Tally;
}

function addTo(tally: Tally, tag: string): void {
  tally.set(tag, (tally.get(tag) ?? 0) + 1);
}

/** Counts what a mapper has written. A segment counts from the moment it opens. */
export class SegmentCounts extends SegmentObserver {
  /** In the current interchange. */
  groups = 0;
  /** In the current group, or in the interchange if that has no groups. */
  transactions = 0;
  /** In the current transaction. */
  segments = 0;
  readonly segmentsByTag: Tally = new Map();
  private readonly stack: Container[] = [];

  /** The segments of a tag in the current loop. One that starts a loop counts over all the rounds of that loop. */
  lines(tag: string): number {
    const own = this.stack.at(-1)?.segments.get(tag);
    return own ?? this.stack.findLast(({ loops }) => loops.has(tag))?.loops.get(tag) ?? 0;
  }

  protected openContainer(): void {
    this.stack.push({ segments: new Map(), loops: new Map() });
  }

  protected closeContainer(): void {
    this.stack.pop();
  }

  protected startSegment(tag: string): void {
    this.countEnvelope(tag);
    this.segments++;
    addTo(this.segmentsByTag, tag);
    const [container, parent] = [this.stack.at(-1), this.stack.at(-2)];
    if (!container) return;
    container.trigger ??= tag;
    addTo(parent && container.trigger === tag ? parent.loops : container.segments, tag);
  }

  private countEnvelope(tag: string): void {
    if (tag === 'ISA' || tag === 'UNB') this.groups = this.transactions = 0;
    else if (tag === 'GS' || tag === 'UNG' || tag === 'BHS') {
      this.groups++;
      this.transactions = 0;
    } else if (MESSAGE_HEADERS.has(tag)) {
      this.transactions++;
      this.segments = 0;
      this.segmentsByTag.clear();
      // Transactions may lie flat in one container.
      this.stack.at(-1)?.segments.clear();
      this.stack.at(-1)?.loops.clear();
    }
  }
}
