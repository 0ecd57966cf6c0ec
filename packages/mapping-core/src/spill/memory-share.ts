import type { RunContext } from '@transloom/stream-core';

const claimsByRun = new WeakMap<RunContext, Set<MemoryShare>>();

/** What one table of keys may hold in memory: a quarter of the budget, or its part of half where many are large. */
export class MemoryShare {
  private claims: Set<MemoryShare> | undefined;

  constructor(private readonly context: RunContext) {}

  get bytes(): number {
    return this.context.memoryBudget / 2 / Math.max(2, this.claims?.size ?? 0);
  }

  isExceededBy(bytes: number): boolean {
    if (!this.claims && bytes > this.context.memoryBudget / 64) {
      this.claims = (claimsByRun.get(this.context) ?? new Set<MemoryShare>()).add(this);
      claimsByRun.set(this.context, this.claims);
    }
    return bytes > this.bytes;
  }

  release(): void {
    this.claims?.delete(this);
    this.claims = undefined;
  }
}
