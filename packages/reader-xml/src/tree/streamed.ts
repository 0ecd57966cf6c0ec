import type { EventSink, TreeNode } from '@transloom/stream-core';

/** An element that was read whole, but that goes out as its tokens would: `open`, its children and `close`. */
export class Streamed implements TreeNode {
  readonly name = '';

  constructor(
    private readonly start: TreeNode,
    readonly children: TreeNode[],
  ) {}

  send(sink: EventSink): void {
    sink.open(this.start);
    for (const child of this.children) {
      if (child instanceof Streamed) child.send(sink);
      else sink.node(child);
    }
    sink.close();
  }
}
