import type { TreeNode } from '@transloom/stream-core';
import type { Field, Value } from '@transloom/syntax-edi';
import type { Name } from './names.js';

/** Tells which elements of a segment are read. */
export interface ElementFilter {
  wants(position: number): boolean;
}

function valueNode(name: Name, value: Value, repeats: boolean): TreeNode {
  if (typeof value === 'string') return { name: name.text, text: value, repeats };
  const children: TreeNode[] = [];
  for (const [index, part] of value.entries())
    if (part !== '') children.push(valueNode(name.part(index + 1), part, false));
  return { name: name.text, children, repeats };
}

/** An empty repetition before a filled one stays, because repetitions have no other way to tell their position. */
function addField(nodes: TreeNode[], name: Name, field: Field): void {
  for (const value of field) nodes.push(valueNode(name, value, field.length > 1));
}

/** The nodes of split elements: the plain path. */
export function fieldNodes(segment: Name, fields: readonly Field[], filter: ElementFilter | undefined): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (const [index, field] of fields.entries()) {
    if (field.length > 0 && (!filter || filter.wants(index + 1))) addField(nodes, segment.part(index + 1), field);
  }
  return nodes;
}
