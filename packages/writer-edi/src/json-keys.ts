import { textOf, type TreeNode } from '@transloom/stream-core';

/** Whether a node is a JSON key that stands for an attribute. */
export function isAttributeKey({ name, children }: TreeNode): boolean {
  return name.startsWith('@') && !children?.length;
}

/** A subtree in which the keys `@name` and `#text` are again the attributes and the text that JSON made them of. */
export function withKeysAsAttributes(node: TreeNode): TreeNode {
  if (!node.children) return node;
  const attributes = node.children
    .filter(isAttributeKey)
    .map((key) => ({ name: key.name.slice(1), value: textOf(key) }));
  const children = node.children
    .filter((child) => !isAttributeKey(child))
    .map((child): TreeNode =>
      child.name === '#text' && !child.children ? { ...child, kind: 'text' } : withKeysAsAttributes(child),
    );
  return { ...node, children, attributes: [...(node.attributes ?? []), ...attributes] };
}
