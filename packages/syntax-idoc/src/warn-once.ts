import type { Diagnostic, RunContext } from '@transloom/stream-core';

const MOST_KINDS = 200;

/** Gives a function that warns once for each code and subject, as a producer's habit shows in every IDoc. */
export function warnOnce(context: RunContext): (warning: Diagnostic, subject?: string) => void {
  const seen = new Set<string>();
  const counts = new Map<string, number>();
  return (warning, subject = warning.location.segment ?? warning.reason) => {
    const key = `${warning.code} ${subject}`;
    const count = counts.get(warning.code) ?? 0;
    if (count === MOST_KINDS || seen.has(key)) return;
    seen.add(key);
    counts.set(warning.code, count + 1);
    context.warn(warning);
  };
}
