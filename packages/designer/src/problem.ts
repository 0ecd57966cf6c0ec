import { type Diagnostic, formatDiagnostic, TransloomError } from '@transloom/stream-core';
import { messageOf } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import type { Problem } from './protocol.js';

const MAX_PROBLEMS = 200;

/** A diagnostic as the browser shows it. What a mapping's problem adds to one, such as its rule, is kept. */
export function toProblem(diagnostic: Diagnostic & Partial<Problem>, severity: Problem['severity']): Problem {
  const { code, reason, location, excerpt, ruleIndexes, pass, property, start, end, itemKeys } = diagnostic;
  const shown = { ...location, file: location.file?.replace(/^.*[\\/]/, ''), rule: undefined };
  const place = formatDiagnostic({ code, reason: '', location: shown })
    .replace(/:( +|$)/, ' ')
    .trim()
    .replace(/^\((.*)\)$/, '$1');
  return { severity, code, reason, location, excerpt, place, ruleIndexes, pass, property, start, end, itemKeys };
}

/** Everything that an error has to say, whatever threw it. One that only sums up a list gives that list. */
export function problemsOf(error: unknown): Problem[] {
  if (!(error instanceof TransloomError))
    return [toProblem(errors.diagnostic('DESIGNER_FAILED', messageOf(error)), 'error')];
  return (error.problems.length > 0 ? error.problems.slice(0, MAX_PROBLEMS) : [error]).map((problem) =>
    toProblem(problem, 'error'),
  );
}

/** Gathers the problems of a run, up to a number that a page can show. */
export class ProblemLog {
  private kept: Problem[] = [];
  private dropped = 0;

  readonly onWarning = (warning: Diagnostic): void => this.add(toProblem(warning, 'warning'));
  readonly onFault = (fault: Diagnostic): void => this.add(toProblem(fault, 'error'));

  add(problem: Problem): void {
    if (this.kept.length < MAX_PROBLEMS) this.kept.push(problem);
    else this.dropped++;
  }

  /** What ends a run is always kept, and comes first. */
  fail(error: unknown): void {
    this.kept.unshift(...problemsOf(error));
  }

  /** Adds faults in place of the warnings of their kinds, which the writer gave. */
  supersede(faults: Problem[]): void {
    const codes = new Set(faults.map(({ code }) => code));
    if (codes.has('EDI_BLANK_ENVELOPE_FIELD')) codes.add('EDI_BLANK_ISA_FIELD');
    this.kept = this.kept.filter(({ severity, code }) => severity !== 'warning' || !codes.has(code));
    for (const fault of faults) this.add(fault);
  }

  get hasErrors(): boolean {
    return this.kept.some(({ severity }) => severity === 'error');
  }

  list(): Problem[] {
    const rest = errors.diagnostic('DESIGNER_NOTE', `There are ${this.dropped} more.`);
    return this.dropped > 0 ? [...this.kept, toProblem(rest, 'info')] : this.kept;
  }
}
