import type { TreeNode } from '@transloom/stream-core';

export const ROOT = 'JSON';
export const ITEM = 'Item';

/** What a tree of names cannot say, as an instruction that only the JSON writer heeds. */
export function shapeNote(text: string): TreeNode {
  return { name: 'json', kind: 'instruction', text };
}

export function emptyArrayNote(name: string): TreeNode {
  // XML ends an instruction at `?>`.
  return shapeNote(`empty ${JSON.stringify(name).replaceAll('>', '\\u003e')}`);
}

/** Its structure tells it from empty text. */
export function emptyObject({ name, repeats = false, line, column }: TreeNode): TreeNode {
  return { name, repeats, line, column, children: [], structure: { name, repeats, children: [], open: true } };
}
