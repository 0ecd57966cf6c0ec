import type { Predicate } from '../../plan/term.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { NodePointer } from '../state/node-pointer.js';
import { predicateScope, type Scope } from '../state/scope.js';
import type { Compiled } from '../state/suspension.js';

/** For each position predicate, how many children of one parent have reached it. */
export type PositionCounts = number[];

/** The predicates of one step, which are tried on the children of one parent as a pointer moves over them. */
export class PredicateFilter {
  private readonly predicates: readonly (number | Compiled<boolean>)[];
  private readonly run: MapperRun;
  /** How many predicates the present node has passed. */
  private passed = 0;
  private readonly counts: PositionCounts;
  private isExhausted = false;

  constructor(predicates: readonly Predicate[], pointer: NodePointer, scope: Scope) {
    this.run = scope.run;
    this.predicates = predicates.map((each) =>
      typeof each === 'number' ? each : scope.compiler.test(each, predicateScope(scope, pointer)),
    );
    this.counts = this.newCounts();
  }

  /** Whether no more nodes can pass. A position that has just been reached still has the predicates after it. */
  get isOver(): boolean {
    return this.isExhausted && this.passed === 0;
  }

  newCounts(): PositionCounts {
    return this.predicates.map(() => 0);
  }

  reset(): void {
    this.passed = 0;
    this.isExhausted = false;
    this.counts.fill(0);
    for (const predicate of this.predicates) if (typeof predicate !== 'number') predicate.evaluation.stamp++;
  }

  /** Tries the pointer's node. After a suspension, the same call goes on. */
  passes(): boolean {
    return this.passesAmong(this.counts);
  }

  /** The same, for a caller that meets the children of several parents in turns. */
  passesAmong(counts: PositionCounts): boolean {
    for (let predicate; (predicate = this.predicates[this.passed]) !== undefined; this.passed++) {
      if (typeof predicate !== 'number') {
        if (!predicate.evaluate()) break;
      } else if ((counts[this.passed] = (counts[this.passed] ?? 0) + 1) !== predicate) break;
      else this.isExhausted = true;
    }
    this.run.effort++;
    const hasPassed = this.passed === this.predicates.length;
    this.passed = 0;
    return hasPassed;
  }
}

export function compilePredicates(
  predicates: readonly Predicate[],
  pointer: NodePointer,
  scope: Scope,
): PredicateFilter | undefined {
  return predicates.length > 0 ? new PredicateFilter(predicates, pointer, scope) : undefined;
}
