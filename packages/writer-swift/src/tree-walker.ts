import {
  attributeOf,
  type EventStage,
  isText,
  type Location,
  locationOf,
  textOf,
  TreeBuilder,
  type TreeNode,
} from '@transloom/stream-core';
import { isSequenceName } from '@transloom/syntax-swift';
import { misplaced } from './field-maker.js';
import type { MessageWriter } from './message-writer.js';

type Container =
  { kind: 'wrapper' | 'message' | 'text' | 'group' } | { kind: 'sequence'; name: string; node: TreeNode };

/** The nodes that only keep fields together, and write nothing themselves. */
const GROUP = /^(?:Entry|Sequence_\w+)$/;

const EXPECTED = {
  wrapper: 'a Message',
  message: 'Block1 to Block5, with the fields inside Block4',
  text: 'a field such as F20, an Entry, or a sequence such as Seq_GENL',
};

/** Walks the containers of a SWIFT tree, however they come, and hands each field or block over whole. */
export class TreeWalker implements EventStage {
  private readonly containers: Container[] = [];
  private readonly whole = new TreeBuilder((node) => this.leaf(node));
  /** The place of the last element, since text between elements has none. */
  private latest: Location = {};
  private message: MessageWriter | undefined;

  constructor(
    private readonly startMessage: (node: TreeNode) => MessageWriter,
    /** The names of the dictionary's own sequences. */
    private readonly ownGroups: ReadonlySet<string>,
  ) {}

  open(node: TreeNode): void {
    if (this.whole.depth > 0 || !this.enter(node)) this.whole.open(node);
  }

  node(node: TreeNode): void {
    if (this.whole.depth > 0) this.whole.node(node);
    else if (node.kind) {
      if (isText(node) && node.text?.trim()) throw misplaced({ ...this.latest, ...node }, this.expected());
    } else if (this.enter(node)) {
      if (node.text?.trim()) throw misplaced({ ...node, kind: 'text' }, this.expected());
      for (const child of node.children ?? []) this.node(child);
      this.close();
    } else this.leaf(node);
  }

  close(): void {
    if (this.whole.depth > 0) {
      this.whole.close();
      return;
    }
    const container = this.containers.pop();
    if (container?.kind === 'sequence') this.message?.endSequence(container.name, container.node);
    else if (container?.kind === 'text') this.message?.endText();
    else if (container?.kind === 'message') {
      this.message?.end();
      this.message = undefined;
    }
  }

  end(): void {
    // Each message is out by the time that it closes.
  }

  private expected(): string {
    if (!this.message) return EXPECTED.wrapper;
    return this.containers.at(-1)?.kind === 'message' ? EXPECTED.message : EXPECTED.text;
  }

  /** Opens a node if it is a container here. */
  private enter(node: TreeNode): boolean {
    const { name } = node;
    const { message, containers } = this;
    this.latest = locationOf(node);
    if (!message) {
      if (containers.length > 0 && name !== 'Message' && name !== 'SWIFT') throw misplaced(node, EXPECTED.wrapper);
      containers.push({ kind: name === 'Message' ? 'message' : 'wrapper' });
      if (name === 'Message') this.message = this.startMessage(node);
      this.message?.preamble(attributeOf(node, 'preamble') ?? '', node);
    } else if (containers.at(-1)?.kind === 'message') {
      if (name !== 'Block4') return false;
      message.startText(node);
      containers.push({ kind: 'text' });
    } else if (GROUP.test(name) || this.ownGroups.has(name)) containers.push({ kind: 'group' });
    else if (name.startsWith('Seq_') && isSequenceName(name.slice(4))) {
      containers.push({ kind: 'sequence', name: name.slice(4), node });
      message.startSequence(name.slice(4), node);
    } else return false;
    return true;
  }

  private leaf(node: TreeNode): void {
    const { name } = node;
    if (this.containers.at(-1)?.kind !== 'message') {
      if (name === 'Raw') this.message?.rawText(node);
      else if (name.startsWith('F')) this.message?.fieldNode(name.slice(1), node);
      else throw misplaced(node, EXPECTED.text);
    } else if (/^Block[1235A-Z]$/.test(name)) this.message?.block(name.slice(-1), node);
    // JSON has no attributes, and spells one so.
    else if (name === '@preamble') this.message?.preamble(textOf(node), node);
    else throw misplaced(node, EXPECTED.message);
  }
}
