import type { Cycles } from '../plan/looping.js';
import { type GroupPlan, type LeafPlan, type RulePlan, termsOf } from '../plan/plan.js';
import { allTerms, conditionsOf, isLocal } from '../plan/term.js';
import { type Cursor, First, Once } from './cursors.js';
import { compileLeaf, filtered } from './leaves.js';
import { Merger } from './merging.js';
import { ordered } from './ordering.js';
import type { Iteration, Scope } from './scope.js';
import { branch, loop, sequence, type Step } from './steps.js';
import { iterateCycles, iterateWalk, overMembers, type Use, walkPath } from './walk.js';

function iterateInstances(group: GroupPlan, scope: Scope, use: Use): Iteration {
  const { instances } = group;
  if (instances.kind === 'cycles') return iterateCycles(instances.cycles, 'instance', scope, use);
  if (instances.kind !== 'context') return { cursor: new Once(), cells: [], scope };
  const iteration = iterateWalk(walkPath(instances.path, scope, use), scope);
  const { cursor } = iteration;
  const record = scope.run.paths.recordOfContext(instances.path, scope);
  const noting: Cursor = {
    reset: () => cursor.reset(),
    next() {
      const found = cursor.next();
      if (found) record.matched = true;
      else record.missed = true;
      return found;
    },
  };
  // The root is written even when its context matches nothing.
  const fallback = group === scope.run.plan.root ? iteration.cells : undefined;
  return { ...iteration, cursor: instances.firstOnly ? new First(noting, fallback) : noting };
}

/** The node of one instance: its attributes, and then its other rules, which `around` may repeat. */
function compileNode(
  group: GroupPlan,
  scope: Scope,
  leaf: (leaf: LeafPlan) => Step = (each) => compileLeaf(each, scope),
  around?: (rules: Step) => Step,
): Step {
  const { run } = scope;
  const cell = [...scope.instance.cells.values()].at(-1);
  const attributes = group.attributes.map(leaf);
  const rules = group.children.map((rule: RulePlan) => (rule.kind === 'leaf' ? leaf(rule) : compileGroup(rule, scope)));
  const open = (): void => run.output.open(group, (run.place = cell?.place() ?? run.place));
  const close = (): void => run.output.close(group);
  return sequence([...attributes, open, ...(around ? [around(sequence(rules))] : rules), close]);
}

/** Whether a group's leaves read more than their own paths, which are all missing where there is no cycle. */
function readsBeyondCycles(group: GroupPlan): boolean {
  const terms = [group, ...group.attributes, ...group.children].flatMap(termsOf).flatMap(allTerms);
  return terms.some(
    (term) => term.kind === 'total' || ('path' in term && !conditionsOf(term.path.steps).every(isLocal)),
  );
}

/** A `False` group of leaves: one node, in which they run for each cycle, and at least once. */
function compileInnerCycles(group: GroupPlan, cycles: Cycles, outer: Scope): Step {
  const { run } = outer;
  const { cursor, cells, scope } = iterateCycles(cycles, 'instance', outer, 'consume');
  const node = (inner: Scope, around?: (rules: Step) => Step): Step =>
    filtered(group, inner, () => compileNode(group, inner, undefined, around));
  const needsOwnFallback = readsBeyondCycles(group);
  let hasCycles = false;
  const cycling: Cursor = { reset: () => cursor.reset(), next: () => hasCycles && cursor.next() };
  const withCycles = node(scope, (rules) => loop(run, cycling, rules, true));
  const findFirst = (): boolean => {
    hasCycles = cursor.next();
    if (!hasCycles) for (const cell of cells) cell.clear();
    return hasCycles || !needsOwnFallback;
  };
  return sequence([() => cursor.reset(), branch(findFirst, withCycles, needsOwnFallback ? node(outer) : undefined)]);
}

/** All the instances of a group under the present bindings. */
export function compileGroup(group: GroupPlan, around: Scope): Step {
  const outer = { ...around, rule: group };
  const { run } = outer;
  const use = group.mergeBy ? 'revisit' : 'consume';
  const instances = overMembers(outer, (scope) => iterateInstances(group, scope, use));
  // An error in a context's predicate belongs to the group.
  const cursor: Cursor = {
    reset: () => instances.cursor.reset(),
    next() {
      run.rule = group;
      return instances.cursor.next();
    },
  };
  if (group.mergeBy) {
    const merger = new Merger(group, { ...instances, cursor }, outer);
    const node = compileNode(group, merger.scope, (leaf) => merger.compileLeaf(leaf));
    return sequence([merger.collect, ordered(group, run, node, (body) => loop(run, merger, body))]);
  }
  const { scope } = instances;
  const instance =
    group.instances.kind === 'innerCycles'
      ? compileInnerCycles(group, group.instances.cycles, scope)
      : filtered(group, scope, () => compileNode(group, scope));
  return ordered(group, run, instance, (body) => loop(run, cursor, body));
}
