import type { RunContext } from '@transloom/stream-core';
import type { Item } from '../../input/input-node.js';
import { KeyTable } from '../../spill/key-table.js';
import type { Walk } from '../state/scope.js';

/**
 * Sees to it that a merged node's total of a path counts each node once. Members that share nodes are neighbours, since
 * they start the path at the same one, so only that one's are remembered.
 */
export class CountedNodes {
  private base: Item | undefined = undefined;
  private key = '';
  private firstKey = '';
  private readonly seen: KeyTable;

  constructor(context: RunContext) {
    this.seen = new KeyTable(context);
  }

  reset(): void {
    this.base = undefined;
  }

  /** A member's turn begins. Returns whether it may have matches that its merged node has not counted. */
  takes({ base, follower }: Walk, key: string): boolean {
    const node = typeof base.item === 'object' ? base.item : base.address();
    this.key = key;
    // Members that are cycles of a key may lead the path to different nodes.
    if (node === this.base) return follower !== undefined || (key !== this.firstKey && this.seen.add(key));
    this.base = node;
    this.firstKey = key;
    this.seen.clear();
    return true;
  }

  isNewMatch({ follower, target }: Walk): boolean {
    return follower?.isIdle !== false || this.seen.add(this.key + target.address());
  }
}
