import { type EventSink, isText, type TreeNode } from '@transloom/stream-core';
import { type Field, type Layout, sizeOf } from './layout.js';

interface Element {
  node: TreeNode;
  /** Its text since its last child. */
  text: string;
  /** Its fields so far, while it may still turn out to be a row. */
  fields: Field[];
  size: number;
  hasChildren: boolean;
  isGroup: boolean;
}

const MOST_ROW_FIELDS = 1000;
const MOST_ROW_SIZE = 1024 * 1024;

/** Sorts the elements of a tree into fields, rows of fields, and groups. */
export class Outline implements EventSink {
  private readonly elements: Element[] = [];

  constructor(private readonly layout: Layout) {}

  open(node: TreeNode): void {
    const parent = this.elements.at(-1);
    if (parent) this.beforeChild(parent);
    const element = { node, text: node.text ?? '', fields: [], size: 0, hasChildren: false, isGroup: false };
    this.elements.push(element);
    if (parent) return;
    this.beforeChild(element, false);
    this.makeGroup(element);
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
    const element = this.elements.at(-1);
    if (!element) return;
    const { name, attributes } = element.node;
    // An element with nothing but attributes is a row of them, as in <Item id="7" price="2"/>.
    if (element.hasChildren || (element.text === '' && attributes?.length)) this.beforeChild(element);
    this.elements.pop();
    const parent = this.elements.at(-1);
    if (element.isGroup) this.layout.leave();
    else if (element.hasChildren) this.layout.row(name, element.fields);
    else if (parent) this.add(parent, { name, value: element.text, attributes });
  }

  /** `element` is the innermost one, and is no leaf. */
  private beforeChild(element: Element, takesText = true): void {
    if (!element.hasChildren) {
      element.hasChildren = true;
      const parent = this.elements.at(-2);
      if (parent) this.makeGroup(parent);
      for (const { name, value } of element.node.attributes ?? []) this.add(element, { name, value });
    }
    if (!takesText) return;
    if (element.text.trim() !== '') this.add(element, { name: '', value: element.text });
    element.text = '';
  }

  private add(element: Element, field: Field): void {
    if (element.isGroup) {
      this.layout.field(field);
      return;
    }
    element.size += sizeOf(field);
    const isLong = element.fields.push(field) > MOST_ROW_FIELDS || element.size > MOST_ROW_SIZE;
    if (isLong || field.name === '') this.makeGroup(element);
  }

  private makeGroup(element: Element): void {
    if (element.isGroup) return;
    element.isGroup = true;
    this.layout.enter(element.node.name);
    for (const field of element.fields.splice(0)) this.layout.field(field);
  }
}
