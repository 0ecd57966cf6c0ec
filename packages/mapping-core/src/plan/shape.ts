import type { Structure } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { pathStep } from '../expression/quoting.js';

/** How a node's name is looked up: with its URI only where paths match by URI. */
export function shapeKey(name: string, namespace: string | undefined): string {
  return namespace ? `{${namespace}}${name}` : name;
}

/**
 * How a shape's nodes are reached from its parent's. `deep` is a name after `**`. `up` is a `..` from such a node,
 * whose real parent only the input can tell. `lookup` is the document of a side input.
 */
export type Axis = 'child' | 'attribute' | 'deep' | 'up' | 'lookup';

const SPELLINGS: Record<Axis, (name: string) => string> = {
  child: pathStep,
  attribute: (name) => `@${pathStep(name)}`,
  deep: (name) => `**/${pathStep(name)}`,
  up: () => '..',
  lookup: (name) => `$${name}`,
};

/**
 * With `**` or a fragment that uses itself, one input node can stand at several shapes. A name then has the same slot
 * in every node.
 */
export class SharedSlots {
  /** For containers that no rule names, on the way to a node that `**` finds. */
  static readonly UNNAMED = 0;
  private readonly slots = new Map<string, number>();

  of({ axis, key }: Shape): number {
    return this.take(`${axis === 'deep' ? 'child' : axis} ${key}`);
  }

  /** Where a node lists its children that are, or hold, a node of this name. */
  routesTo(key: string): number {
    return this.take(`routes ${key}`);
  }

  private take(name: string): number {
    return remembered(this.slots, name, () => this.slots.size + 1);
  }
}

/** One place in the input that the mapping reads. Together they make a tree, whose top is the document. */
export class Shape {
  /** All but its attributes. */
  readonly children = new Map<string, Shape>();
  readonly attributes = new Map<string, Shape>();
  /** From the root element down to this. */
  readonly lineage: readonly Shape[];
  readonly isAttribute: boolean;
  readonly path: string;
  /** Its index among what its parent keeps. */
  slot: number;
  sharedSlots: SharedSlots | undefined;
  /** Whether a rule reads its value. */
  wantsText = false;
  /** Whether a path comes to it by `..`. */
  isClimbedTo = false;
  structure: Structure | undefined;

  constructor(
    readonly parent?: Shape,
    readonly name = '',
    readonly axis: Axis = 'child',
    readonly key = name,
  ) {
    this.lineage = parent ? [...parent.lineage, this] : [];
    this.isAttribute = axis === 'attribute';
    this.sharedSlots = parent?.sharedSlots;
    this.slot = this.sharedSlots?.of(this) ?? parent?.slotCount ?? 0;
    this.path = parent ? parent.path + (parent.parent && !this.isAttribute ? '/' : '') + SPELLINGS[axis](name) : '';
  }

  get slotCount(): number {
    return this.children.size + this.attributes.size;
  }

  /** Whether it is the root element, of the input or of a side input. A document has only one. */
  get isRoot(): boolean {
    const { parent, axis } = this;
    return axis === 'lookup' || (axis === 'child' && (!parent?.parent || parent.axis === 'lookup'));
  }

  /** Whether it lies in a side input. */
  get isInLookup(): boolean {
    return this.lineage[0]?.axis === 'lookup';
  }

  child(name: string, axis: Axis, namespace?: string): Shape {
    const siblings = axis === 'attribute' ? this.attributes : this.children;
    const key = shapeKey(name, namespace);
    const listedAs = axis === 'child' || axis === 'attribute' ? key : `\0${axis} ${key}`;
    return remembered(siblings, listedAs, () => new Shape(this, name, axis, key));
  }

  /** Whether `other` is this or lies below it. */
  contains(other: Shape): boolean {
    return !this.parent || other.lineage[this.lineage.length - 1] === this;
  }

  /** This and every shape below it. */
  all(): Shape[] {
    const all: Shape[] = [this];
    for (const { children, attributes } of all) {
      for (const child of children.values()) all.push(child);
      for (const attribute of attributes.values()) all.push(attribute);
    }
    return all;
  }

  /** Renumbers the slots below a document by name. */
  shareSlots(): void {
    const slots = new SharedSlots();
    for (const shape of this.all()) {
      shape.sharedSlots = slots;
      if (shape.parent) shape.slot = slots.of(shape);
    }
  }
}

/** The deepest shape that contains them all. */
export function commonAncestor(shapes: readonly Shape[]): Shape | undefined {
  let ancestor = shapes[0];
  for (const shape of shapes) while (ancestor && !ancestor.contains(shape)) ancestor = ancestor.parent;
  return ancestor;
}
