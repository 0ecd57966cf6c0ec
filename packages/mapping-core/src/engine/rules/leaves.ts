import { quote } from '@transloom/stream-core';
import { isNumber } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';
import { InputNode, type Item, ItemList, type Slot } from '../../input/input-node.js';
import { toDecimal } from '../../numbers/decimal.js';
import { cyclesOf, hasPredicates } from '../../plan/looping.js';
import { type LeafPlan, type RulePlan, termsOf } from '../../plan/plan.js';
import { ownPaths, type Path, type Term } from '../../plan/term.js';
import { compileTest, compileValue } from '../evaluating/expressions.js';
import { warningOfJoins } from '../evaluating/match-watch.js';
import { PathReader } from '../evaluating/path-reader.js';
import { boundRead } from '../evaluating/totals.js';
import type { Cursor } from '../state/node-pointer.js';
import type { Scope, Walk } from '../state/scope.js';
import { branch, lazy, loop, sequence, type Step } from '../state/steps.js';
import { Evaluation } from '../state/suspension.js';
import { Filtered } from '../walking/cursors.js';
import { iterateCycles } from '../walking/cycles.js';
import { iterateWalk, walkPath } from '../walking/walk.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** A typed value in the form that JSON takes: `007` as `7`, `TRUE` as `true`. */
export function typed({ valueType }: LeafPlan, text: string): string {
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

/** Whether a rule's filter lets it run, if it has one. */
export function compileFilter(rule: RulePlan, scope: Scope): (() => boolean) | undefined {
  if (!rule.filter) return undefined;
  const { run } = scope;
  const { hides, condition } = rule.filter;
  const { evaluate } = compileTest(condition, { ...scope, rule });
  return () => {
    run.rule = rule;
    const holds = evaluate();
    run.tick++;
    return holds !== hides;
  };
}

/** Runs a step only where the rule's filter lets it. `compile` is called after the filter is set up, as it runs. */
export function filtered(rule: RulePlan, scope: Scope, compile: () => Step): Step {
  const passes = compileFilter(rule, scope);
  return passes ? branch(passes, compile()) : compile();
}

/** Evaluates a leaf whatever its filter says, and hands over its value unless that is `@NULL`. */
export function evaluateUnfiltered(
  leaf: LeafPlan,
  scope: Scope,
  onValue: (text: string) => void,
  term = leaf.value,
): Step {
  const { run } = scope;
  const { evaluate } = compileValue(term, { ...scope, rule: leaf });
  const withType = (value: string): string => {
    try {
      return typed(leaf, leaf.valueType === 'number' ? run.numbers.plain(value) : value);
    } catch (error) {
      return run.tolerate(error, scope.instance.pointers);
    }
  };
  return () => {
    run.rule = leaf;
    const value = evaluate();
    if (value !== null) onValue(leaf.valueType ? withType(value) : value);
    run.tick++;
  };
}

/** Evaluates a leaf, and hands over its value unless that is `@NULL` or filtered out. */
export function evaluateLeaf(leaf: LeafPlan, scope: Scope, onValue: (text: string) => void, term = leaf.value): Step {
  return filtered(leaf, scope, () => evaluateUnfiltered(leaf, scope, onValue, term));
}

function compileSingle(leaf: LeafPlan, scope: Scope): Step {
  const { run } = scope;
  if (leaf.value.kind !== 'read' || leaf.valueType || leaf.filter) {
    return evaluateLeaf(leaf, scope, (text) => run.write(leaf, text));
  }
  // Most leaves only copy a value, so that is one closure.
  const evaluation = new Evaluation();
  const reader = new PathReader(leaf.value, scope, evaluation);
  return () => {
    run.rule = leaf;
    run.write(leaf, reader.read());
    evaluation.stamp++;
    run.tick++;
  };
}

/** A leaf for each match of its path. */
function forEachMatch(leaf: LeafPlan, walk: Walk, cursor: Cursor, scope: Scope): Step {
  const write = (text: string): void => scope.run.write(leaf, text);
  return loop(scope.run, cursor, evaluateLeaf(leaf, iterateWalk(walk, scope).scope, write, boundRead(leaf.value)));
}

/** A plain leaf in XML: for each match of its path, or as usual where there is none. */
function compileIfSeveral(leaf: LeafPlan, path: Path, scope: Scope): Step {
  const walk = walkPath(path, scope, 'look');
  const single = compileSingle(leaf, scope);
  let hasMatched = false;
  const compileGeneral = (): Step => {
    const each = forEachMatch(leaf, walk, new Filtered(walk.cursor, () => (hasMatched = true)), scope);
    return sequence([() => (hasMatched = false), each, branch(() => !hasMatched, single)]);
  };
  // Few leaves ever have a second match. A filter has walks of its own, which must be known before the run.
  const general = leaf.filter ? compileGeneral() : lazy(compileGeneral);
  const slots = walk.rest.every(({ shape }) => shape.axis !== 'deep')
    ? walk.rest.map(({ shape }) => shape.slot)
    : undefined;
  return branch(() => slots !== undefined && hasOneAtMost(walk.base.item, slots), single, general);
}

function hasOneAtMost(base: Item | undefined, slots: readonly number[]): boolean {
  let item: Slot = base;
  for (let at = 0; at < slots.length && item instanceof InputNode; at++) {
    if (item.progress) return false;
    item = item.slots[slots[at] ?? 0];
  }
  return !(item instanceof ItemList);
}

/** A leaf with `repeat`: for each cycle of its own paths in which one of them matches. */
function compileRepeated(leaf: LeafPlan, scope: Scope): Step {
  const { run } = scope;
  const { value } = leaf;
  const paths = termsOf(leaf).flatMap(ownPaths);
  const cycles = cyclesOf(paths);
  // A predicate would cut the path, and leave all its matches but the first unwritten.
  if (value.kind === 'read' && (!leaf.filter || hasPredicates(value.path) || value.path.isAbsolute)) {
    const walk = walkPath(value.path, scope, 'consume', true);
    run.paths.recordOf(value.path, leaf).missed = true;
    return forEachMatch(leaf, walk, walk.cursor, scope);
  }
  if (!cycles) return compileSingle(leaf, scope);
  const { cursor, scope: inner } = warningOfJoins(paths, iterateCycles(cycles, scope.instance, scope, 'consume'));
  const exists: Term = { kind: 'OR', operands: paths.map((path) => ({ kind: 'exists', path })) };
  return loop(run, new Filtered(cursor, compileTest(exists, inner).evaluate), compileSingle(leaf, inner));
}

export function compileLeaf(leaf: LeafPlan, around: Scope): Step {
  const scope = { ...around, rule: leaf };
  if (leaf.repeat === true) return compileRepeated(leaf, scope);
  return leaf.repeat && leaf.value.kind === 'read'
    ? compileIfSeveral(leaf, leaf.value.path, scope)
    : compileSingle(leaf, scope);
}
