import type { EventSink } from './events.js';
import type { TreeNode } from './node.js';

/** A sink that puts events together into whole subtrees, and hands over each outermost one. */
export class TreeBuilder implements EventSink {
  private readonly unfinished: (TreeNode & { children: TreeNode[] })[] = [];

  constructor(private readonly onTree: (tree: TreeNode) => void) {}

  /** How many containers are open. */
  get depth(): number {
    return this.unfinished.length;
  }

  open(node: TreeNode): void {
    this.unfinished.push({ ...node, children: [] });
  }

  node(node: TreeNode): void {
    const parent = this.unfinished.at(-1);
    if (parent) parent.children.push(node);
    else this.onTree(node);
  }

  close(): void {
    const node = this.unfinished.pop();
    if (node) this.node(node);
  }
}
