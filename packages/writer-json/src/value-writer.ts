import {
  type EventSink,
  isText,
  limitError,
  type Location,
  locationOf,
  type RunContext,
  type Structure,
  type TreeNode,
} from '@transloom/stream-core';
import { ITEM, prefixedName, readShapeNote } from '@transloom/stream-core/internal';
import { Container, type Key, type Member } from './container.js';
import { HeldText } from './held-text.js';
import { scalar } from './scalar.js';
import type { Style } from './style.js';

// A smaller container is written only when it closes, so it can take any name at any time.
const STREAMS_FROM = 64 * 1024;
// Text in many small pieces takes many times its length, and lingers in the heap once it has grown old.
const BYTES_PER_CHARACTER = 64;
// Shorter text takes less memory than the note of where it went.
const SHORTEST_SPILLED = 64;
const WAIT_PER_MEMBER = 4;
const TEXT: Key = { name: '#text' };

const childStructures = new WeakMap<Structure, Map<string, Structure>>();

function structureOf(name: string, parent: Structure | undefined): Structure | undefined {
  if (!parent?.children) return undefined;
  let byName = childStructures.get(parent);
  if (!byName) childStructures.set(parent, (byName = new Map(parent.children.map((child) => [child.name, child]))));
  return byName.get(name);
}

/** Writes each outermost subtree as one JSON value, as early as its keys allow and in bounded memory. */
export class ValueWriter implements EventSink {
  /** What is ready for the output. */
  readonly ready = new HeldText();
  /** The indentation of an outermost value, and the structure of its parent. */
  level = 0;
  outerStructure: Structure | undefined;
  private readonly stack: Container[] = [];
  private made = 0;
  private madeAtLastFlush = 0;
  private membersAtLastFlush = 0;

  constructor(
    private readonly style: Style,
    private readonly context: RunContext,
  ) {}

  get depth(): number {
    return this.stack.length;
  }

  open(node: TreeNode): void {
    const parent = this.stack.at(-1);
    if (parent) this.prepare(parent, node);
    const structure = node.structure ?? structureOf(node.name, parent ? parent.structure : this.outerStructure);
    const place = node.line === undefined && parent ? parent.place : node;
    const level = parent ? parent.levelOf(node.repeats !== false) : this.level;
    const container = new Container(node, structure, place, this.style, level, this.made);
    this.stack.push(container);
    for (const each of node.attributes ?? []) {
      const attribute = { name: `@${prefixedName(each)}`, type: each.type, rule: node.rule };
      this.addPlain(container, attribute, scalar(each.value, attribute, place), false, place);
    }
  }

  node(node: TreeNode): void {
    const parent = this.stack.at(-1);
    if (node.kind) {
      if (parent) this.addNonElement(parent, node);
    } else if (parent && !node.children && !node.attributes && (node.text || !this.isObject(node, parent))) {
      this.prepare(parent, node);
      const place = node.line === undefined ? parent.place : node;
      this.addPlain(parent, node, scalar(node.text ?? '', node, place), node.repeats, place);
      this.flushNowAndThen();
    } else {
      this.open(node);
      if (node.text) this.addNonElement(this.stack.at(-1), { name: '#text', kind: 'text', text: node.text });
      if (node.children) for (const child of node.children) this.node(child);
      this.close();
    }
  }

  close(): void {
    const container = this.stack.pop();
    if (!container) return;
    const { node, structure, text, textType, place } = container;
    const typed = textType ? { ...node, type: textType } : node;
    const parent = this.stack.at(-1);
    const isPlain =
      container.members.length === 0 && !container.shape && (text !== '' || !holdsElements(node, structure));
    if (isPlain) {
      const json = scalar(text, typed, place);
      if (parent) this.addPlain(parent, node, json, node.repeats, place);
      else this.ready.text += json;
    } else {
      if (text !== '') this.addPlain(container, TEXT, scalar(text, typed, place), false, place);
      if (structure?.children) {
        for (const child of structure.children) {
          if (!child.repeats) continue;
          if (!parent) this.prepare(container, child, true);
          container.declareArray(child.name);
        }
      }
      container.writeRest(parent ? this.slotOf(container, parent) : this.ready);
    }
    this.made += node.name.length + 2;
    this.flushNowAndThen();
  }

  /** Makes ready what only waits for the next flush. Returns whether that was all. */
  catchUp(): boolean {
    return this.stack.every(({ flowing }, at) => {
      const child = this.stack[at + 1];
      if (flowing) this.ready.take(flowing, this.style.store);
      return flowing !== undefined && (child ? child.slot === flowing : flowing.isArray);
    });
  }

  /** Between the values of an array that streams, see `Sharing`. */
  state(): string | undefined {
    if (!this.catchUp() || this.ready.text !== '' || this.ready.stretches) return undefined;
    const countsOf = ({ members, flowing }: Container): number[] =>
      members.map((member) => (member === flowing ? 0 : member.count));
    return this.stack.map((container) => `${container.text.length} ${countsOf(container).join()}`).join('/');
  }

  private isObject(node: TreeNode, parent: Container): boolean {
    return holdsElements(node, node.structure ?? structureOf(node.name, parent.structure));
  }

  /** Settles the shape of a container at its first child, and checks its size. */
  private prepare(
    parent: Container,
    child: Pick<TreeNode, 'name' | 'repeats'>,
    isRoot = this.stack.length === 1,
  ): void {
    const { limits } = this.context;
    if (parent.members.length > limits.fields)
      throw limitError(limits, 'fields', 'This object', locationOf(parent.place));
    if (isRoot && parent.members.length === 0 && startsBareArray(parent.node, child)) parent.shape ??= 'array';
  }

  private addNonElement(parent: Container | undefined, node: TreeNode): void {
    if (!parent) return;
    if (isText(node)) {
      if (node.text) {
        parent.textType = parent.text === '' ? node.type : undefined;
        parent.text += node.text;
      }
      const { limits } = this.context;
      if (parent.text.length > limits.valueLength) {
        throw limitError(limits, 'valueLength', "This element's text", locationOf(parent.place));
      }
      return;
    }
    const note = readShapeNote(node);
    if (typeof note === 'object') {
      this.prepare(parent, { name: note.empty, repeats: true });
      parent.declareArray(note.empty);
    } else if (parent.members.length === 0) parent.shape ??= note;
  }

  private addPlain(parent: Container, key: Key, json: string, repeats: boolean | undefined, place: Location): void {
    const isArray = repeats === true || parent.shape === 'array';
    parent.startValue(key, isArray, repeats === false, place).text += json;
    this.made += key.name.length + json.length + 4;
  }

  private slotOf(child: Container, parent: Container): Member {
    const { repeats } = child.node;
    const isArray = repeats !== false || parent.shape === 'array';
    return (child.slot ??= parent.startValue(child.node, isArray, repeats === false, child.place));
  }

  private flushNowAndThen(): void {
    // A flush visits every member, so an object with very many keys waits longer for one.
    const interval = Math.min(STREAMS_FROM, this.context.memoryBudget) + this.membersAtLastFlush * WAIT_PER_MEMBER;
    if (this.made - this.madeAtLastFlush < interval) return;
    this.madeAtLastFlush = this.made;
    for (const [index, container] of this.stack.entries()) {
      if (!this.isLarge(container)) break;
      const child = this.stack[index + 1];
      const open = child && this.isLarge(child) ? this.slotOf(child, container) : undefined;
      if (!container.writeSettled(this.ready, open)) break;
    }
    this.membersAtLastFlush = this.stack.reduce((count, { members }) => count + members.length, 0);
    let held = 0;
    for (const { members } of this.stack) for (const { text } of members) held += text.length;
    if (held * BYTES_PER_CHARACTER <= this.context.memoryBudget) return;
    for (const { members } of this.stack) {
      for (const member of members) if (member.text.length >= SHORTEST_SPILLED) this.style.store.spill(member);
    }
  }

  private isLarge({ openedAt, members }: Container): boolean {
    return this.made - openedAt >= STREAMS_FROM && members.length > 0;
  }
}

/** Whether a node without content is an empty object, not empty text. */
function holdsElements(node: TreeNode, structure: Structure | undefined): boolean {
  return (
    node.type === undefined && structure?.children !== undefined && (structure.open ?? structure.children.length > 0)
  );
}

/** Whether a root and its first child are `JSON/Item`, the tree of a top-level array. */
export function startsBareArray(root: TreeNode, { name, repeats }: Pick<TreeNode, 'name' | 'repeats'>): boolean {
  return root.name === 'JSON' && name === ITEM && repeats !== false && (root.structure?.children?.length ?? 1) <= 1;
}
