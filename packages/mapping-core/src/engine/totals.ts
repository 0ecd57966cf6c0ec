import { Total } from '../numbers/arithmetic.js';
import { cyclesOf } from '../plan/looping.js';
import { ownPaths, type Term, type TotalTerm } from '../plan/term.js';
import { Once } from './cursors.js';
import { KnownTotals } from './known-totals.js';
import { bind, type Iteration, type Scope } from './scope.js';
import { type Evaluation, remembered } from './suspension.js';
import { iterateCycles, iterateWalk, overMembers, walkPath } from './walk.js';

/** The operand's path without its predicates, which reads just the node that a walk along it has bound. */
function withoutPredicates(operand: Term): Term {
  if (operand.kind !== 'read') return operand;
  const steps = operand.path.steps.map(({ shape }) => ({ shape, predicates: [] }));
  return { ...operand, path: { ...operand.path, steps } };
}

/** Every match of a path, or every cycle of any other operand's own paths. */
function iterateOperand(operand: Term, scope: Scope): Iteration {
  if (operand.kind === 'read') {
    const walk = walkPath(operand.path, scope, 'consume');
    if (!operand.path.fromStep || !scope.step) return iterateWalk(walk, scope);
    return { cursor: walk.cursor, cells: walk.cells, scope: { ...scope, step: bind(scope.step, walk.cells) } };
  }
  const paths = ownPaths(operand);
  // Inside a predicate, the step's paths are what is added up, and the instance's stay as they are.
  const stepPaths = paths.filter(({ fromStep }) => fromStep);
  const cycles = cyclesOf(stepPaths.length > 0 ? stepPaths : paths);
  if (!cycles) return { cursor: new Once(), cells: [], scope };
  return iterateCycles(cycles, stepPaths.length > 0 ? 'step' : 'instance', scope, 'consume');
}

/** `@SUM` or `@AVERAGE`. It adds values up as they come, so it need not keep them. */
export function compileTotal({ operand, average }: TotalTerm, scope: Scope, evaluation: Evaluation): () => string {
  const known = KnownTotals.of(operand, scope);
  const { cursor, scope: inner } = overMembers(scope, (each) => iterateOperand(operand, each));
  const value = scope.compiler.text(withoutPredicates(operand), inner);
  const record = operand.kind === 'read' ? scope.run.paths.recordOf(operand.path, scope) : undefined;
  let startedAt = -1;
  let total = new Total();
  let isReading = false;
  return remembered(evaluation, () => {
    if (startedAt !== evaluation.stamp) {
      const result = known?.get();
      if (result !== undefined) return result;
      startedAt = evaluation.stamp;
      total = new Total();
      isReading = false;
      value.evaluation.stamp++;
      cursor.reset();
    }
    while ((isReading ||= cursor.next())) {
      const text = value.evaluate();
      isReading = false;
      scope.run.effort++;
      if (text.trim() !== '') total.add(text);
    }
    if (record) record.missed = true;
    const result = average ? total.average() : total.sum();
    known?.set(result);
    return result;
  });
}
