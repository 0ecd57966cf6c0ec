import { stackOverflowReason } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Subject } from './problems.js';

/** Does work that recurses over a mapping, which raised limits may have let grow too deep for that. */
export function withinStack<Result>({ source, label }: Subject, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const reason = stackOverflowReason(cause);
    if (reason === undefined) throw cause;
    const location = { file: source?.file, line: source?.line, column: source?.column, rule: label };
    throw errors.error('BAD_RULE', reason, location, { cause });
  }
}
