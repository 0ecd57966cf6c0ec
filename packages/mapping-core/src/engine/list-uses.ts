import type { Shape } from '../plan/shape.js';
import type { Level } from './cursors.js';

/**
 * Decides which cursors free the input behind them. Rules are set up in the order in which they run, so the last use
 * of a list may free it, provided that no use comes back to the same parent.
 */
export class ListUses {
  private readonly uses = new Map<Shape, { last: Level | undefined; allOnce: boolean }>();

  /** `level` is left out for a use that only looks. */
  add(shape: Shape, oncePerParent: boolean, level?: Level): void {
    this.uses.set(shape, { last: level, allOnce: oncePerParent && this.uses.get(shape)?.allOnce !== false });
  }

  decide(): void {
    for (const { last, allOnce } of this.uses.values()) if (last) last.frees = allOnce;
  }
}
