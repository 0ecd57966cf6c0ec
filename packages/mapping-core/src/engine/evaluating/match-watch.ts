import { TransloomError } from '@transloom/stream-core';
import { errors } from '../../errors.js';
import { conditionsOf, isJoin, isSteady, type Path } from '../../plan/term.js';
import type { Iteration, Scope, Walk } from '../state/scope.js';
import { SUSPENSION } from '../state/suspension.js';
import { announcingStarts, Filtered } from '../walking/cursors.js';
import { walkPath } from '../walking/walk.js';

/** Goes on with a walk after its first match, to warn if there is a second. It never holds the run up. */
export class MatchWatch {
  isWatching = false;

  constructor(
    readonly walk: Walk,
    private readonly path: Path,
    private readonly scope: Scope,
  ) {}

  start(): void {
    this.isWatching = true;
    if (this.watch()) this.scope.run.watchers.add(this);
  }

  /** For a walk that depends on the present bindings, and so cannot go on later. */
  lookOnce(): void {
    this.isWatching = true;
    this.watch();
    this.isWatching = false;
  }

  /** Returns whether to look again when more input has come. */
  watch(): boolean {
    if (!this.isWatching) return false;
    const { run, rule } = this.scope;
    const { place } = run;
    try {
      if (this.walk.cursor.next()) {
        const reason =
          `${this.path.text} has several matches, and only the first is read. ` +
          'Loop over them, or pick one with a predicate such as [1].';
        const { line, column } = this.walk.target.place() ?? {};
        // Which of a rule's paths shows its second match first depends on where chunks split, so each one warns.
        run.warnOnce(rule, errors.diagnostic('UNREAD_MATCHES', reason, { line, column }), this.path.text);
      }
    } catch (error) {
      if (error === SUSPENSION) return true;
      // The result does not depend on the nodes after the first match, so bad data among them is no fault.
      if (!(error instanceof TransloomError && error.kind === 'data')) throw error;
    } finally {
      run.place = place;
    }
    this.isWatching = false;
    return false;
  }
}

/** Whether going on with a walk after its first match has no effects. */
export const canLookFurther = ({ steps }: Path): boolean => conditionsOf(steps).every(isSteady);

/**
 * A join makes no cycles, so an expression of nothing but joins is evaluated for their first matches only. Where it was
 * meant to run over all, that loses the rest. This waits to see if there are any.
 */
export function warningOfJoins(paths: readonly Path[], cycles: Iteration): Iteration {
  const [path] = paths;
  if (!path || !paths.every(isJoin) || !canLookFurther(path)) return cycles;
  const watch = new MatchWatch(walkPath(path, cycles.scope, 'revisit'), path, cycles.scope);
  let isStarted = false;
  const check = (): boolean => {
    if (!isStarted) watch.walk.cursor.reset();
    isStarted = true;
    try {
      watch.isWatching ||= watch.walk.cursor.next();
    } catch (error) {
      // The expression itself shows whether it needs this path.
      if (!(error instanceof TransloomError)) throw error;
    }
    if (watch.watch()) throw SUSPENSION;
    isStarted = false;
    return true;
  };
  const restart = (): void => void (isStarted = watch.isWatching = false);
  return { ...cycles, cursor: announcingStarts({ begin: restart }, new Filtered(cycles.cursor, check)) };
}
