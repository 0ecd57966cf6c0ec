import { quote } from '@transloom/stream-core';
import { isNumber } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';
import type { Comparison } from '../../expression/syntax.js';
import { compareNumbers, compareShortNumbers } from '../../numbers/arithmetic.js';
import { isLocalisedNumber } from '../../numbers/decimal.js';
import { compareText } from '../../numbers/order.js';
import { type CompareTerm, isNumeric } from '../../plan/term.js';
import type { Scope } from '../state/scope.js';

const OUTCOMES: Record<Comparison, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Warns of text that is compared with a number, and looks like one. */
export function doubtNumber(text: string, { run, rule }: Pick<Scope, 'run' | 'rule'>): void {
  if (!isLocalisedNumber(text)) return;
  const reason = `${quote(text)} is not a number, so it is compared as text. Set the input options "decimalMark" and "groupingMark", or use @NUMBER.`;
  run.warnOnce(rule, errors.diagnostic('COMPARED_AS_TEXT', reason));
}

/** Compares two values as numbers if both are, and otherwise as text. */
export function comparerOf(
  operator: Comparison,
  run: Scope['run'],
  rule: Scope['rule'],
): (a: string, b: string) => boolean {
  const outcome = OUTCOMES[operator];
  const order = (a: string, b: string): number => {
    const [aIsNumber, bIsNumber] = [isNumber(a), isNumber(b)];
    if (aIsNumber && bIsNumber) return compareNumbers(a, b);
    if (aIsNumber !== bIsNumber) doubtNumber(aIsNumber ? b : a, { run, rule });
    return compareText(a, b);
  };
  return (a, b) => {
    const difference = compareShortNumbers(a, b);
    return outcome(Number.isNaN(difference) ? order(a, b) : difference);
  };
}

export function compileComparison(
  term: CompareTerm,
  left: () => string,
  right: () => string,
  scope: Scope,
): () => boolean {
  if (!isNumeric(term.left) && !isNumeric(term.right)) {
    if (term.operator === '==') return () => left() === right();
    if (term.operator === '!=') return () => left() !== right();
  }
  const { numbers } = scope.run;
  const compare = comparerOf(term.operator, scope.run, scope.rule);
  return () => compare(numbers.plain(left()), numbers.plain(right()));
}
