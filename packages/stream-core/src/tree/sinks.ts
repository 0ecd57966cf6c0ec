import type { EventSink } from './events.js';
import type { TreeNode } from './node.js';

/** Does nothing, whatever it is given. */
export const ignore = (): undefined => undefined;

/** A sink, or a stage, that takes everything and does nothing. */
export const idleSink = { open: ignore, node: ignore, close: ignore, end: ignore };

/** A sink's calls as plain functions, to spread into a stage that stands for it. */
export function eventsTo(sink: EventSink): EventSink {
  return { open: (node) => sink.open(node), node: (node) => sink.node(node), close: () => sink.close() };
}

/** The same, but each outermost element goes through `change`, which may also refuse it. */
export function changingRoots(sink: EventSink, change: (root: TreeNode) => TreeNode): EventSink {
  let depth = 0;
  return {
    open: (node) => sink.open(depth++ === 0 ? change(node) : node),
    node: (node) => sink.node(depth === 0 && !node.kind ? change(node) : node),
    close() {
      depth--;
      sink.close();
    },
  };
}
