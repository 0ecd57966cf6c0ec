import type { TreeNode } from './node.js';

/**
 * `open` starts a container (its node has no text or children), `node` is a small complete subtree, and `close` ends
 * the innermost container. An object-mode chunk is an array of these.
 */
export type TreeEvent = { type: 'open'; node: TreeNode } | { type: 'node'; node: TreeNode } | { type: 'close' };

/** The part of a tree that a sink reads. */
export interface Wanted {
  /** What is read of the children of that name, or `undefined` when nothing is. */
  child(name: string): Wanted | undefined;
  /** The names of the children that are read, as the sink spells them. Absent when all are. */
  readonly names?: readonly string[];
  /** Whether the attribute of that local name is read. Absent when all are. */
  attribute?(name: string): boolean;
  /** On a document: a small container is best sent as one `node`, even by a reader that would stream it. */
  readonly takesWhole?: boolean;
}

/** What a sink without a hint reads. */
export const wantEverything: Wanted = { child: () => wantEverything };

/**
 * Takes events by direct call. Any subtree may come as one `node` or as `open` ... `close`, and must mean the same.
 * A sink may keep the nodes that it gets, so neither side changes one afterwards.
 */
export interface EventSink {
  open(node: TreeNode): void;
  node(node: TreeNode): void;
  close(): void;
  /** A hint: a reader may leave out what this does not want. Its `child` takes the name of the root. */
  readonly wanted?: Wanted;
}

/** Hands a batch of events to a sink. */
export function sendEvents(events: readonly TreeEvent[], sink: EventSink): void {
  for (const event of events) {
    if (event.type === 'node') sink.node(event.node);
    else if (event.type === 'open') sink.open(event.node);
    else sink.close();
  }
}

const CLOSE: TreeEvent = Object.freeze({ type: 'close' });

/** A sink that gathers events into batches. */
export class EventCollector implements EventSink {
  private events: TreeEvent[] = [];

  open(node: TreeNode): void {
    this.events.push({ type: 'open', node });
  }

  node(node: TreeNode): void {
    // V8 does not inline `push` here, where arrays start empty.
    this.events[this.events.length] = { type: 'node', node };
  }

  close(): void {
    this.events.push(CLOSE);
  }

  /** The events since the last call, if there are any. */
  take(): TreeEvent[] | undefined {
    const { events } = this;
    if (events.length === 0) return undefined;
    this.events = [];
    return events;
  }
}
