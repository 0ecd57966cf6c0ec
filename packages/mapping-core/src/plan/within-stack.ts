import { stackOverflowReason } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { placeInTemplate, type Subject } from './problems.js';

/** Does work that recurses over a mapping, which raised limits may have let grow too deep for that. */
export function withinStack<Result>(root: Subject, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const reason = stackOverflowReason(cause);
    if (reason === undefined) throw cause;
    throw errors.error('BAD_RULE', reason, placeInTemplate(root), { cause });
  }
}
