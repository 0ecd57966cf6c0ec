import { attributeOf, type Location, quote, type TreeNode } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { Value } from './record-text.js';

/** The error for a tree that no flat file can hold. */
export function badTree(reason: string, location: Location): Error {
  return errors.error('IDOC_BAD_TREE', reason, location);
}

/** The fields of a control record or segment, gathered until its record can be written. */
export class Draft {
  readonly location: Location;
  readonly values = new Map<string, Value>();
  /** Its name in the flat file that it was read from. */
  fileName: string | undefined;
  /** Whether it says itself that it is a segment. */
  isMarked: boolean;
  isWritten = false;

  constructor(node: TreeNode) {
    this.location = { line: node.line, column: node.column, rule: node.rule, segment: node.name };
    this.fileName = attributeOf(node, 'SEGNAM');
    this.isMarked = this.fileName !== undefined || attributeOf(node, 'SEGMENT') !== undefined;
  }

  add(node: TreeNode, text: string): void {
    const { name } = node;
    // JSON has no attributes, and spells them so.
    if (name.startsWith('@') || name === 'SDATA') this.isMarked = true;
    if (name === '@SEGNAM') this.fileName = text;
    if (name.startsWith('@') || text.trim() === '') return;
    const { line = this.location.line, column = this.location.column, rule = this.location.rule } = node;
    const location = { line, column, rule, segment: this.location.segment };
    if (this.isWritten)
      throw badTree(`The field ${quote(name)} must come before the segments inside its own.`, location);
    if (this.values.has(name)) throw badTree(`The field ${quote(name)} stands twice in one segment.`, location);
    this.values.set(name, { text, location });
  }
}
