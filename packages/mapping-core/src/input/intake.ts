import {
  type Attribute,
  type EventSink,
  limitError,
  type Limits,
  locationOf,
  type Structure,
  textOf,
  TreeBuilder,
  type TreeNode,
} from '@transloom/stream-core';
import { detached, type Marks } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { Plan } from '../plan/plan.js';
import { shapeKey } from '../plan/shape.js';
import { InputMarks } from './input-marks.js';
import {
  appendItem,
  InputNode,
  type Item,
  ItemList,
  lengthOf,
  type Overflow,
  type Slot,
  weightOf,
} from './input-node.js';
import type { KeepRule } from './keep-rules.js';
import { valueOf } from './node-text.js';
import { Progress, type SlotName } from './progress.js';
import { addRoute } from './routes.js';
import type { UnreadLoops } from './unread-loops.js';
import type { Numbered, Serials } from './unread-values.js';

/** What the intakes of one run share. */
export interface IntakeSetup {
  namespaces: Plan['namespaces'];
  overflow: Overflow;
  limits: Limits;
  /** The names that `**` looks for. */
  sought: readonly KeepRule[];
  /** Given where nodes need numbers. */
  serials: Serials | undefined;
  /** Is told once a value has marks. */
  numbers: { isActive: boolean };
}

interface OpenNode {
  node: InputNode;
  keepRule: KeepRule;
  progress: Progress;
  /** As it came. The document has none. */
  source: TreeNode | undefined;
  outerMarks: Marks | undefined;
}

const NO_SLOTS: Slot[] = [];
const SLOT_BYTES = 8;

/** Grows the input tree from events, keeping only what the mapping reads. */
export class Intake implements EventSink {
  readonly document: InputNode;
  /** Counts the events that came directly inside kept nodes. */
  events = 0;
  private readonly outer: OpenNode[] = [];
  private current: OpenNode;
  /** The names of the open containers that are not kept. */
  private readonly skipped: string[] = [];
  /** The names of the subtree's nodes that are being converted. Only `loops` needs them. */
  private readonly converting: string[] = [];
  /** Gathers a container whose value is read. */
  private readonly gatherer = new TreeBuilder((node) => this.node(node));
  private gathered = 0;
  private readonly marks = new InputMarks();
  private readonly isDeep: boolean;

  constructor(
    keepRule: KeepRule,
    private readonly setup: IntakeSetup,
    private readonly loops?: UnreadLoops,
  ) {
    this.isDeep = setup.sought.length > 0;
    this.document = new InputNode(
      new Array<Slot>(keepRule.slotCount),
      undefined,
      undefined,
      undefined,
      this.serialOf({}),
    );
    this.current = this.start(this.document, keepRule, undefined, undefined, undefined);
  }

  open(node: TreeNode): void {
    if (this.skipped.length > 0) this.skip(node);
    else if (this.gatherer.depth > 0) this.gather(node).open(node);
    else {
      const { node: parent, keepRule: parentRule } = this.current;
      const named = parentRule.find(this.keyOf(node), node.name);
      if (named?.wantsText) {
        this.gathered = 0;
        this.gatherer.open(node);
        return;
      }
      const structure = this.arrive(node, named);
      const keepRule = named ?? parentRule.unnamed;
      if (!keepRule) {
        this.skip(node);
        return;
      }
      const outerMarks = this.marks.enter(node);
      const opened = this.createNode(node, keepRule, parent, undefined);
      const inner = this.start(opened, keepRule, node.structure ?? structure, node, outerMarks);
      this.add(parent, keepRule, opened);
      if (this.isDeep) this.linkOpen(node, keepRule, opened);
      this.outer.push(this.current);
      this.current = inner;
    }
  }

  node(node: TreeNode): void {
    if (this.skipped.length > 0) this.passOver(node);
    else if (this.gatherer.depth > 0) this.gather(node).node(node);
    else if (!node.kind) {
      const { node: parent, keepRule: parentRule } = this.current;
      const keepRule = parentRule.find(this.keyOf(node), node.name);
      this.arrive(node, keepRule);
      if (keepRule?.shortcut && node.line !== undefined && !this.marks.current && keepRule.shortcut(node, parent))
        return;
      if (this.isDeep) {
        const kept = this.keep(node, keepRule, parentRule, parent);
        if (kept) this.linkOpen(node, kept.keepRule, kept.item);
      } else if (keepRule) this.add(parent, keepRule, this.convert(node, keepRule, parent));
      else this.passOver(node);
    }
  }

  close(): void {
    if (this.skipped.length > 0) this.skipped.pop();
    else if (this.gatherer.depth > 0) this.gatherer.close();
    else {
      const { node, keepRule, source, outerMarks } = this.current;
      this.marks.current = outerMarks;
      this.current = this.outer.pop() ?? this.current;
      finish(node);
      const { slots } = this.current.node;
      const siblings = slots[keepRule.slot];
      if (source && keepRule === keepRule.unnamed && !this.leadsOn(node)) {
        if (siblings instanceof ItemList) siblings.items.pop();
        else slots[keepRule.slot] = undefined;
        this.passOver(source);
      } else if (siblings instanceof ItemList) siblings.weight += node.weight;
    }
  }

  end(): void {
    finish(this.document);
  }

  /** Directly inside `parent`: a text that changes with all that is kept, apart from its children in one slot. */
  stateAround(parent: Item | undefined, records: SlotName): string | undefined {
    if (parent !== this.current.node || this.skipped.length > 0 || this.gatherer.depth > 0) return undefined;
    const stateOf = ({ node, progress }: OpenNode): string => {
      const lengths = Array.from(node.slots, (slot, at) =>
        node === parent && at === records.slot ? 0 : lengthOf(slot),
      );
      return `${lengths.join()} ${progress.state()}`;
    };
    return [...this.outer, this.current].map(stateOf).join('/');
  }

  private start(
    node: InputNode,
    keepRule: KeepRule,
    structure: Structure | undefined,
    source: TreeNode | undefined,
    outerMarks: Marks | undefined,
  ): OpenNode {
    node.progress = new Progress(keepRule.children, structure, this);
    return { node, keepRule, progress: node.progress, source, outerMarks };
  }

  private skip(node: TreeNode): void {
    this.passOver(node);
    this.skipped.push(node.name);
  }

  private passOver(node: TreeNode): void {
    if (!this.loops?.mayConcern(node)) return;
    const open = [...this.outer, this.current].flatMap(({ source }) => source?.name ?? []);
    this.loops.note(node, [...open, ...this.skipped, ...this.converting]);
  }

  private gather(node: TreeNode): TreeBuilder {
    const { limits } = this.setup;
    if (++this.gathered <= limits.fields) return this.gatherer;
    const what = 'A container whose value a rule reads (test for one with @EXISTS instead)';
    throw limitError(limits, 'fields', what, locationOf(node));
  }

  private keyOf({ name, namespace }: TreeNode): string {
    const { namespaces } = this.setup;
    return namespaces && namespace !== namespaces.defaultUri ? shapeKey(name, namespace) : name;
  }

  private serialOf(part: Numbered<object>): number {
    const { serials } = this.setup;
    return serials ? (part.serial ?? ++serials.latest) : 0;
  }

  private arrive(node: TreeNode, keepRule: KeepRule | undefined): Structure | undefined {
    const { progress, keepRule: parent } = this.current;
    this.events++;
    if (keepRule && progress.isOver(keepRule)) {
      const reason =
        `${node.name} comes here, but by the structure of ${parent.path || 'a document'} none could come any ` +
        'more, and output may already rely on that. Correct the input, or its dictionary or schema.';
      throw errors.error('OUT_OF_ORDER', reason, locationOf(node));
    }
    if (this.outer.length > 0) return progress.arrive(node.name, keepRule);
    // A document has one root.
    for (const root of parent.children.values()) progress.end(root);
    return parent.structure?.children?.find(({ name }) => name === node.name);
  }

  /** A leaf takes no recursive call, so V8 can inline it. */
  private convert(node: TreeNode, keepRule: KeepRule, parent: InputNode): Item {
    if (keepRule.slotCount > 0 || node.children || this.setup.serials)
      return this.convertBranch(node, keepRule, parent);
    const text = keepRule.wantsText ? detached(node.text ?? '') : '';
    const marks = this.marks.of(node)?.for(text);
    return node.line === undefined && !marks
      ? text
      : this.createLeaf(text, marks, node.line === undefined ? parent : node, 0);
  }

  private createLeaf(
    text: string,
    marks: Marks | undefined,
    { line, column }: TreeNode | InputNode,
    serial: number,
  ): InputNode {
    const leaf = new InputNode(NO_SLOTS, text, line, column, serial);
    leaf.weight += text.length;
    if (marks) this.mark(leaf, marks);
    return leaf;
  }

  private mark(node: InputNode, marks: Marks): void {
    node.marks = marks;
    this.setup.numbers.isActive = true;
  }

  private convertBranch(node: TreeNode, keepRule: KeepRule, parent: InputNode): Item {
    const value = keepRule.wantsText ? valueOf(node) : '';
    const text = value && detached(value);
    const outerMarks = this.marks.enter(node);
    const marks = text ? this.marks.ofText(node)?.for(text) : undefined;
    if (keepRule.slotCount === 0 && text !== undefined && node.line === undefined && !this.setup.serials && !marks) {
      this.marks.current = outerMarks;
      return text;
    }
    const isBare =
      !node.children && !node.attributes && !(keepRule.firstComponent ?? this.soughtComponent(node, keepRule));
    const converted = this.createNode(node, keepRule, parent, text, isBare);
    if (marks) this.mark(converted, marks);
    let hasElements = false;
    if (node.children && (keepRule.children.size > 0 || this.loops)) {
      if (this.loops) this.converting.push(node.name);
      for (const child of node.children) {
        if (child.kind) continue;
        hasElements = true;
        const childRule = keepRule.find(this.keyOf(child), child.name);
        if (this.isDeep) this.keep(child, childRule, keepRule, converted);
        else if (childRule) this.add(converted, childRule, this.convert(child, childRule, converted));
        else this.passOver(child);
      }
      if (this.loops) this.converting.pop();
    }
    const component = hasElements ? undefined : (keepRule.firstComponent ?? this.soughtComponent(node, keepRule));
    if (component && textOf(node) !== '') {
      const first: Numbered<TreeNode> = { name: component.name, text: textOf(node), serial: converted.serial };
      this.keep(first, component, keepRule, converted);
    }
    this.marks.current = outerMarks;
    finish(converted);
    return converted;
  }

  /** A plain EDI element that no rule names may still be the first component that `**` looks for. */
  private soughtComponent({ name }: TreeNode, keepRule: KeepRule): KeepRule | undefined {
    return keepRule === keepRule.unnamed
      ? this.setup.sought.find((each) => isFirstComponent(each.name, name))
      : undefined;
  }

  /** Adds a whole subtree, with the routes to it. One that no rule names stays only if `**` finds something in it. */
  private keep(
    node: TreeNode,
    named: KeepRule | undefined,
    { unnamed }: KeepRule,
    parent: InputNode,
  ): { keepRule: KeepRule; item: Item } | undefined {
    const keepRule = named ?? unnamed;
    if (!keepRule || !(named ?? node.children ?? this.soughtComponent(node, keepRule))) return undefined;
    const item = this.convert(node, keepRule, parent);
    if (!named && !this.leadsOn(item)) {
      this.passOver({ ...node, children: undefined });
      return undefined;
    }
    this.add(parent, keepRule, item);
    for (const sought of this.setup.sought)
      if (leadsTo(sought, keepRule, item)) this.link(parent, sought, node, keepRule);
    return { keepRule, item };
  }

  private leadsOn(item: Item): boolean {
    return this.setup.sought.some((sought) => leadsTo(sought, undefined, item));
  }

  /** Notes the routes from the document down to the latest child of the current node. */
  private linkOpen(node: TreeNode, keepRule: KeepRule, item: Item): void {
    for (const sought of this.setup.sought) {
      if (!leadsTo(sought, keepRule, item)) continue;
      this.link(this.current.node, sought, node, keepRule);
      let child = this.current;
      for (let at = this.outer.length - 1, parent; (parent = this.outer[at]); at--, child = parent) {
        if (!child.source || !this.link(parent.node, sought, child.source, child.keepRule)) break;
      }
    }
  }

  private link(parent: InputNode, { routeSlot = 0 }: KeepRule, child: TreeNode, { slot }: KeepRule): boolean {
    const index = lengthOf(parent.slots[slot]) - 1;
    return addRoute(
      parent,
      routeSlot,
      { key: this.keyOf(child), slot, first: index, last: index },
      this.setup.overflow,
    );
  }

  private createNode(
    node: TreeNode,
    keepRule: KeepRule,
    parent: InputNode,
    text: string | undefined,
    isBare = false,
  ): InputNode {
    const { line, column } = node.line === undefined ? parent : node;
    const slots = keepRule.slotCount === 0 || isBare ? NO_SLOTS : new Array<Slot>(keepRule.slotCount);
    const created = new InputNode(slots, text, line, column, this.serialOf(node));
    if (node.attributes && keepRule.attributes.size > 0) {
      for (const attribute of node.attributes) this.addAttribute(created, keepRule, attribute);
    }
    return created;
  }

  private addAttribute(node: InputNode, keepRule: KeepRule, attribute: Numbered<Attribute>): void {
    const { name, namespace, value, serial = 0 } = attribute;
    const attributeRule = keepRule.attributes.get(this.setup.namespaces ? shapeKey(name, namespace) : name);
    if (!attributeRule) {
      keepRule.ignore(name);
      return;
    }
    const text = detached(value);
    const marks = this.marks.of(attribute)?.for(text);
    this.add(node, attributeRule, serial || marks ? this.createLeaf(text, marks, node, serial) : text);
  }

  private add(parent: InputNode, keepRule: KeepRule, item: Item): void {
    keepRule.seen = true;
    appendItem(parent, keepRule.slot, item, this.setup.overflow);
  }
}

const isFirstComponent = (name: string, element: string): boolean => name.endsWith('_01') && name === `${element}_01`;

function leadsTo(sought: KeepRule, keepRule: KeepRule | undefined, item: Item): boolean {
  return keepRule === sought || (typeof item === 'object' && item.slots[sought.routeSlot ?? 0] !== undefined);
}

function finish(node: InputNode): void {
  let weight = node.weight + (node.text?.length ?? 0) + SLOT_BYTES * node.slots.length;
  for (const slot of node.slots) {
    if (slot !== undefined) weight += typeof slot === 'string' ? weightOf(slot) : slot.weight;
  }
  node.weight = weight;
  node.progress = undefined;
}
