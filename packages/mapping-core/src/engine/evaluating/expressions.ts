import { quote } from '@transloom/stream-core';
import { errors } from '../../errors.js';
import type { Term } from '../../plan/term.js';
import type { Scope } from '../state/scope.js';
import { type Compiled, Evaluation } from '../state/suspension.js';
import { compileCall } from './calls.js';
import { compileComparison } from './compare.js';
import { PathReader } from './path-reader.js';
import { compileTotal } from './totals.js';

const FALSE = /^\s*false\s*$/i;

export function toBoolean(text: string): boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === 'false' || word === '') return word === 'true';
  throw errors.error('NOT_A_BOOLEAN', `A condition must be true or false, but is ${quote(text)}. Compare it with ==.`);
}

/** Turns one expression into closures. */
class ExpressionCompiler {
  private readonly evaluation = new Evaluation();

  constructor(private readonly scope: Scope) {}

  /** Ends the evaluation when the outermost closure returns. */
  whole<Value>(compute: () => Value): Compiled<Value> {
    const { evaluation } = this;
    const evaluate = (): Value => {
      const value = compute();
      evaluation.stamp++;
      return value;
    };
    return { evaluation, evaluate };
  }

  /** `null` is `@NULL`. */
  value(term: Term): () => string | null {
    const { scope, evaluation } = this;
    if (term.kind === 'constant' && term.value === null) return () => null;
    if (term.kind === 'call') {
      const args = term.args.map((arg) => this.text(arg));
      return compileCall(term, args, scope, evaluation);
    }
    if (term.kind !== 'if') return this.text(term);
    const condition = this.test(term.condition);
    const whenTrue = this.value(term.whenTrue);
    const whenFalse = this.value(term.whenFalse);
    return () => (condition() ? whenTrue() : whenFalse());
  }

  /** It leaves the value's marks in `run.numbers`. */
  text(term: Term): () => string {
    const { scope, evaluation } = this;
    const { numbers } = scope.run;
    switch (term.kind) {
      case 'constant': {
        const text = term.value ?? '';
        return () => numbers.unmarked(text);
      }
      case 'read': {
        const reader = new PathReader(term, scope, evaluation);
        return () => reader.read();
      }
      case 'join': {
        const operands = term.operands.map((operand) => this.text(operand));
        return () =>
          numbers.isActive ? numbers.join(operands) : operands.reduce((text, operand) => text + operand(), '');
      }
      case 'total': {
        const total = compileTotal(term, term.separator && this.text(term.separator), scope, evaluation);
        return () => {
          const whole = total();
          numbers.marks = whole.marks;
          return whole.result();
        };
      }
      case 'inputContent':
        return () => numbers.unmarked(scope.run.inputContent());
      case 'call':
      case 'if': {
        const value = this.value(term);
        return () => value() ?? '';
      }
      default: {
        const test = this.test(term);
        return () => (test() ? 'true' : 'false');
      }
    }
  }

  test(term: Term): () => boolean {
    const { scope, evaluation } = this;
    switch (term.kind) {
      case 'compare':
        return compileComparison(term, this.text(term.left), this.text(term.right), scope);
      case 'AND':
      case 'OR': {
        const operands = term.operands.map((operand) => this.test(operand));
        return term.kind === 'AND' ? () => operands.every((each) => each()) : () => operands.some((each) => each());
      }
      case 'exists': {
        const reader = new PathReader(term, scope, evaluation);
        return () => reader.find() !== undefined;
      }
      case 'holds': {
        const reader = new PathReader(term, scope, evaluation);
        return () => {
          const match = reader.find();
          return match !== undefined && !FALSE.test(typeof match === 'string' ? match : (match.text ?? ''));
        };
      }
      default: {
        const text = this.text(term);
        return () => toBoolean(text());
      }
    }
  }
}

export function compileValue(term: Term, scope: Scope): Compiled<string | null> {
  const compiler = new ExpressionCompiler(scope);
  return compiler.whole(compiler.value(term));
}

export function compileText(term: Term, scope: Scope): Compiled<string> {
  const compiler = new ExpressionCompiler(scope);
  return compiler.whole(compiler.text(term));
}

export function compileTest(term: Term, scope: Scope): Compiled<boolean> {
  const compiler = new ExpressionCompiler(scope);
  return compiler.whole(compiler.test(term));
}
