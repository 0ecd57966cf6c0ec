import type { Trace } from '@transloom/mapping-core';
import type { EventStage, TreeNode } from '@transloom/stream-core';
import type { ValueNode, Values } from '../protocol.js';

const MAX_NODES = 20_000;
const MAX_VALUE_LENGTH = 500;
const MAX_INPUTS = 50;

const cut = (value: string): string =>
  value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value;

/** A stage that keeps the first nodes that pass it, each with the trace that the mapper gave for it. */
export class ValueRecorder implements EventStage {
  private readonly document: ValueNode = { name: '' };
  private readonly opened: (ValueNode | undefined)[] = [this.document];
  private readonly traces = new WeakMap<TreeNode, Trace[]>();
  private count = 0;

  /** The mapper calls this just before it sends the node on. */
  readonly onTrace = (trace: Trace): void => {
    if (this.count < MAX_NODES) this.traces.set(trace.node, [...(this.traces.get(trace.node) ?? []), trace]);
  };

  open(node: TreeNode): void {
    const traces = this.traces.get(node) ?? [];
    const kept = this.add(
      this.opened.at(-1),
      node.name,
      node.text,
      traces.find(({ attribute }) => attribute === undefined),
    );
    this.opened.push(kept);
    for (const { name, value } of node.attributes ?? [])
      this.add(
        kept,
        `@${name}`,
        value,
        traces.find(({ attribute }) => attribute === name),
      );
  }

  node(node: TreeNode): void {
    this.open(node);
    if (this.count <= MAX_NODES) for (const child of node.children ?? []) this.node(child);
    this.close();
  }

  close(): void {
    this.opened.pop();
  }

  end(): void {
    // Everything was kept as it came.
  }

  values(): Values {
    return {
      root: this.document.children?.find(({ name }) => !name.startsWith('#')),
      cutShort: this.count > MAX_NODES,
    };
  }

  private add(
    parent: ValueNode | undefined,
    name: string,
    value: string | undefined,
    trace: Trace | undefined,
  ): ValueNode | undefined {
    if (!parent || ++this.count > MAX_NODES) return undefined;
    const inputs = trace?.inputs.slice(0, MAX_INPUTS).map((input) => ({ ...input, value: cut(input.value) })) ?? [];
    const node = { name, value: value && cut(value), origin: trace && { ruleIndexes: trace.ruleIndexes, inputs } };
    (parent.children ??= []).push(node);
    return node;
  }
}
