import type { EdiStandard } from '@transloom/dictionary-model';
import type { EventSink, TreeNode, Wanted } from '@transloom/stream-core';
import { type DocumentTarget, type Place, SEPARATORS_IN_TEXT } from '@transloom/syntax-edi';
import { type LiteralsRead, withPlainBackslashes } from '@transloom/syntax-edi/internal';
import type { Warn } from '../errors.js';
import type { Name } from './names.js';
import type { ElementFilter } from './nodes.js';
import type { RawSegment } from './raw-segment.js';
import { warnOfSplitText } from './split-text.js';
import { textPositions } from './text-positions.js';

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

  constructor(
    private readonly standard: EdiStandard,
    readonly sink: EventSink,
    private readonly warn: Warn,
    private readonly literals: LiteralsRead,
  ) {
    this.wanted = sink.wanted && new WantedContainer(sink.wanted);
  }

  open(container: TreeNode): void {
    this.wanted = this.wanted?.container(container.name);
    this.sink.open(container);
  }

  segment(segment: RawSegment, place: Place): void {
    const filter = this.wanted?.segment(segment.name);
    if (filter === null) return;
    const { repeats, repeating } = place;
    const texts = segment.mayHaveParts() ? this.textNodes(segment, place, filter) : undefined;
    const children = texts ?? segment.elementNodes(filter);
    if (repeating) for (const child of children) if (repeating.has(child.name)) child.repeats = true;
    const node: TreeNode = { name: segment.tag, children, repeats, line: segment.line, column: segment.column };
    if (texts && this.standard === 'x12') node.attributes = [{ ...SEPARATORS_IN_TEXT }];
    if (this.standard === 'hl7' && !segment.marked) withPlainBackslashes(node, this.literals);
    this.sink.node(node);
  }

  close(): void {
    this.wanted = this.wanted?.parent;
    this.sink.close();
  }

  /** The elements of a segment whose text holds a separator. */
  private textNodes(segment: RawSegment, place: Place, filter: ElementFilter | undefined): TreeNode[] | undefined {
    const positions = textPositions(this.standard, segment, place);
    if (!positions && this.standard === 'x12') warnOfSplitText(segment, filter, this.warn);
    return positions && segment.textNodes(positions, this.standard === 'hl7', filter);
  }
}
