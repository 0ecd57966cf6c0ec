import type { Attribute, EventSink, TreeNode } from '@transloom/stream-core';
import { composite, type Field, type Value } from '@transloom/syntax-edi';
import { withPlainBackslashes } from '@transloom/syntax-edi/internal';
import { Name } from '../segments/names.js';
import { fieldNodes } from '../segments/nodes.js';

/** An element of an acknowledgement: a value, or the repetitions of one. */
export type Content = string | number | undefined | Field;

/** A composite of these components. */
export function parts(...components: (Value | number | undefined)[]): Field {
  const value = composite(components.map((each) => (typeof each === 'number' ? String(each) : (each ?? ''))));
  return value === '' ? [] : [value];
}

/** A segment with these elements, in order. */
export function segmentNode(tag: string, ...elements: Content[]): TreeNode {
  const fields = elements.map((element) => (typeof element === 'object' ? element : parts(element)));
  return withPlainBackslashes({ name: tag, children: fieldNodes(new Name(tag, tag, { left: 0 }), fields, undefined) });
}

/** Sends an acknowledgement's tree. Trailers and control numbers are left to the writer. */
export class AckTree {
  constructor(
    private readonly sink: EventSink,
    root: string,
  ) {
    sink.open({ name: root, repeats: false });
  }

  open(name: string, attributes?: Attribute[]): void {
    this.sink.open({ name, attributes, repeats: true });
  }

  add(...segments: TreeNode[]): void {
    for (const segment of segments) this.sink.node(segment);
  }

  close(levels = 1): void {
    for (let level = 0; level < levels; level++) this.sink.close();
  }
}
