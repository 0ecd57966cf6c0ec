import { InputNode, type Item } from '../input/input-node.js';
import { ItemList } from '../input/item-list.js';
import type { Shape } from '../plan/shape.js';
import { SUSPENSION } from './suspension.js';

/** The index of a node that is not there. */
export const MISSING = -1;

/** Holds the input node that is bound at one shape. A cursor moves it, and the rules below read it. */
export class Cell {
  item: Item | undefined = undefined;
  /** The item's index among its parent's children of that name. */
  index = MISSING;

  constructor(
    readonly shape: Shape,
    readonly parent?: Cell,
  ) {}

  clear(): void {
    this.item = undefined;
    this.index = MISSING;
  }

  /** Names the node by its index and those above it. A node that comes back from disk is another object. */
  address(): string {
    return this.parent ? `${this.parent.address()}${this.index}/` : '';
  }

  /** The nearest bound node that knows its place in the input. */
  place(): InputNode | undefined {
    return this.item instanceof InputNode ? this.item : this.parent?.place();
  }
}

/** A node's child by shape and index, or `undefined` if there is none. Suspends while that is not decided. */
export function childAt(parent: Item | undefined, shape: Shape, index: number): Item | undefined {
  if (typeof parent !== 'object') return undefined;
  const slot = parent.slots[shape.slot];
  const child = slot instanceof ItemList ? slot.at(index) : index === 0 ? slot : undefined;
  if (child === undefined && parent.progress?.isOver(shape) === false) throw SUSPENSION;
  return child;
}
