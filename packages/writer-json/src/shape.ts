import type { TreeNode } from '@transloom/stream-core';

/** What the JSON reader notes where names alone cannot show the shape: `<?json array?>`, `<?json empty "tags"?>`. */
export type ShapeNote = 'array' | 'object' | { empty: string };

/** The note that a node is, if it is one. */
export function readShapeNote({ kind, name, text = '' }: TreeNode): ShapeNote | undefined {
  if (kind !== 'instruction' || name !== 'json') return undefined;
  if (text === 'array' || text === 'object') return text;
  if (!text.startsWith('empty "')) return undefined;
  try {
    return { empty: JSON.parse(text.slice('empty '.length)) as string };
  } catch {
    // Some other program's instruction.
    return undefined;
  }
}

/** Whether a root and its first child are `JSON/Item`, the tree of a top-level array. */
export function startsBareArray(root: TreeNode, child: Pick<TreeNode, 'name' | 'repeats'>): boolean {
  return (
    root.name === 'JSON' &&
    child.name === 'Item' &&
    child.repeats !== false &&
    (root.structure?.children?.length ?? 1) <= 1
  );
}
