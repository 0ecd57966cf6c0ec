import { type Wanted, wantEverything } from '@transloom/stream-core';
import type { Shape } from '../plan/shape.js';

const IGNORED_NAMES_KEPT = 200;

/** What one run learns of a shape. It also tells readers what they may skip. */
export class Track implements Wanted {
  readonly children = new Map<string, Track>();
  readonly attributes = new Map<string, Track>();
  /** Where a plain EDI element `NAD02` is also read as `NAD02/NAD02_01`. */
  readonly firstComponent: Track | undefined;
  readonly slotCount: number;
  /** The child that was found last, and the sibling that was found after this one. Names tend to keep their order. */
  private latest: Track | undefined = undefined;
  private successor: Track | undefined = undefined;
  /** The very string that it was found by, which compares faster than an equal one. */
  private foundBy: string | undefined = undefined;
  /** Whether any node of this shape has come. */
  seen = false;
  /** Names of children that came and that no rule reads, to suggest one for a path that never matched. */
  readonly ignored = new Set<string>();

  constructor(
    readonly shape: Shape,
    all: Map<Shape, Track>,
  ) {
    all.set(shape, this);
    for (const [key, child] of shape.children) this.children.set(key, new Track(child, all));
    for (const [key, child] of shape.attributes) this.attributes.set(key, new Track(child, all));
    this.firstComponent = this.children.get(`${shape.name}_01`);
    this.slotCount = shape.slotCount;
  }

  get names(): string[] {
    return [...this.children.keys()];
  }

  child(name: string): Wanted | undefined {
    const track = this.find(name, name);
    // A node's value may be spread over all that it holds.
    return track?.shape.wantsText ? wantEverything : track;
  }

  find(key: string, name: string): Track | undefined {
    const { latest } = this;
    const guess = latest?.successor;
    if (guess?.foundBy === key) return (this.latest = guess);
    if (latest?.foundBy === key) return latest;
    const track = this.children.get(key);
    if (!track) this.ignore(name);
    else {
      track.foundBy = key;
      if (latest) latest.successor = track;
      this.latest = track;
    }
    return track;
  }

  ignore(name: string): void {
    if (this.ignored.size < IGNORED_NAMES_KEPT) this.ignored.add(name);
  }
}
