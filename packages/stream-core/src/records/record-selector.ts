import type { EventSink } from '../tree/events.js';
import type { TreeNode } from '../tree/node.js';
import { TreeBuilder } from '../tree/tree-builder.js';
import type { KeyWatch } from './namespaced-keys.js';
import type { PathPattern, Progress } from './path-pattern.js';
import { type PlainObject, toPlainObject, toWatchedObject } from './plain.js';

/** A selected node as a plain object. Its `$` properties are not enumerable, so JSON and comparisons leave them out. */
export type SelectedRecord = PlainObject & {
  /** Each enclosing node by name, with what came in it before this record, apart from other records. */
  readonly $ancestors: Record<string, PlainObject | undefined>;
  /** The node itself, with its name and its place in the input. */
  readonly $node: TreeNode;
};

interface Ancestor {
  node: TreeNode;
  progress: Progress;
  /** Only ever appended to or replaced, so a length is a snapshot. */
  children: TreeNode[];
  trimAt: number;
  holdsRecord: boolean;
}

// An ancestor may see millions of other children. It keeps at least the first and the last this many of each name.
const KEPT_AT_EACH_END = 100;

function trimmed(children: TreeNode[]): TreeNode[] {
  const totals = new Map<string, number>();
  for (const { name } of children) totals.set(name, (totals.get(name) ?? 0) + 1);
  const seen = new Map<string, number>();
  return children.filter(({ name }) => {
    const index = seen.get(name) ?? 0;
    seen.set(name, index + 1);
    return index < KEPT_AT_EACH_END || index >= (totals.get(name) ?? 0) - KEPT_AT_EACH_END;
  });
}

/** Picks the outermost nodes that a pattern matches out of a stream of events. */
export class RecordSelector implements EventSink {
  private readonly ancestors: Ancestor[] = [];
  private readonly record = new TreeBuilder((node) => this.emit(node));

  constructor(
    private readonly pattern: PathPattern,
    private readonly onRecord: (record: SelectedRecord) => void,
    private readonly watch: KeyWatch,
  ) {}

  /** Whether some container is still open. */
  get isInside(): boolean {
    return this.record.depth > 0 || this.ancestors.length > 0;
  }

  open(node: TreeNode): void {
    const progress = this.progressTo(node);
    if (this.record.depth > 0 || this.pattern.matches(progress)) this.record.open(node);
    else this.ancestors.push({ node, progress, children: [], trimAt: 10 * KEPT_AT_EACH_END, holdsRecord: false });
  }

  node(node: TreeNode): void {
    if (this.record.depth > 0) {
      this.record.node(node);
      return;
    }
    const progress = node.kind ? [] : this.progressTo(node);
    if (this.pattern.matches(progress)) this.emit(node);
    else if (progress.length > 0 && node.children) {
      this.open(node);
      for (const child of node.children) this.node(child);
      this.close();
    } else this.keep(node);
  }

  close(): void {
    if (this.record.depth > 0) {
      this.record.close();
      return;
    }
    const closed = this.ancestors.pop();
    if (closed && !closed.holdsRecord) this.keep({ ...closed.node, children: closed.children });
  }

  private progressTo(node: TreeNode): Progress {
    return this.pattern.advance(this.ancestors.at(-1)?.progress ?? this.pattern.start, node.name);
  }

  private keep(node: TreeNode): void {
    const parent = this.ancestors.at(-1);
    if (!parent || parent.children.push(node) < parent.trimAt) return;
    parent.children = trimmed(parent.children);
    parent.trimAt = Math.max(parent.trimAt, 2 * parent.children.length);
  }

  private emit(node: TreeNode): void {
    const snapshots = this.ancestors.map((ancestor) => {
      ancestor.holdsRecord = true;
      return { node: ancestor.node, children: ancestor.children, length: ancestor.children.length };
    });
    let ancestors: SelectedRecord['$ancestors'] | undefined;
    const get = (): SelectedRecord['$ancestors'] =>
      (ancestors ??= Object.fromEntries(
        snapshots.map((each) => [
          each.node.name,
          toPlainObject({ ...each.node, children: each.children.slice(0, each.length) }),
        ]),
      ));
    const record = toWatchedObject(node, this.watch.enter(node.name, node));
    // Data of the same name wins, so that nothing is lost.
    if (!('$ancestors' in record)) Object.defineProperty(record, '$ancestors', { get });
    if (!('$node' in record)) Object.defineProperty(record, '$node', { value: node });
    this.onRecord(record as SelectedRecord);
  }
}
