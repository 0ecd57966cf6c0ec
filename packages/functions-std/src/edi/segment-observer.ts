import type { EventSink, TreeNode } from '@transloom/stream-core';
import { isTag } from '@transloom/stream-core/internal';

/** The tags that start a transaction set or a message. */
export const MESSAGE_HEADERS: ReadonlySet<string> = new Set(['ST', 'UNH', 'MSH']);

/** Tells the segments in a mapper's output from the loops and envelopes around them. */
export abstract class SegmentObserver implements EventSink {
  private containers = 0;
  /** The levels that are open from the current segment down, or 0 between segments. */
  private depthInSegment = 0;

  open(node: TreeNode): void {
    if (this.depthInSegment > 0) this.depthInSegment++;
    else if (this.containers > 0 && isTag(node.name) && node.name !== 'X12' && node.name !== 'HL7') {
      this.depthInSegment = 1;
      this.startSegment(node.name);
    } else {
      this.containers++;
      this.openContainer(node);
    }
    if (this.depthInSegment > 1) this.readPart?.(node);
  }

  node(node: TreeNode): void {
    if (node.kind === 'text' || node.kind === 'cdata') this.readPart?.(node);
    if (node.kind) return;
    this.open(node);
    if (node.children) for (const child of node.children) this.node(child);
    this.close();
  }

  close(): void {
    if (this.depthInSegment === 0) {
      this.containers--;
      this.closeContainer();
    } else if (--this.depthInSegment === 0) this.endSegment?.();
  }

  protected abstract openContainer(node: TreeNode): void;
  protected abstract closeContainer(): void;
  protected abstract startSegment(tag: string): void;
  /** An element, a component or a run of text. */
  protected readPart?(node: TreeNode): void;
  protected endSegment?(): void;
}
