import type { Diagnostic, RunContext } from '@transloom/stream-core';
import { FirstTimes, remembered } from '@transloom/stream-core/internal';

const MOST_KINDS = 200;

/** Gives a function that warns once for each code and subject, as a producer's habit shows in every IDoc. */
export function warnOnce(context: RunContext): (warning: Diagnostic, subject?: string) => void {
  const subjectsByCode = new Map<string, FirstTimes>();
  return (warning, subject = warning.location.segment ?? warning.reason) => {
    if (remembered(subjectsByCode, warning.code, () => new FirstTimes(MOST_KINDS)).isNew(subject))
      context.warn(warning);
  };
}
