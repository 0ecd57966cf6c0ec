import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { isNumber, toDecimal } from '../numbers/decimal.js';
import type { LeafPlan, RulePlan } from '../plan/plan.js';
import { compileTest, compileValue } from './expressions.js';
import { PathReader } from './path-reader.js';
import type { Scope } from './scope.js';
import { branch, type Step } from './steps.js';
import { Evaluation } from './suspension.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** A typed value in the form that JSON takes: `007` as `7`, `TRUE` as `true`. */
function typed({ valueType }: LeafPlan, text: string): string {
  if (valueType === 'number' ? JSON_NUMBER.test(text) : valueType !== 'boolean') return text;
  const word = text.trim().toLowerCase();
  if (word === '') return '';
  if (valueType === 'number') {
    const decimals = isNumber(word) ? /\.(\d+)$/.exec(word)?.[1]?.length : undefined;
    return toDecimal(text).toFixed(decimals);
  }
  if (word === 'true' || word === 'false') return word;
  throw errors.error('NOT_A_BOOLEAN', `The rule's data type is Boolean, but its value is ${quote(text)}.`);
}

/** Runs a step only where the rule's filter lets it. `compile` is called after the filter is set up, as it runs. */
export function filtered(rule: RulePlan, scope: Scope, compile: () => Step): Step {
  if (!rule.filter) return compile();
  const { run } = scope;
  const { hides, condition } = rule.filter;
  const { evaluate } = compileTest(condition, { ...scope, rule });
  const passes = (): boolean => {
    run.rule = rule;
    const holds = evaluate();
    run.tick++;
    return holds !== hides;
  };
  return branch(passes, compile());
}

/** Evaluates a leaf, and hands over its value unless that is `@NULL` or filtered out. */
export function evaluateLeaf(leaf: LeafPlan, scope: Scope, onValue: (text: string) => void): Step {
  const { run } = scope;
  return filtered(leaf, scope, () => {
    const { evaluate } = compileValue(leaf.value, { ...scope, rule: leaf });
    return () => {
      run.rule = leaf;
      const value = evaluate();
      if (value !== null) onValue(leaf.valueType ? typed(leaf, value) : value);
      run.tick++;
    };
  });
}

export function compileLeaf(leaf: LeafPlan, scope: Scope): Step {
  const { run } = scope;
  if (leaf.value.kind !== 'read' || leaf.valueType || leaf.filter) {
    return evaluateLeaf(leaf, scope, (text) => run.write(leaf, text));
  }
  // Most leaves only copy a value, so that is one closure.
  const evaluation = new Evaluation();
  const reader = new PathReader(leaf.value, { ...scope, rule: leaf }, evaluation);
  return () => {
    run.rule = leaf;
    run.write(leaf, reader.read());
    evaluation.stamp++;
    run.tick++;
  };
}
