import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Comparison } from '../expression/syntax.js';
import { compareNumbers, compareShortNumbers } from '../numbers/arithmetic.js';
import { isLocalisedNumber, isNumber } from '../numbers/decimal.js';
import { type CompareTerm, isNumeric } from '../plan/term.js';
import type { Scope } from './scope.js';

const FIRST_SURROGATE = 0xd800;
const AFTER_SURROGATES = 0xe000;

/** Orders by code point. JavaScript's own order puts characters beyond U+FFFF before U+E000. */
export function compareText(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  for (let at = 0; at < length; at++) {
    const [a, b] = [left.charCodeAt(at), right.charCodeAt(at)];
    if (a === b) continue;
    const mixed = a >= FIRST_SURROGATE && b >= FIRST_SURROGATE && a < AFTER_SURROGATES !== b < AFTER_SURROGATES;
    return mixed ? b - a : a - b;
  }
  return left.length - right.length;
}

const OUTCOMES: Record<Comparison, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Warns of text that is compared with a number, and looks like one. */
export function doubtNumber(text: string, { run, rule }: Scope): void {
  if (!isLocalisedNumber(text)) return;
  const reason = `${quote(text)} is not a number, so it is compared as text. Convert it with @NUMBER first.`;
  run.warnOnce(rule, errors.diagnostic('COMPARED_AS_TEXT', reason));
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
  const outcome = OUTCOMES[term.operator];
  const order = (a: string, b: string): number => {
    const [aIsNumber, bIsNumber] = [isNumber(a), isNumber(b)];
    if (aIsNumber && bIsNumber) return compareNumbers(a, b);
    if (aIsNumber !== bIsNumber) doubtNumber(aIsNumber ? b : a, scope);
    return compareText(a, b);
  };
  return () => {
    const a = left();
    const b = right();
    const difference = compareShortNumbers(a, b);
    return outcome(Number.isNaN(difference) ? order(a, b) : difference);
  };
}
