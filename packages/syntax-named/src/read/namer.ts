import type { EdiStandard } from '@transloom/dictionary-model';
import type { Diagnostic, EventSink, TreeNode } from '@transloom/stream-core';
import { attributeOf, isText, quote, textOf, TreeBuilder } from '@transloom/stream-core';
import { hasParts } from '@transloom/stream-core/internal';
import { isTag, ROOT_NAMES, STANDARDS } from '@transloom/syntax-edi';
import { elementText } from '../element-text.js';
import { errors } from '../errors.js';
import { escapedKey, taggedValue, tagOf } from '../named-object.js';
import { EdiForm } from '../shapes/edi-form.js';
import { type Shape, type Slot, UNKNOWN_SHAPE } from '../shapes/shape.js';
import type { StructureForm } from '../shapes/structure-form.js';
import { Frame, spellRun } from './frame.js';
import { identify, type MessageIdentity } from './message-identity.js';
import { PartsReader } from './parts.js';
import { type MakeNumber, ValueReader } from './values.js';

/** The keys that a dictionary gives. */
export type Form = EdiForm | StructureForm;

/** Takes the named form piece by piece. */
export interface NamedTarget {
  /** An object starts. The root has the key `''`. Return `false` to pass over all of it, its `close` included. */
  open(
    key: string,
    repeats: boolean,
    shape: Shape,
    slot: Slot | undefined,
    kind?: string,
    message?: MessageIdentity,
  ): boolean;
  /** The open object gets a small value: the only one of its key, or one more. */
  put(key: string, repeats: boolean, value: unknown): void;
  close(shape: Shape): void;
}

const MOST_HELD_RUNS = 1000;
const NO_SLOTS: readonly Slot[] = [];

const kindOf = ({ kinds }: Slot, segment: TreeNode): string | undefined =>
  kinds?.byCode.get(elementText(segment, kinds.element));

/** Turns the events of a tree into the named form. */
export class Namer implements EventSink {
  private readonly frames: Frame[] = [];
  private top: Frame | undefined;
  /** EDI containers that wait for their first segment, which tells which of their namesakes they are. */
  private readonly waiting: TreeNode[] = [];
  /** An ST that waits for the BHT after it. */
  private heldHeader: TreeNode | undefined;
  /** How many containers are open inside one that the target passes over, that one included. */
  private skipped = 0;
  private readonly leaves = new TreeBuilder((node) => this.leaf(node));
  private readonly values: ValueReader;
  private readonly parts: PartsReader;
  private standard: EdiStandard | undefined;
  private groupVersion = '';

  constructor(
    private readonly form: Form,
    private readonly target: NamedTarget,
    warn: (warning: Diagnostic) => void,
    makeNumber?: MakeNumber,
  ) {
    this.values = new ValueReader(makeNumber, warn);
    this.parts = new PartsReader(this.values);
  }

  open(node: TreeNode): void {
    if (this.heldHeader) this.release(undefined);
    if (this.skipped > 0) this.skipped++;
    else if (this.leaves.depth > 0 || this.isLeaf(node)) this.leaves.open(node);
    else if (!this.top) this.openRoot(node);
    else if (this.standard) this.waiting.push(node);
    else this.enter(this.top, node, undefined);
  }

  node(node: TreeNode): void {
    if (this.skipped > 0) return;
    if (this.leaves.depth > 0) this.leaves.node(node);
    else if (node.kind) {
      if (isText(node)) this.text(node.text ?? '');
    } else if (this.isLeaf(node)) this.leaf(node);
    else {
      this.open(node);
      this.text(node.text ?? '');
      for (const child of node.children ?? []) this.node(child);
      this.close();
    }
  }

  close(): void {
    if (this.leaves.depth > 0) {
      this.leaves.close();
      return;
    }
    if (this.heldHeader) this.release(undefined);
    if (this.waiting.length > 0) this.enterWaiting(undefined, undefined);
    if (this.skipped > 0) {
      this.skipped--;
      return;
    }
    const frame = this.frames.pop();
    if (!frame) return;
    this.top = this.frames.at(-1);
    if (frame.sent) this.target.put('$sent', false, frame.sent);
    if (frame.isMixed) for (const run of frame.runs) this.target.put('$order', true, spellRun(run));
    this.target.close(frame.shape);
  }

  /** Whether a node is taken whole: a segment, or in other formats a plain value. */
  private isLeaf(node: TreeNode): boolean {
    const { name, children, attributes } = node;
    if (!this.top) return false;
    if (this.standard) return name.length <= 3 && (this.top.shape.byName.has(name) || isTag(name));
    const slot = this.top.shape.byName.get(tagOf(node))?.[0];
    return slot ? !slot.shape : !children && !attributes;
  }

  private openRoot(node: TreeNode): void {
    const { form } = this;
    if (!(form instanceof EdiForm)) {
      this.push(node, '', false, form.root, undefined);
      if (tagOf(node) !== tagOf(form.structure)) this.target.put('$root', false, tagOf(node));
      return;
    }
    const standard = (this.standard = STANDARDS.find((each) => ROOT_NAMES[each] === node.name));
    if (!standard) {
      const reason = `An EDI dictionary names a tree whose root is X12, EDIFACT or HL7, and this one is ${quote(node.name)}.`;
      throw errors.error('NAMED_NO_LAYOUT', reason);
    }
    this.push(node, '', false, form.root(standard), undefined);
    this.target.put('$standard', false, standard);
  }

  private leaf(node: TreeNode): void {
    if (this.heldHeader) this.release(node.name === 'BHT' ? elementText(node, 2) : undefined);
    else if (this.waiting.length > 0) {
      if (node.name === 'ST' && this.identity(node, undefined)?.layout?.dependsOnPurpose) {
        this.heldHeader = node;
        return;
      }
      this.enterWaiting(node, undefined);
    }
    if (this.skipped === 0 && this.top) this.place(this.top, node);
  }

  private release(purpose: string | undefined): void {
    const header = this.heldHeader;
    this.heldHeader = undefined;
    this.enterWaiting(header, purpose);
    if (header && this.skipped === 0 && this.top) this.place(this.top, header);
  }

  private place(frame: Frame, node: TreeNode): void {
    const { target } = this;
    if (node.name === 'GS') this.groupVersion = elementText(node, 8).trim();
    const slot = this.slotOf(frame, node, this.standard && node);
    if (slot?.parts) {
      this.use(frame, slot.key, slot);
      target.put(slot.key, slot.repeats, this.parts.segment(node, slot.parts(), kindOf(slot, node)));
    } else if (slot && !hasParts(node)) {
      this.putValue(frame, slot, textOf(node));
    } else {
      const key = escapedKey(tagOf(node), frame.shape.byKey.has(node.name));
      const value = taggedValue(node);
      this.use(frame, key, undefined);
      target.put(key, true, this.standard && value === '' ? {} : value);
    }
  }

  private putValue(frame: Frame, slot: Slot, text: string): void {
    const { values } = this;
    const { codec, key, repeats } = slot;
    // A blank number is no number.
    if (codec && !repeats && text === '') return;
    values.place = frame.node;
    const value = codec ? values.read(text, codec, slot) : text;
    if (codec && values.sent !== undefined) frame.sent = values.noteSent(frame.sent, key, frame.countOf(key));
    if (!slot.isAttribute) this.use(frame, key, slot);
    this.target.put(key, repeats, value);
  }

  private text(text: string): void {
    const frame = this.top;
    if (!frame || this.skipped > 0 || text === '') return;
    if (text.trim() !== '' || frame.shape.byName.has('#text')) this.place(frame, { name: '#text', text });
  }

  private slotOf(frame: Frame, node: TreeNode, segment: TreeNode | undefined): Slot | undefined {
    const candidates = frame.shape.byName.get(tagOf(node)) ?? NO_SLOTS;
    const slot = frame.find(candidates, segment);
    if (slot || !frame.isFull(candidates, segment)) return slot;
    this.values.place = node;
    const reason = `${node.name} comes more often than its dictionary allows. The extra ones are under "${node.name}".`;
    this.values.warn('NAMED_SURPLUS', reason, node.name);
    return undefined;
  }

  private use(frame: Frame, key: string, slot: Slot | undefined): void {
    frame.use(key, slot);
    if (frame.runs.length < MOST_HELD_RUNS || !frame.isMixed) return;
    for (const run of frame.takeEndedRuns()) this.target.put('$order', true, spellRun(run));
  }

  private identity(header: TreeNode, purpose: string | undefined): MessageIdentity | undefined {
    const { form, standard, groupVersion } = this;
    return form instanceof EdiForm && standard
      ? identify(form, standard, header, { groupVersion, purpose })
      : undefined;
  }

  private enterWaiting(segment: TreeNode | undefined, purpose: string | undefined): void {
    for (let node = this.waiting.shift(); node; node = this.waiting.shift()) {
      if (this.skipped > 0) this.skipped++;
      else if (this.top) this.enter(this.top, node, segment, purpose);
    }
  }

  private enter(parent: Frame, node: TreeNode, segment: TreeNode | undefined, purpose?: string): void {
    const slot = this.slotOf(parent, node, segment);
    const key = slot?.key ?? escapedKey(tagOf(node), parent.shape.byKey.has(node.name));
    this.use(parent, key, slot);
    if (slot?.role === 'message' && segment) {
      const identity = this.identity(segment, purpose);
      this.push(node, key, true, identity?.layout?.shape ?? slot.shape?.() ?? UNKNOWN_SHAPE, slot, undefined, identity);
      return;
    }
    if (slot?.role === 'group') this.groupVersion = '';
    const shape = slot?.role === 'interchange' ? this.interchangeShape(node, segment) : slot?.shape?.();
    const kind = slot && segment && kindOf(slot, segment);
    this.push(node, key, slot?.repeats ?? true, shape ?? UNKNOWN_SHAPE, slot, kind);
  }

  private interchangeShape(node: TreeNode, segment: TreeNode | undefined): Shape | undefined {
    const { form, standard } = this;
    this.values.decimalMark = (standard === 'edifact' ? attributeOf(node, 'decimalMark') : undefined) ?? '.';
    if (!(form instanceof EdiForm) || standard === undefined || standard === 'hl7') return undefined;
    if (segment?.name === 'ISA') return form.interchange(standard, elementText(segment, 12));
    return form.interchange(standard, segment?.name === 'UNB' ? elementText(segment, 1, 2) : undefined);
  }

  private push(
    node: TreeNode,
    key: string,
    repeats: boolean,
    shape: Shape,
    slot: Slot | undefined,
    kind?: string,
    identity?: MessageIdentity,
  ): void {
    if (!this.target.open(key, repeats, shape, slot, kind, identity)) {
      this.skipped = 1;
      return;
    }
    const frame = (this.top = new Frame(shape, node));
    this.frames.push(frame);
    if (kind !== undefined) this.target.put('$kind', false, kind);
    if (identity) {
      this.target.put('$type', false, identity.type);
      this.target.put('$version', false, identity.version);
      if (identity.foundBy !== undefined) this.target.put('$layout', false, identity.foundBy);
    }
    if (!node.attributes) return;
    for (const attribute of node.attributes) {
      const [name, value] = [tagOf(attribute), attribute.value];
      const known = shape.byName.get(`@${name}`)?.[0];
      if (known) this.putValue(frame, known, value);
      else if (!shape.markers.includes(name)) this.target.put(`@${name}`, false, value);
    }
  }
}
