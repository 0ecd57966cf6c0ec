import type { Structure } from '@transloom/stream-core';
import { pathStep } from '../expression/quoting.js';

/** How a node's name is looked up: with its URI only where paths match by URI. */
export function shapeKey(name: string, namespace: string | undefined): string {
  return namespace ? `{${namespace}}${name}` : name;
}

/** One place in the input that the mapping reads. Together they make a tree, whose top is the document. */
export class Shape {
  readonly children = new Map<string, Shape>();
  readonly attributes = new Map<string, Shape>();
  /** From the root element down to this. */
  readonly lineage: readonly Shape[];
  /** Its index among what its parent keeps. */
  readonly slot: number;
  readonly path: string;
  /** Whether a rule reads its value. */
  wantsText = false;
  structure: Structure | undefined;

  constructor(
    readonly parent?: Shape,
    readonly name = '',
    readonly isAttribute = false,
  ) {
    this.lineage = parent ? [...parent.lineage, this] : [];
    this.slot = parent?.slotCount ?? 0;
    this.path = parent ? `${parent.path}${isAttribute ? '@' : parent.parent ? '/' : ''}${pathStep(name)}` : '';
  }

  get slotCount(): number {
    return this.children.size + this.attributes.size;
  }

  child(name: string, namespace: string | undefined, isAttribute: boolean): Shape {
    const siblings = isAttribute ? this.attributes : this.children;
    const key = shapeKey(name, namespace);
    const shape = siblings.get(key) ?? new Shape(this, name, isAttribute);
    siblings.set(key, shape);
    return shape;
  }

  /** Whether `other` is this or lies below it. */
  contains(other: Shape): boolean {
    return !this.parent || other.lineage[this.lineage.length - 1] === this;
  }
}

/** The deepest shape that contains them all. */
export function commonAncestor(shapes: readonly Shape[]): Shape | undefined {
  let ancestor = shapes[0];
  for (const shape of shapes) while (ancestor && !ancestor.contains(shape)) ancestor = ancestor.parent;
  return ancestor;
}
