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
import { errors } from '../errors.js';
import type { Plan } from '../plan/plan.js';
import { shapeKey } from '../plan/shape.js';
import { InputNode, type Item, type Slot, weightOf } from './input-node.js';
import { ItemList, type Overflow } from './item-list.js';
import { detached, valueOf } from './node-text.js';
import { Progress } from './progress.js';
import type { Track } from './track.js';

interface OpenNode {
  node: InputNode;
  track: Track;
  progress: Progress;
}

const NO_SLOTS: Slot[] = [];

/** Grows the input tree from events, keeping only what the mapping reads. */
export class Intake implements EventSink {
  readonly document: InputNode;
  /** Counts the events that came directly inside kept nodes. */
  events = 0;
  private readonly outer: OpenNode[] = [];
  private current: OpenNode;
  private skippedDepth = 0;
  /** Gathers a container whose value is read. */
  private readonly gatherer = new TreeBuilder((node) => this.node(node));
  private gathered = 0;

  constructor(
    track: Track,
    private readonly namespaces: Plan['namespaces'],
    private readonly overflow: Overflow,
    private readonly limits: Limits,
  ) {
    this.document = new InputNode(new Array<Slot>(track.slotCount), undefined, undefined, undefined);
    this.current = this.start(this.document, track, undefined);
  }

  open(node: TreeNode): void {
    if (this.skippedDepth > 0) this.skippedDepth++;
    else if (this.gatherer.depth > 0) this.gather(node).open(node);
    else {
      const { node: parent, track: parentTrack } = this.current;
      const track = parentTrack.find(this.keyOf(node), node.name);
      if (track?.shape.wantsText) {
        this.gathered = 0;
        this.gatherer.open(node);
        return;
      }
      const structure = this.arrive(node, track);
      if (!track) {
        this.skippedDepth = 1;
        return;
      }
      const opened = this.createNode(node, track, parent, undefined);
      this.append(parent, track, opened);
      this.outer.push(this.current);
      this.current = this.start(opened, track, node.structure ?? structure);
    }
  }

  node(node: TreeNode): void {
    if (this.skippedDepth > 0) return;
    if (this.gatherer.depth > 0) this.gather(node).node(node);
    else if (!node.kind) {
      const { node: parent, track: parentTrack } = this.current;
      const track = parentTrack.find(this.keyOf(node), node.name);
      this.arrive(node, track);
      if (track) this.add(parent, track, this.convert(node, track, parent));
    }
  }

  close(): void {
    if (this.skippedDepth > 0) this.skippedDepth--;
    else if (this.gatherer.depth > 0) this.gatherer.close();
    else {
      const { node, track } = this.current;
      this.current = this.outer.pop() ?? this.current;
      finish(node);
      const siblings = this.current.node.slots[track.shape.slot];
      if (siblings instanceof ItemList) siblings.weight += node.weight;
    }
  }

  end(): void {
    finish(this.document);
  }

  private start(node: InputNode, track: Track, structure: Structure | undefined): OpenNode {
    node.progress = new Progress(track.shape, structure, this);
    return { node, track, progress: node.progress };
  }

  private gather(node: TreeNode): TreeBuilder {
    if (++this.gathered <= this.limits.fields) return this.gatherer;
    const what = 'A container whose value a rule reads (test for one with @EXISTS instead)';
    throw limitError(this.limits, 'fields', what, locationOf(node));
  }

  private keyOf({ name, namespace }: TreeNode): string {
    return this.namespaces && namespace !== this.namespaces.defaultUri ? shapeKey(name, namespace) : name;
  }

  private arrive(node: TreeNode, track: Track | undefined): Structure | undefined {
    const { progress, track: parent } = this.current;
    this.events++;
    if (track && progress.isOver(track.shape)) {
      const reason =
        `${node.name} comes here, but by the structure of ${parent.shape.path || 'a document'} none could come any ` +
        'more, and output may already rely on that. Correct the input, or its dictionary or schema.';
      throw errors.error('OUT_OF_ORDER', reason, locationOf(node));
    }
    if (this.outer.length > 0) return progress.arrive(node.name, track?.shape);
    // A document has one root.
    for (const root of parent.shape.children.values()) progress.end(root);
    return track?.shape.structure;
  }

  /** A leaf takes no recursive call, so V8 can inline it. */
  private convert(node: TreeNode, track: Track, parent: InputNode): Item {
    if (track.slotCount > 0 || node.children) return this.convertBranch(node, track, parent);
    const text = track.shape.wantsText ? detached(node.text ?? '') : '';
    if (node.line === undefined) return text;
    const leaf = new InputNode(NO_SLOTS, text, node.line, node.column);
    leaf.weight += text.length;
    return leaf;
  }

  private convertBranch(node: TreeNode, track: Track, parent: InputNode): Item {
    const value = track.shape.wantsText ? valueOf(node) : '';
    const text = value && detached(value);
    if (track.slotCount === 0 && text !== undefined && node.line === undefined) return text;
    const converted = this.createNode(node, track, parent, text);
    let hasElements = false;
    if (node.children && track.children.size > 0) {
      for (const child of node.children) {
        if (child.kind) continue;
        hasElements = true;
        const childTrack = track.find(this.keyOf(child), child.name);
        if (childTrack) this.add(converted, childTrack, this.convert(child, childTrack, converted));
      }
    }
    const component = hasElements ? undefined : track.firstComponent;
    if (component && textOf(node) !== '') {
      this.add(
        converted,
        component,
        this.convert({ name: component.shape.name, text: textOf(node) }, component, converted),
      );
    }
    finish(converted);
    return converted;
  }

  private createNode(node: TreeNode, track: Track, parent: InputNode, text: string | undefined): InputNode {
    const { line, column } = node.line === undefined ? parent : node;
    const created = new InputNode(
      track.slotCount === 0 ? NO_SLOTS : new Array<Slot>(track.slotCount),
      text,
      line,
      column,
    );
    if (node.attributes && track.attributes.size > 0) {
      for (const attribute of node.attributes) this.addAttribute(created, track, attribute);
    }
    return created;
  }

  private addAttribute(node: InputNode, track: Track, { name, namespace, value }: Attribute): void {
    const attributeTrack = track.attributes.get(this.namespaces ? shapeKey(name, namespace) : name);
    if (attributeTrack) this.add(node, attributeTrack, detached(value));
    else track.ignore(name);
  }

  private add(parent: InputNode, track: Track, item: Item): void {
    const list = this.append(parent, track, item);
    if (list) list.weight += weightOf(item);
  }

  private append({ slots }: InputNode, track: Track, item: Item): ItemList | undefined {
    track.seen = true;
    const { slot } = track.shape;
    const earlier = slots[slot];
    if (earlier === undefined) {
      slots[slot] = item;
      return undefined;
    }
    let list;
    if (earlier instanceof ItemList) list = earlier;
    else {
      list = slots[slot] = new ItemList(this.overflow, [earlier]);
      list.weight = weightOf(earlier);
    }
    list.push(item);
    return list;
  }
}

function finish(node: InputNode): void {
  let weight = node.weight + (node.text?.length ?? 0);
  for (const slot of node.slots) {
    if (slot !== undefined) weight += typeof slot === 'string' ? weightOf(slot) : slot.weight;
  }
  node.weight = weight;
  node.progress = undefined;
}
