import {
  type EventSink,
  limitError,
  locationOf,
  quote,
  type RunContext,
  type TreeNode,
  wantEverything,
} from '@transloom/stream-core';
import { CHARACTER_TARGET, preservesSpace } from '@transloom/syntax-xml';
import type { InternalSubset } from '../dtd/internal-subset.js';
import { errors } from '../errors.js';
import type { XmlReaderOptions } from '../options.js';
import type { QualifiedName } from '../tokens/name-table.js';
import type { RawAttribute, TokenHandler } from '../tokens/token-handler.js';
import { NamespaceResolver } from './namespaces.js';
import { isBlank, OpenElement, trimSpace } from './open-element.js';
import { Path } from './path.js';
import { Streamed } from './streamed.js';
import { StructureGuide } from './structure-guide.js';

/** An element with this many children is streamed. */
export const MOST_HELD_CHILDREN = 256;
/** The levels that may lie below an element that is read whole. */
export const DEEPEST_WHOLE = 12;
const MOST_HELD_LENGTH = 64 * 1024;

/**
 * Turns tokens into events. A short element whose children are all leaves goes out as one node, like a row. Holding
 * it that long also shows whether its white space is indentation or part of mixed content.
 */
export class EventBuilder implements TokenHandler {
  subset: InternalSubset | undefined;
  /** The root element's start, once it has come. */
  root: TreeNode | undefined;
  /** The innermost open element. */
  current: OpenElement;
  readonly namespaces: NamespaceResolver;
  private readonly guide: StructureGuide | undefined;
  private readonly document: OpenElement;
  private readonly elements: OpenElement[];
  private depth = 0;
  private warnedOfSpace = false;
  private readonly trims: boolean;
  private readonly takesWhole: boolean;

  constructor(
    private readonly sink: EventSink,
    private readonly context: RunContext,
    readonly options: XmlReaderOptions,
  ) {
    this.namespaces = new NamespaceResolver(options.attributePositions ?? false);
    this.guide = options.structure && new StructureGuide(options.structure, context);
    this.takesWhole = sink.wanted?.takesWhole ?? false;
    this.trims = options.trim ?? false;
    const path = Path.ofDocument(sink.wanted ?? wantEverything, options.structure);
    this.current = this.document = new OpenElement(path);
    this.elements = [this.document];
    this.document.reset({ name: '' }, path, options.keepWhitespace ?? false);
    this.document.opened = true;
  }

  start(name: QualifiedName, given: RawAttribute[] | undefined, line: number, column: number): void {
    this.startAt(this.current.path.child(name), given, line, column);
  }

  /** Like `start`, where the element's path is known. */
  startAt(path: Path, given: RawAttribute[] | undefined, line: number, column: number): void {
    const { current: parent, subset } = this;
    const { name } = path;
    parent.guess = path.next;
    const depth = ++this.depth;
    const { limits } = this.context;
    if (depth > limits.depth) throw limitError(limits, 'depth', 'The nesting of elements', { line, column });
    const raw = subset?.dtd ? subset.complete(name, given, { line, column }) : given;
    const node = this.namespaces.enter(name, raw, depth, line, column);
    this.root ??= node;
    this.guide?.describe(node, depth);
    this.beforeElement(parent, depth);
    this.current = this.elements[depth] ??= new OpenElement(path);
    const mixed = parent.mixed || preservesSpace(node);
    this.current.reset(node, path, mixed);
    this.countTag(parent, raw);
  }

  end(): void {
    const element = this.current;
    this.namespaces.leave(this.depth);
    const parent = (this.current = this.elements[--this.depth] ?? this.document);
    if (!element.wanted) {
      if (parent.wanted) this.add(parent, undefined);
    } else if (element.opened) {
      this.noteText(element);
      this.sendGap(element, element.text, false);
      element.text = parent.text = '';
      this.sink.close();
    } else this.add(parent, this.finish(element));
  }

  text(text: string): void {
    const element = this.current;
    if (!element.wanted) return;
    element.text += text;
    const { limits } = this.context;
    if (element.text.length <= limits.valueLength) return;
    throw limitError(limits, 'valueLength', 'The text of this element', locationOf(element.node));
  }

  /** Takes white space with a line break that a tag follows, if it can only be indentation. */
  dropsGap(length: number): boolean {
    const element = this.current;
    if (!element.wanted) return true;
    if (!element.opened || element.mixed || !element.hasElements || element.text !== '') return false;
    if (length > this.context.limits.valueLength) return false;
    return (element.droppedSpace = true);
  }

  /** Whether the next element has to go out in the events that its tokens would give. */
  get streams(): boolean {
    // A sink that reads all of an element counts the events in it against a limit.
    return !this.takesWhole || this.current.wanted === wantEverything;
  }

  /** Whether `whole` can take the next element, which is so long in the input. It then is within all limits. */
  hasRoomFor(length: number, hasChildren: boolean): boolean {
    const { current: parent } = this;
    const { limits } = this.context;
    return (
      length < MOST_HELD_LENGTH &&
      length <= limits.valueLength &&
      parent.tagsLength + length <= limits.recordLength &&
      parent.attributeCount + length <= limits.fields &&
      this.depth + DEEPEST_WHOLE < limits.depth &&
      !(hasChildren && (parent.mixed || !isBlank(parent.text))) &&
      !this.subset?.dtd?.attributes.size
    );
  }

  /** Takes a small element in place of its tokens. With a structure, it has to come with all that is in it. */
  whole(path: Path, node: TreeNode, hasChildren: boolean): void {
    const { current: parent, guide } = this;
    const depth = this.depth + 1;
    parent.guess = path.next;
    guide?.describe(node, depth);
    this.beforeElement(parent, depth);
    if (hasChildren && parent.wanted && !parent.opened) this.open(parent);
    if (guide && node.children) {
      for (const child of node.children) guide.describe(child, depth + 1);
      node.children = node.children.filter(({ name }) => path.wanted?.child(name));
    }
    if (node instanceof Streamed) node.send(this.sink);
    else if (parent.wanted) this.add(parent, path.wanted && node);
  }

  comment(text: string, line: number, column: number): void {
    this.addRemark({ name: '#comment', kind: 'comment', text, line, column });
  }

  instruction(target: string, body: string, line: number, column: number): void {
    if (target === CHARACTER_TARGET && this.depth > 0 && /^[\dA-F]{4}$/.test(body)) {
      this.text(String.fromCharCode(parseInt(body, 16)));
    } else this.addRemark({ name: target, kind: 'instruction', text: body, line, column });
  }

  /** Between the children of an element that streams, see `Sharing`. */
  state(): string | undefined {
    const open = this.elements.slice(1, this.depth + 1);
    // What entities add is counted against a limit for the whole document.
    if (this.subset?.dtd || open.some(({ wanted, opened, text }) => wanted && (!opened || text !== '')))
      return undefined;
    const states = open.map(({ node, mixed, hasElements, indented, droppedSpace }, at) =>
      [node.line, node.column, mixed, hasElements, indented, droppedSpace, this.guide?.stateAt(at + 1)].join(),
    );
    return states.join('/');
  }

  private countTag(parent: OpenElement, attributes: RawAttribute[] | undefined): void {
    const { current } = this;
    const { limits } = this.context;
    current.attributeCount = parent.attributeCount + (attributes?.length ?? 0);
    current.tagsLength = parent.tagsLength + current.node.name.length;
    if (attributes) for (const { name, value } of attributes) current.tagsLength += name.name.length + value.length;
    if (current.attributeCount <= limits.fields && current.tagsLength <= limits.recordLength) return;
    const limit = current.attributeCount > limits.fields ? 'fields' : 'recordLength';
    throw limitError(limits, limit, 'This tag, with those around it,', locationOf(current.node));
  }

  private addRemark(node: TreeNode): void {
    const { current } = this;
    if (!this.options.comments || !current.wanted) return;
    this.beforeChild(current);
    this.add(current, node);
  }

  /** `depth` is that of the element that starts. */
  private beforeElement(parent: OpenElement, depth: number): void {
    if (parent.wanted) this.beforeChild(parent);
    if (parent.hasElements) return;
    parent.hasElements = true;
    const grandparent = depth > 1 ? this.elements[depth - 2] : undefined;
    if (grandparent?.wanted && !grandparent.opened) this.open(grandparent);
  }

  /** The text before a child stays in `text` until that child is added, or its parent opens. */
  private beforeChild(parent: OpenElement): void {
    if (parent.text === '') return;
    if (!parent.hasElements) parent.indented = true;
    this.noteText(parent);
    if (!parent.opened) return;
    this.sendGap(parent, parent.text, true);
    parent.text = '';
  }

  private noteText(element: OpenElement): void {
    if (element.mixed || isBlank(element.text)) return;
    element.mixed = true;
    if (!element.droppedSpace || this.warnedOfSpace || this.trims) return;
    this.warnedOfSpace = true;
    const reason =
      `The element ${quote(element.node.name)} has text after its children, and the white space before that text ` +
      'was dropped as indentation. Set the option "keepWhitespace" if it matters.';
    this.context.warn(errors.diagnostic('XML_SPACE_DROPPED', reason, locationOf(element.node)));
  }

  private add(parent: OpenElement, child: TreeNode | undefined): void {
    if (parent.opened) {
      if (child) this.sink.node(child);
      return;
    }
    if (parent.text !== '') {
      parent.hold(parent.text);
      parent.holdsText = true;
      parent.heldLength += parent.text.length;
      parent.text = '';
    }
    if (child) {
      parent.hold(child);
      parent.heldLength += weightOf(child);
    }
    if (++parent.count < MOST_HELD_CHILDREN && parent.heldLength < MOST_HELD_LENGTH) return;
    const grandparent = this.elements[this.depth - 1];
    if (grandparent && !grandparent.opened) this.open(grandparent);
    this.open(parent);
  }

  private open(element: OpenElement): void {
    element.opened = true;
    this.sink.open(element.node);
    for (const item of element.held ?? []) {
      if (typeof item === 'string') this.sendGap(element, item, true);
      else this.sink.node(item);
    }
    this.sendGap(element, element.text, true);
    element.text = '';
    element.held = undefined;
  }

  private sendGap(element: OpenElement, gap: string, betweenChildren: boolean): void {
    const node = this.gapNode(element, gap, betweenChildren);
    if (node) this.sink.node(node);
  }

  private gapNode(element: OpenElement, gap: string, betweenChildren: boolean): TreeNode | undefined {
    if (gap === '') return undefined;
    if (!element.keepsSpace(gap, betweenChildren)) {
      element.droppedSpace = true;
      return undefined;
    }
    const text = this.trims ? trimSpace(gap) : gap;
    return text === '' ? undefined : { name: '#text', kind: 'text', text };
  }

  private finish(element: OpenElement): TreeNode {
    const { node, count, text } = element;
    if (count === 0) node.text = this.trims ? trimSpace(text) : text;
    else if (element.holdsText || text !== '') node.children = this.childrenWithText(element);
    else node.children = (element.held ?? []) as TreeNode[];
    element.text = '';
    return node;
  }

  private childrenWithText(element: OpenElement): TreeNode[] {
    this.noteText(element);
    const children: TreeNode[] = [];
    for (const item of element.held ?? []) {
      const child = typeof item === 'string' ? this.gapNode(element, item, true) : item;
      if (child) children.push(child);
    }
    const last = this.gapNode(element, element.text, false);
    if (last) children.push(last);
    return children;
  }
}

/** About how many characters a leaf holds. */
function weightOf({ text = '', attributes }: TreeNode): number {
  let length = text.length;
  if (attributes) for (const { name, value } of attributes) length += name.length + value.length;
  return length;
}
