import { type EventSink, isText, type TreeNode } from '@transloom/stream-core';

/** Leaves out elements that hold nothing, however deeply they nest. The root always stays. */
export class EmptyNodeFilter implements EventSink {
  /** Open containers that have shown no content yet. */
  private readonly waiting: TreeNode[] = [];
  private depth = 0;

  constructor(
    private readonly next: EventSink,
    private readonly dropsEmptyAttributes: boolean,
  ) {}

  open(given: TreeNode): void {
    const node = this.withoutEmptyAttributes(given);
    this.waiting.push(node);
    if (this.depth++ === 0 || node.attributes?.length) this.release();
  }

  node(given: TreeNode): void {
    const node = this.pruned(given) ?? (this.depth === 0 ? this.emptyRoot(given) : undefined);
    if (!node) return;
    this.release();
    this.next.node(node);
  }

  close(): void {
    this.depth--;
    if (!this.waiting.pop()) this.next.close();
  }

  private emptyRoot(root: TreeNode): TreeNode {
    return { ...this.withoutEmptyAttributes(root), children: undefined };
  }

  private release(): void {
    if (this.waiting.length > 0) for (const node of this.waiting.splice(0)) this.next.open(node);
  }

  private pruned(given: TreeNode): TreeNode | undefined {
    if (given.kind) return isText(given) && !given.text ? undefined : given;
    const node = this.withoutEmptyAttributes(given);
    const children = node.children?.flatMap((child) => this.pruned(child) ?? []);
    if (!node.text && !node.attributes?.length && !children?.length) return undefined;
    return children ? { ...node, children } : node;
  }

  private withoutEmptyAttributes(node: TreeNode): TreeNode {
    if (!this.dropsEmptyAttributes || !node.attributes) return node;
    return { ...node, attributes: node.attributes.filter(({ value }) => value !== '') };
  }
}
