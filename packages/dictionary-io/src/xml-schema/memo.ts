import type { Limits } from '@transloom/stream-core';
import { badFile } from '../file-form/read.js';
import { pastLimit } from '../limits.js';
import type { XmlNode } from '../xml/parse.js';
import type { Component } from './schema-set.js';

/** Works out something about each component once, and refuses one that is defined in terms of itself. */
export class Memo<Value> {
  private readonly values = new Map<XmlNode, Value>();
  private readonly pending = new Set<XmlNode>();

  constructor(private readonly limits: Limits) {}

  get({ node }: Component, compute: () => Value): Value {
    const known = this.values.get(node);
    if (known !== undefined) return known;
    if (this.pending.has(node)) throw badFile(node, `This ${node.name} is defined in terms of itself.`);
    if (this.pending.add(node).size > this.limits.dictionaryDepth)
      throw pastLimit(this.limits, 'dictionaryDepth', 'The nesting of definitions', node.location);
    const value = compute();
    this.pending.delete(node);
    this.values.set(node, value);
    return value;
  }
}
