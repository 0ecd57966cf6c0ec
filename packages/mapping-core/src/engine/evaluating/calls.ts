import { errors } from '../../errors.js';
import type { FunctionResult } from '../../functions/definition.js';
import { toDecimal } from '../../numbers/decimal.js';
import type { CallTerm } from '../../plan/term.js';
import { failureOf } from '../state/function-failure.js';
import type { Scope } from '../state/scope.js';
import { type Evaluation, oncePerEvaluation, SUSPENSION } from '../state/suspension.js';
import { MarkedCall } from './marked-calls.js';

export function toValue(result: unknown, name: string): string | null {
  if (typeof result === 'string') return result;
  if (result === null || result === undefined) return null;
  if (typeof result === 'boolean' || typeof result === 'bigint') return String(result);
  if (typeof result === 'number' && Number.isFinite(result)) {
    const text = String(result);
    return text.includes('e') ? toDecimal(text).toFixed() : text;
  }
  const found = typeof result === 'number' ? String(result) : result instanceof Promise ? 'a promise' : typeof result;
  throw errors.error('FUNCTION_FAILED', `@${name} must return text, a number or a Boolean, but returned ${found}.`);
}

function isThenable(result: unknown): result is PromiseLike<FunctionResult> {
  return typeof result === 'object' && typeof (result as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/** An array literal is several times cheaper than `map`, and most calls are short. */
function gather(args: (() => string)[]): () => string[] {
  const [first, second, third] = args;
  if (!first || args.length > 3) return () => args.map((arg) => arg());
  if (!second) return () => [first()];
  return third ? () => [first(), second(), third()] : () => [first(), second()];
}

/** A call. One that has effects or waits happens once in an evaluation, however many tries that takes. */
export function compileCall(
  term: CallTerm,
  args: (() => string)[],
  scope: Scope,
  evaluation: Evaluation,
): () => string | null {
  const { run } = scope;
  const { name, pure, prepare, stopsAt } = term.definition;
  const evaluate = run.evaluatorOf(term, scope.rule);
  const { numbers } = run;
  const marked = new MarkedCall(term, args, numbers);
  const evaluateArguments = stopsAt ? () => marked.evaluateArguments() : gather(args);
  const withMarks = (value: string | null): string | null => {
    if (numbers.isActive) numbers.marks = marked.marksOf(value);
    return value;
  };
  const call = (): unknown => {
    const values = numbers.isActive ? marked.evaluateArguments() : evaluateArguments();
    try {
      return evaluate(values, run.functionContext);
    } catch (error) {
      return run.tolerate(failureOf(name, error), scope.instance.pointers);
    }
  };
  if (pure) return () => withMarks(toValue(call(), name));

  let settled: (() => unknown) | undefined;
  const callOnce = oncePerEvaluation(evaluation, () => {
    const outcome = settled;
    settled = undefined;
    // A function that counts the output counts the segment that it stands in.
    if (prepare) run.emitter.showObservers();
    const result = outcome ? outcome() : call();
    if (!isThenable(result)) return toValue(result, name);
    run.awaited = Promise.resolve(result).then(
      (value) => (settled = () => value),
      (error: unknown) =>
        (settled = () => {
          throw failureOf(name, error);
        }),
    );
    throw SUSPENSION;
  });
  return () => withMarks(callOnce());
}
