import { type Wanted, wantEverything } from '@transloom/stream-core';
import type { Shape } from '../plan/shape.js';
import { NameOrder } from './name-order.js';

const IGNORED_NAMES_KEPT = 200;

/** What one run learns of a shape. It also tells readers what they may skip. */
export class Track implements Wanted {
  readonly children = new Map<string, Track>();
  readonly attributes = new Map<string, Track>();
  /** Where a plain EDI element `NAD02` is also read as `NAD02/NAD02_01`. */
  readonly firstComponent: Track | undefined;
  readonly slotCount: number;
  /** A reader asks before a node comes, and about more names, so each has its own order. */
  private readonly asked = new NameOrder<Track>();
  private readonly arrived = new NameOrder<Track>();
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
    const track = (this.asked.guess(name) ?? this.look(this.asked, name, name)).value;
    // A node's value may be spread over all that it holds.
    return track?.shape.wantsText ? wantEverything : track;
  }

  find(key: string, name: string): Track | undefined {
    return (this.arrived.guess(key) ?? this.look(this.arrived, key, name)).value;
  }

  ignore(name: string): void {
    if (this.ignored.size < IGNORED_NAMES_KEPT) this.ignored.add(name);
  }

  private look(order: NameOrder<Track>, key: string, name: string): { value: Track | undefined } {
    const known = order.find(key);
    if (known) return known;
    const track = this.children.get(key);
    if (!track) this.ignore(name);
    return order.add(key, track);
  }
}
