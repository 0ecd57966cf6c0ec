import { limitError, quote, resolveLimits, stackOverflowReason } from '@transloom/stream-core';
import { errors } from '../errors.js';

// A dictionary meets the caller's limits when it is checked. Whoever uses it later need not know them.
const WIDEST_LIMITS = resolveLimits({ dictionaryDepth: Number.MAX_SAFE_INTEGER });
const REFERENCES_PER_LEVEL = 2;

/** Bounds how deep a resolver recurses. */
export class Depth {
  wasPassed = false;

  constructor(private readonly limits = WIDEST_LIMITS) {}

  checkLevels(levels: number): void {
    if (levels > this.limits.dictionaryDepth) throw this.pastLimit('This layout');
  }

  checkChain(references: number, key: string): void {
    const most = REFERENCES_PER_LEVEL * this.limits.dictionaryDepth;
    if (references > most) throw this.pastLimit(`The chain of over ${most} references through ${quote(key)}`);
  }

  /** Our own error in place of an overflow of the call stack. */
  explain(error: unknown): unknown {
    const reason = stackOverflowReason(error);
    return reason === undefined ? error : this.error(reason);
  }

  private pastLimit(what: string): Error {
    return this.error(limitError(this.limits, 'dictionaryDepth', what).reason);
  }

  private error(reason: string): Error {
    this.wasPassed = true;
    return errors.error('DICTIONARY_INVALID', reason);
  }
}
