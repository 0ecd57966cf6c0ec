import type { Location, RunContext } from '@transloom/stream-core';
import { errors } from '../errors.js';

const MOST_OF_A_KIND = 10;

/** Passes on the first few warnings of each code and field, as a bank's habit shows in every statement. */
export class Warnings {
  private readonly counts = new Map<string, number>();

  constructor(private readonly context: Pick<RunContext, 'warn'>) {}

  add(code: keyof typeof errors.codes, reason: string, location: Location): void {
    const kind = code + (location.field ?? '');
    const count = (this.counts.get(kind) ?? 0) + 1;
    if (count > MOST_OF_A_KIND) return;
    this.counts.set(kind, count);
    const last = count === MOST_OF_A_KIND ? ' Further warnings like this one are not shown.' : '';
    this.context.warn(errors.diagnostic(code, reason + last, location));
  }
}
