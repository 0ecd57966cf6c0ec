import type { ItemList } from './item-list.js';
import type { Progress } from './progress.js';

/** A node that the mapping reads. One with nothing but text, and no place of its own, is just its text. */
export type Item = InputNode | string;

/** The children of one name. Most names come once, and need no list. */
export type Slot = Item | ItemList | undefined;

const NODE_OVERHEAD = 130;
const TEXT_OVERHEAD = 24;

/** What is kept of an input node: its text, its place, and one slot for each name that the mapping reads in it. */
export class InputNode {
  /** While the node is open, more children may come. */
  progress: Progress | undefined = undefined;
  /** About how many bytes it holds in memory, once it is closed. */
  weight = NODE_OVERHEAD;

  constructor(
    readonly slots: Slot[],
    /** Absent when the node holds only other nodes, or when no rule reads it. */
    readonly text: string | undefined,
    readonly line: number | undefined,
    readonly column: number | undefined,
  ) {}
}

export function weightOf(item: Item): number {
  return typeof item === 'string' ? TEXT_OVERHEAD + item.length : item.weight;
}
