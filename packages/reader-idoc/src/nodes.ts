import type { IdocField } from '@transloom/dictionary-model';
import type { Attribute, TreeNode, Wanted } from '@transloom/stream-core';
import { unpadded } from '@transloom/syntax-idoc';

/** SAP's XML marks each segment so. */
export const SEGMENT_MARK: Attribute = { name: 'SEGMENT', value: '1' };

export const leaf = (name: string, text: string): TreeNode => ({ name, text, repeats: false });

/** The fields of a record that are wanted and not blank. */
export function fieldNodes(
  fields: ReadonlyMap<string, IdocField>,
  text: string,
  wanted: Wanted | undefined,
  trim: boolean,
): TreeNode[] {
  const nodes: TreeNode[] = [];
  if (!wanted) return nodes;
  for (const [name, { offset, length }] of fields) {
    if (offset >= text.length || !wanted.child(name)) continue;
    const value = unpadded(text, offset, length);
    if (value !== '') nodes.push(leaf(name, trim ? value.trimStart() : value));
  }
  return nodes;
}
