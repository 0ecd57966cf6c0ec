import type { XmlNode } from '../xml/parse.js';
import { badSchema, type Component } from './schema-set.js';

const MOST_LEVELS = 100;

/** Works out something about each component once, and refuses one that is defined in terms of itself. */
export class Memo<Value> {
  private readonly values = new Map<XmlNode, Value>();
  private readonly pending = new Set<XmlNode>();

  get({ node }: Component, compute: () => Value): Value {
    const known = this.values.get(node);
    if (known !== undefined) return known;
    if (this.pending.has(node)) throw badSchema(`This ${node.name} is defined in terms of itself.`, node);
    if (this.pending.add(node).size > MOST_LEVELS)
      throw badSchema(`Definitions nest more than ${MOST_LEVELS} deep.`, node);
    const value = compute();
    this.pending.delete(node);
    this.values.set(node, value);
    return value;
  }
}
