import type { TreeNode } from '@transloom/stream-core';
import type { Field, Value } from '@transloom/syntax-edi';
import type { Name } from './names.js';
import type { Splitter } from './splitter.js';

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

/** Appends to a list that may not exist yet. Most lists are short, and a literal of one is the cheapest start. */
function append(nodes: TreeNode[] | undefined, node: TreeNode): TreeNode[] {
  if (!nodes) return [node];
  nodes.push(node);
  return nodes;
}

/** The node for `HC:99213`, if it holds anything. */
function compositeNode(name: Name, text: string, start: number, end: number, delimiter: number): TreeNode | undefined {
  let children: TreeNode[] | undefined;
  let position = 1;
  let lastFilled = 0;
  let from = start;
  for (let at = start; at <= end; at++) {
    if (at < end && text.charCodeAt(at) !== delimiter) continue;
    if (at > from) {
      children = append(children, { name: name.part(position).text, text: text.slice(from, at), repeats: false });
      lastFilled = position;
    }
    position++;
    from = at + 1;
  }
  if (lastFilled === 1) return { name: name.text, text: children?.[0]?.text, repeats: false };
  return children && { name: name.text, children, repeats: false };
}

const SIMPLE = 0;
const COMPOSITE = 1;
const INTRICATE = 2;

/** The nodes of elements that hold no escapes, straight from the text: the fast path. */
export function scanNodes(
  segment: Name,
  text: string,
  start: number,
  end: number,
  splitter: Splitter,
  filter: ElementFilter | undefined,
): TreeNode[] {
  const { element, component, repetition, subcomponent } = splitter;
  let nodes: TreeNode[] | undefined;
  let position = 1;
  let shape = SIMPLE;
  let from = start;
  for (let at = start; at <= end; at++) {
    const code = at < end ? text.charCodeAt(at) : element;
    if (code !== element) {
      if (code === component) shape |= COMPOSITE;
      else if (code === repetition || code === subcomponent) shape |= INTRICATE;
      continue;
    }
    if (at > from && (!filter || filter.wants(position))) {
      const name = segment.part(position);
      if (shape === SIMPLE) nodes = append(nodes, { name: name.text, text: text.slice(from, at), repeats: false });
      else if (shape === COMPOSITE) {
        const node = compositeNode(name, text, from, at, component);
        if (node) nodes = append(nodes, node);
      } else addField((nodes ??= []), name, splitter.field(text.slice(from, at)));
    }
    position++;
    shape = SIMPLE;
    from = at + 1;
  }
  return nodes ?? [];
}
