import { type EventSink, sendEvents, type TreeEvent, type TreeNode } from '@transloom/stream-core';
import { isTag } from '@transloom/stream-core/internal';

/** The writer fills in what an envelope leaves blank. */
const ENVELOPE = new Set(['X12', 'ISA', 'GS', 'ST', 'SE', 'GE', 'IEA']);

const hasValue = ({ text, kind }: TreeNode): boolean => Boolean(text) && kind !== 'comment';

/** Leaves out the X12 body segments that have no value at all. It holds each back until its first. */
export class EmptySegments implements EventSink {
  private held: TreeEvent[] | undefined;
  private depth = 0;
  /** The depth of the segment that is open, or 0. */
  private segmentDepth = 0;

  constructor(public sink: EventSink) {}

  open(node: TreeNode): void {
    if (this.startsSegment(node)) {
      this.segmentDepth = this.depth + 1;
      if (!ENVELOPE.has(node.name)) this.held = [];
    }
    this.depth++;
    if (this.held) this.held.push({ type: 'open', node });
    else this.sink.open(node);
  }

  node(node: TreeNode): void {
    if (hasValue(node)) this.release();
    else if (this.startsSegment(node) && !ENVELOPE.has(node.name)) return;
    if (this.held) this.held.push({ type: 'node', node });
    else this.sink.node(node);
  }

  close(): void {
    if (this.held) this.held.push({ type: 'close' });
    else this.sink.close();
    if (this.depth-- !== this.segmentDepth) return;
    this.segmentDepth = 0;
    this.held = undefined;
  }

  /** Writes the segment that is open, whatever else it gets. */
  release(): void {
    const { held } = this;
    this.held = undefined;
    if (held) sendEvents(held, this.sink);
  }

  private startsSegment({ name }: TreeNode): boolean {
    return this.segmentDepth === 0 && this.depth > 0 && isTag(name);
  }
}
