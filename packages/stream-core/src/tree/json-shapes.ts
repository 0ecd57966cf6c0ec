import type { TreeNode } from './node.js';

/** The name of a JSON value that has no key: one in the outermost array, or in an array inside an array. */
export const ITEM = 'Item';

/** What a tree of names cannot say, as an instruction that only the JSON writer heeds: `<?json array?>`. */
export function shapeNote(shape: 'array' | 'object'): TreeNode {
  return { name: 'json', kind: 'instruction', text: shape };
}

/** The note for an array without items: `<?json empty "tags"?>`. */
export function emptyArrayNote(name: string): TreeNode {
  // XML ends an instruction at `?>`.
  return { name: 'json', kind: 'instruction', text: `empty ${JSON.stringify(name).replaceAll('>', '\\u003e')}` };
}

/** The note that a node is, if it is one. */
export function readShapeNote({ kind, name, text = '' }: TreeNode): 'array' | 'object' | { empty: string } | undefined {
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

/** Its structure tells it from empty text. */
export function emptyObject({ name, repeats = false, line, column }: TreeNode): TreeNode {
  return { name, repeats, line, column, children: [], structure: { name, repeats, children: [], open: true } };
}
