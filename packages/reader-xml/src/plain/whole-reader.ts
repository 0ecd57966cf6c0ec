import type { Attribute, TreeNode } from '@transloom/stream-core';
import { ESCAPED_MARK, type NamespaceScope } from '@transloom/syntax-xml';
import type { XmlReaderOptions } from '../options.js';
import { DEEPEST_WHOLE, MOST_HELD_CHILDREN } from '../tree/event-builder.js';
import { declaresNamespace, elementNode } from '../tree/namespaces.js';
import { trimSpace } from '../tree/open-element.js';
import type { Path } from '../tree/path.js';
import { Streamed } from '../tree/streamed.js';
import { label } from '../tree/structure-guide.js';
import { GREATER_THAN, LESS_THAN, NOT_PLAIN, type Scanner, SLASH, SPACE } from './scanner.js';

/** Stands for an element that is sound, and that the sink does not read. */
const UNREAD: TreeNode = { name: '' };

/**
 * Makes the node of a small element straight from the text: the same node as its tokens would give.
 * It gives up at anything that needs more care, such as a declaration, a comment or a fault.
 */
export class WholeReader {
  /** Where the element that was read last ends, and whether it has children. */
  end = 0;
  hasChildren = false;
  private tagCount = 0;
  private streams = true;
  private readonly buildsAll: boolean;
  private readonly trims: boolean;
  private readonly takesAttributes: boolean;

  constructor(
    private readonly scanner: Scanner,
    private readonly scope: NamespaceScope,
    options: XmlReaderOptions,
  ) {
    this.buildsAll = options.structure !== undefined;
    this.trims = options.trim ?? false;
    this.takesAttributes = !options.attributePositions;
  }

  /** `start` is the index of the `<`. With `streams`, what is more than a row of leaves comes as `Streamed`. */
  read(path: Path, start: number, streams: boolean): TreeNode | undefined {
    const node = this.readLeaf(path, start);
    if (node === undefined || !this.hasChildren) return node;
    this.streams = streams;
    // A structure is followed only into a row.
    const whole = this.readChildren(path, node, this.buildsAll ? 1 : DEEPEST_WHOLE);
    this.hasChildren = true;
    return whole;
  }

  /** Where more than a value follows the start tag, it stops there and sets `hasChildren`. */
  private readLeaf(path: Path, start: number): TreeNode | undefined {
    const { scanner } = this;
    const { bytes } = scanner;
    if (path.scopeChanges !== this.scope.changes) this.resolve(path, false);
    if (!path.isPlain) return undefined;
    const isBuilt = path.wanted !== undefined || this.buildsAll;
    const node = isBuilt ? elementNode(path.name.local, scanner.line, scanner.columnAt(start)) : UNREAD;
    let at = start + 1 + path.literal.length;
    if (bytes[at] !== GREATER_THAN) at = this.readAttributes(path, node, at);
    if (at === NOT_PLAIN) return undefined;
    if (isBuilt && path.namespace !== undefined) {
      node.namespace = path.namespace;
      node.prefix = path.name.prefix;
    }
    if (path.structure !== undefined) label(node, path.structure);
    const isEmpty = bytes[at++] === SLASH;
    const valueEnd = isEmpty ? at : scanner.endOfValue(at, LESS_THAN);
    const end = isEmpty ? at + 1 : valueEnd === NOT_PLAIN ? NOT_PLAIN : scanner.afterEndTag(path, valueEnd);
    if (end === NOT_PLAIN) return this.readSection(path, node, at);
    this.hasChildren = false;
    this.end = end;
    return isBuilt ? this.withText(node, isEmpty ? '' : scanner.value(at, valueEnd)) : node;
  }

  /** Goes on after a start tag that no plain value follows, but perhaps one in CDATA. */
  private readSection(path: Path, node: TreeNode, start: number): TreeNode | undefined {
    const { scanner } = this;
    const after = scanner.afterSection(start);
    this.hasChildren = after === NOT_PLAIN;
    this.end = start;
    if (after === NOT_PLAIN) return node;
    this.end = scanner.bytes[after] === LESS_THAN ? scanner.afterEndTag(path, after) : NOT_PLAIN;
    if (this.end === NOT_PLAIN) return undefined;
    return node === UNREAD ? node : this.withText(node, scanner.cut(scanner.valueStart, scanner.valueEnd));
  }

  private withText(node: TreeNode, text: string): TreeNode {
    node.text = this.trims ? trimSpace(text) : text;
    return node;
  }

  /** Reads so many levels at most. */
  private readChildren(path: Path, node: TreeNode, levels: number): TreeNode | undefined {
    const { scanner } = this;
    const { bytes } = scanner;
    const { childList } = path;
    const children = childList.start<TreeNode>();
    let kept = 0;
    let isRow = true;
    let guess = path.firstChild;
    let at = scanner.skipSpace(this.end);
    const isIndented = at > this.end;
    for (let count = 1; ; count++) {
      if (bytes[at] !== LESS_THAN || count === MOST_HELD_CHILDREN) return undefined;
      const childPath = scanner.pathAt(at + 1, path, guess, false);
      if (childPath === undefined) return undefined;
      let child = this.readLeaf(childPath, at);
      if (child !== undefined && this.hasChildren) {
        isRow = false;
        child = levels > 1 ? this.readChildren(childPath, child, levels - 1) : undefined;
      }
      if (child === undefined) return undefined;
      if (child !== UNREAD) kept = childList.add(children, kept, child);
      guess = childPath.next;
      const { line } = scanner;
      at = scanner.skipSpace(this.end);
      if (bytes[at + 1] === SLASH) break;
      // A space between two children on a line parts words.
      if (at > this.end && !isIndented && scanner.line === line) return undefined;
    }
    this.end = bytes[at] === LESS_THAN ? scanner.afterEndTag(path, at) : NOT_PLAIN;
    if (this.end === NOT_PLAIN) return undefined;
    if (node === UNREAD) return node;
    if (!isRow && this.streams) return new Streamed(node, childList.finish(children, kept));
    node.children = childList.finish(children, kept);
    return node;
  }

  /** Gives the index of the `>` or the `/>` that ends the tag. */
  private readAttributes(owner: Path, node: TreeNode, start: number): number {
    const { scanner } = this;
    const { bytes } = scanner;
    const tag = ++this.tagCount;
    const { attributeList } = owner;
    const attributes = attributeList.start<Attribute>();
    let kept = 0;
    let guess = owner.firstAttribute;
    let at = start;
    for (;;) {
      const isSpaced = (bytes[at] ?? 0) <= SPACE;
      if (isSpaced) at = scanner.skipSpace(at);
      if (bytes[at] === GREATER_THAN || (bytes[at] === SLASH && bytes[at + 1] === GREATER_THAN)) break;
      const path = isSpaced ? scanner.attributeAt(at, owner, guess) : undefined;
      if (path === undefined) return NOT_PLAIN;
      if (path.scopeChanges !== this.scope.changes) this.resolve(path, true);
      if (!path.isPlain || path.latestTag === tag) return NOT_PLAIN;
      path.latestTag = tag;
      guess = path.next;
      at = scanner.valueEnd + 1;
      if (path.wanted === undefined || node === UNREAD) continue;
      const attribute: Attribute = { name: path.name.local, value: scanner.value(scanner.valueStart, at - 1) };
      if (path.namespace !== undefined) {
        attribute.namespace = path.namespace;
        attribute.prefix = path.name.prefix;
      }
      kept = attributeList.add(attributes, kept, attribute);
    }
    if (kept > 0) node.attributes = attributeList.finish(attributes, kept);
    return at;
  }

  private resolve(path: Path, isAttribute: boolean): void {
    const { name } = path;
    const namespace = isAttribute && name.prefix === '' ? undefined : this.scope.uriOf(name.prefix);
    path.scopeChanges = this.scope.changes;
    path.namespace = namespace;
    path.isPlain = name.valid && (name.prefix === '' || namespace !== undefined);
    if (!isAttribute) return;
    const isSpecial =
      declaresNamespace(name) ||
      namespace === ESCAPED_MARK.namespace ||
      (name.prefix === 'xml' && name.local === 'space');
    path.isPlain &&= this.takesAttributes && path.isKept && !path.isTwin && !isSpecial;
  }
}
