import type { EventSink, TreeNode, Wanted } from '@transloom/stream-core';
import type { DocumentTarget, Place } from '@transloom/syntax-edi';
import type { Name } from './names.js';
import type { ElementFilter } from './nodes.js';
import type { RawSegment } from './raw-segment.js';

/** Remembers which elements of one segment a sink reads. */
class WantedElements implements ElementFilter {
  private readonly known: (boolean | undefined)[] = [];

  constructor(
    private readonly segment: Name,
    private readonly wanted: Wanted,
  ) {}

  wants(position: number): boolean {
    return (this.known[position] ??= this.wanted.child(this.segment.part(position).text) !== undefined);
  }
}

/** Remembers what a sink reads of one kind of container. `null` is for what it does not read. */
class WantedContainer {
  private readonly containers = new Map<string, WantedContainer>();
  private readonly segments = new Map<Name, WantedElements | null>();

  constructor(
    private readonly wanted: Wanted | undefined,
    readonly parent?: WantedContainer,
  ) {}

  container(name: string): WantedContainer {
    let child = this.containers.get(name);
    if (!child) this.containers.set(name, (child = new WantedContainer(this.wanted?.child(name), this)));
    return child;
  }

  segment(name: Name): WantedElements | null {
    let elements = this.segments.get(name);
    if (elements !== undefined) return elements;
    const wanted = this.wanted?.child(name.text);
    elements = wanted ? new WantedElements(name, wanted) : null;
    this.segments.set(name, elements);
    return elements;
  }
}

/** Sends a document to a sink as events, building only the segments and elements that it reads. */
export class TreeTarget implements DocumentTarget<RawSegment> {
  private wanted: WantedContainer | undefined;

  constructor(private readonly sink: EventSink) {
    this.wanted = sink.wanted && new WantedContainer(sink.wanted);
  }

  open(container: TreeNode): void {
    this.wanted = this.wanted?.container(container.name);
    this.sink.open(container);
  }

  segment(segment: RawSegment, { repeats, repeating }: Place): void {
    const filter = this.wanted?.segment(segment.name);
    if (filter === null) return;
    const children = segment.elementNodes(filter);
    if (repeating) for (const child of children) if (repeating.has(child.name)) child.repeats = true;
    this.sink.node({ name: segment.tag, children, repeats, line: segment.line, column: segment.column });
  }

  close(): void {
    this.wanted = this.wanted?.parent;
    this.sink.close();
  }
}
