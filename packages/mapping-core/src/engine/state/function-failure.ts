import { TransloomError } from '@transloom/stream-core';
import { messageOf } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';

/** Names the function in what it threw. */
export function failureOf(name: string, error: unknown): TransloomError {
  if (!(error instanceof TransloomError)) {
    return errors.error('FUNCTION_FAILED', `@${name} failed: ${messageOf(error)}`, {}, { cause: error });
  }
  const { code, kind, reason, location, excerpt, problems, cause } = error;
  if (reason.includes(`@${name}`)) return error;
  return new TransloomError({ code, kind, reason: `@${name}: ${reason}`, location, excerpt, problems, cause });
}
