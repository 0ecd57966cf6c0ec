import { type EventSink, isText, type Location, locationOf, quote, type TreeNode } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Column } from './sql.js';

interface Element {
  node: TreeNode;
  text: string;
  columns: Map<string, Column>;
  /** It has attributes or child elements, so it is no column itself. */
  isGroup: boolean;
  /** A group has started inside it, so its own row has gone out. */
  isSent: boolean;
}

/** Finds the rows in a tree: each element with leaves or attributes is one, and comes before the rows inside it. */
export class RowFinder implements EventSink {
  private readonly elements: Element[] = [];

  constructor(private readonly onRow: (node: TreeNode, columns: ReadonlyMap<string, Column>) => void) {}

  open(given: TreeNode): void {
    const node = this.placed(given);
    if (this.elements.length > 0) this.markGroup();
    const element: Element = { node, text: node.text ?? '', columns: new Map(), isGroup: false, isSent: false };
    this.elements.push(element);
    for (const { name, value, type } of node.attributes ?? []) {
      this.markGroup();
      addColumn(element, name, { value, type }, node);
    }
  }

  node(node: TreeNode): void {
    const parent = this.elements.at(-1);
    if (parent && isText(node)) parent.text += node.text ?? '';
    if (node.kind) return;
    this.open(node);
    for (const child of node.children ?? []) this.node(child);
    this.close();
  }

  close(): void {
    const element = this.elements.pop();
    if (!element) return;
    const { node, text } = element;
    const parent = this.elements.at(-1);
    if (element.isGroup || !parent) {
      if (text.trim() !== '') throw badRequest(`The row ${quote(node.name)} has text that belongs to no column.`, node);
      this.send(element);
    } else if (text !== '' || !node.repeats) addColumn(parent, node.name, { value: text, type: node.type }, node);
  }

  private placed(node: TreeNode): TreeNode {
    const parent = this.elements.at(-1)?.node;
    return node.line === undefined && parent ? { ...node, line: parent.line, column: parent.column } : node;
  }

  private markGroup(): void {
    const [parent, element] = [this.elements.at(-2), this.elements.at(-1)];
    if (element) element.isGroup = true;
    if (parent) this.send(parent);
  }

  private send(element: Element): void {
    if (!element.isSent && element.columns.size > 0) this.onRow(element.node, element.columns);
    element.isSent = true;
  }
}

function addColumn(row: Element, name: string, column: Column, source: TreeNode): void {
  const subject = `The column ${quote(name)} of ${quote(row.node.name)}`;
  if (row.isSent) throw badRequest(`${subject} comes after rows inside it. Put a row's own columns first.`, source);
  if (row.columns.has(name)) throw badRequest(`${subject} stands twice. Make it a group of its own.`, source);
  row.columns.set(name, column);
}

/** A node's place, or its name where it was made in code. */
export function placeOf(node: TreeNode): Location {
  return node.line === undefined && node.rule === undefined ? { path: node.name } : locationOf(node);
}

function badRequest(reason: string, node: TreeNode): Error {
  return errors.error('XML_BAD_REQUEST', reason, placeOf(node));
}
