import type { Attribute, EventSink, TreeNode } from '@transloom/stream-core';
import type { Marks } from '@transloom/stream-core/internal';
import type { MappingRunOptions, TracedInput } from '../../options.js';
import type { GroupPlan, LeafPlan, RulePlan } from '../../plan/plan.js';
import { EmptySegments } from './empty-segments.js';
import type { FileSink } from './file-sink.js';

/** A place in the input. */
export interface Place {
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** With a value that was copied from there: how a number in it is spelt. */
  readonly marks?: Marks;
}

/** Takes what rules write. A group's attributes come before it opens. */
export interface RuleOutput {
  value(leaf: LeafPlan, text: string, place: Place | undefined, inputs: TracedInput[] | undefined): void;
  open(group: GroupPlan, place: Place | undefined): void;
  close(group: GroupPlan): void;
}

const TEXT_KINDS = { Content: 'text', CDATA: 'cdata', Comment: 'comment' } as const;

function inNamespace<Named extends Attribute | TreeNode>(named: Named, { namespace }: RulePlan): Named {
  return namespace ? Object.assign(named, { namespace: namespace.uri, prefix: namespace.prefix }) : named;
}

function withType<Typed extends Attribute | TreeNode>(typed: Typed, { valueType }: LeafPlan, text: string): Typed {
  if (!valueType) return typed;
  if (text === '' && valueType !== 'string') typed.type = 'null';
  else typed.type = valueType === 'null' ? 'string' : valueType;
  return typed;
}

/** Tells a later pass or mapper how a copied number is spelt. To all others, the output is as it would be without. */
function withMarks<Value extends Attribute | TreeNode>(value: Value, place: Place | undefined): Value {
  return place?.marks ? Object.defineProperty(value, 'numberMarks', { value: place.marks }) : value;
}

/** Turns what rules write into events. */
export class Emitter implements RuleOutput {
  private attributes: Attribute[] | undefined;
  private attributeTraces: ((node: TreeNode) => void)[] = [];
  private fileName = '';
  private sink: EventSink;
  private readonly observers: EventSink[] = [];
  private readonly emptySegments: EmptySegments | undefined;

  constructor(
    private readonly target: EventSink,
    private readonly onTrace: MappingRunOptions['onTrace'],
    writesX12: boolean,
    private readonly files: FileSink | undefined,
  ) {
    this.emptySegments = writesX12 ? new EmptySegments(target) : undefined;
    this.sink = this.emptySegments ?? target;
  }

  value(leaf: LeafPlan, text: string, place: Place | undefined, inputs: TracedInput[] | undefined): void {
    const { name, type, label: rule } = leaf;
    if (type === 'Variable') return;
    if (type === 'Attribute') {
      if (leaf.standsFor === 'file') this.fileName = text;
      if (leaf.standsFor) return;
      (this.attributes ??= []).push(inNamespace(withType(withMarks({ name, value: text }, place), leaf, text), leaf));
      if (inputs)
        this.attributeTraces.push((node) =>
          this.onTrace?.({ node, attribute: name, ruleIndexes: leaf.indexes, inputs }),
        );
      return;
    }
    const line = place?.line;
    const column = place?.column;
    const node: TreeNode =
      type === 'Element'
        ? inNamespace({ name, text, repeats: leaf.repeats, line, column, rule }, leaf)
        : { name: `#${TEXT_KINDS[type]}`, kind: TEXT_KINDS[type], text, line, column, rule };
    withType(withMarks(node, place), leaf, text);
    if (inputs) this.onTrace?.({ node, ruleIndexes: leaf.indexes, inputs });
    this.sink.node(node);
  }

  open(group: GroupPlan, place: Place | undefined): void {
    const { attributes } = this;
    this.attributes = undefined;
    const traces = this.onTrace && this.attributeTraces.splice(0);
    if (group.file) {
      this.files?.startFile(this.fileName, group.visible, {
        line: place?.line,
        column: place?.column,
        rule: group.label,
      });
      this.fileName = '';
    }
    if (!group.visible) return;
    const { name, repeats, structure, label: rule } = group;
    const node: TreeNode = { name, attributes, repeats, structure, line: place?.line, column: place?.column, rule };
    if (group.declarations) node.namespaces = group.declarations;
    inNamespace(node, group);
    if (traces) {
      this.onTrace({ node, ruleIndexes: group.indexes, inputs: [] });
      for (const trace of traces) trace(node);
    }
    this.sink.open(node);
  }

  close(group: GroupPlan): void {
    if (group.visible) this.sink.close();
    if (group.file) this.files?.endFile();
  }

  /** Lets another sink see the events too. */
  observe(observer: EventSink): void {
    this.observers.unshift(observer);
    if (this.observers.length > 1) return;
    const all = (): EventSink[] => [...this.observers, this.target];
    const observed: EventSink = {
      open: (node) => all().forEach((each) => each.open(node)),
      node: (node) => all().forEach((each) => each.node(node)),
      close: () => all().forEach((each) => each.close()),
    };
    if (this.emptySegments) this.emptySegments.sink = observed;
    else this.sink = observed;
  }

  /** Lets the observers see all that has been written. */
  showObservers(): void {
    if (this.observers.length > 0) this.emptySegments?.release();
  }
}
