import { TransloomError } from '@transloom/stream-core';
import { errors } from '../../errors.js';
import type { Cycles } from '../../plan/looping.js';
import { allTermsOf, type GroupPlan, type LeafPlan, type RulePlan } from '../../plan/plan.js';
import { canTally } from '../../plan/tallying.js';
import { conditionsOf, isLocal, type Path, withoutPredicates } from '../../plan/term.js';
import { overKeyCycles } from '../merging/key-cycles.js';
import type { Merging } from '../merging/merged-nodes.js';
import { BookmarkMerging } from '../merging/bookmark-merging.js';
import { ordered } from '../merging/ordering.js';
import { TallyMerging } from '../merging/tally-merging.js';
import type { Cursor } from '../state/node-pointer.js';
import type { Iteration, Scope } from '../state/scope.js';
import { branch, lazy, loop, sequence, type Step } from '../state/steps.js';
import { Filtered, First, Once } from '../walking/cursors.js';
import { iterateCycles, warnOfPairing } from '../walking/cycles.js';
import { iterateWalk, overMembers, type Use, walkPath } from '../walking/walk.js';
import { compileFilter, compileLeaf, filtered } from './leaves.js';
import { EmptyRepetitions } from './empty-repetitions.js';

function iterateContext(path: Path, scope: Scope, use: Use): Iteration {
  const iteration = iterateWalk(walkPath(path, scope, use, true), scope);
  const { cursor } = iteration;
  const record = scope.run.paths.recordOfContext(path, scope.rule);
  const noting: Cursor = {
    reset: () => cursor.reset(),
    next() {
      const found = cursor.next();
      if (found) record.matched = true;
      else record.missed = true;
      return found;
    },
  };
  return { ...iteration, cursor: noting };
}

function iterateInstances(group: GroupPlan, scope: Scope, use: Use): Iteration {
  const { instances } = group;
  if (instances.kind === 'cycles') {
    const onDoubt = group.loop === 'Auto' ? warnOfPairing(scope) : undefined;
    return iterateCycles(instances.cycles, scope.instance, scope, use, onDoubt);
  }
  if (instances.kind !== 'context') return { cursor: new Once(), pointers: [], scope };
  const matches = iterateContext(instances.path, scope, use);
  if (!instances.firstOnly) return overKeyCycles(group, instances.path.target, matches);
  const passes = compileFilter(group, matches.scope);
  return { ...matches, cursor: new First(passes ? new Filtered(matches.cursor, passes) : matches.cursor) };
}

/** The node of one instance: its attributes, and then its other rules, which `around` may repeat. */
function compileNode(
  group: GroupPlan,
  scope: Scope,
  leaf: (leaf: LeafPlan) => Step = (each) => compileLeaf(each, scope),
  around?: (rules: Step) => Step,
): Step {
  const { run } = scope;
  const pointer = [...scope.instance.pointers.values()].at(-1);
  const attributes = group.attributes.map(leaf);
  const rules = group.children.map((rule: RulePlan) => (rule.kind === 'leaf' ? leaf(rule) : compileGroup(rule, scope)));
  const open = (): void => run.output.open(group, (run.place = pointer?.place() ?? run.place));
  const close = (): void => run.output.close(group);
  return sequence([...attributes, open, ...(around ? [around(sequence(rules))] : rules), close]);
}

/** Whether a group's leaves read more than their own paths, which are all missing where there is no cycle. */
function readsBeyondCycles(group: GroupPlan): boolean {
  const terms = [group, ...group.attributes, ...group.children].flatMap(allTermsOf);
  return (
    group.children.some((leaf) => leaf.kind === 'leaf' && leaf.repeat) ||
    terms.some((term) => term.kind === 'total' || ('path' in term && !conditionsOf(term.path.steps).every(isLocal)))
  );
}

/** A `False` group of leaves: one node, in which they run for each cycle, and at least once. */
function compileInnerCycles(group: GroupPlan, cycles: Cycles, outer: Scope): Step {
  const { run } = outer;
  const { cursor, pointers, scope } = iterateCycles(cycles, outer.instance, outer, 'consume');
  const node = (inner: Scope, around?: (rules: Step) => Step): Step =>
    filtered(group, inner, () => compileNode(group, inner, undefined, around));
  const needsOwnFallback = readsBeyondCycles(group);
  let hasCycles = false;
  const cycling: Cursor = { reset: () => cursor.reset(), next: () => hasCycles && cursor.next() };
  const writesEdi = run.plan.outputFormat === 'x12' || run.plan.outputFormat === 'edifact';
  const withCycles = node(scope, (rules) => {
    const all = loop(run, cycling, rules, true);
    return writesEdi ? new EmptyRepetitions(run).around(all) : all;
  });
  const findFirst = (): boolean => {
    hasCycles = cursor.next();
    if (!hasCycles) for (const pointer of pointers) pointer.clear();
    return hasCycles || !needsOwnFallback;
  };
  return sequence([() => cursor.reset(), branch(findFirst, withCycles, needsOwnFallback ? node(outer) : undefined)]);
}

/** A deeper level of a fragment that uses itself is set up when the input first has a node for it. */
function compileStandIn({ instances }: GroupPlan, expand: () => GroupPlan, scope: Scope): Step {
  const level = lazy(() => compileGroup(expand(), scope));
  if (instances.kind !== 'context') return level;
  // Predicates may have effects, and so are left to the level itself.
  const path = withoutPredicates(instances.path);
  const { cursor } = overMembers(scope, (each) => iterateWalk(walkPath(path, each, 'look'), each));
  return sequence([() => cursor.reset(), branch(() => cursor.next(), level)]);
}

/** All the instances of a group under the present bindings. */
function compileGroup(group: GroupPlan, around: Scope): Step {
  const outer = { ...around, rule: group };
  if (group.expand) return compileStandIn(group, group.expand, outer);
  const { run } = outer;
  const keepsMembers = group.mergeBy && (outer.members !== undefined || run.isTracing || !canTally(group));
  const instances = overMembers(outer, (scope) => iterateInstances(group, scope, keepsMembers ? 'revisit' : 'consume'));
  // An error in a context's predicate belongs to the group.
  const cursor: Cursor = {
    reset: () => instances.cursor.reset(),
    next() {
      run.rule = group;
      return instances.cursor.next();
    },
  };
  if (group.mergeBy) {
    const merging: Merging = new (keepsMembers ? BookmarkMerging : TallyMerging)(
      group,
      { ...instances, cursor },
      outer,
    );
    const { nodes } = merging;
    run.loops.addGroup(group, instances.pointers, merging.gathering);
    const node = compileNode(group, merging.scope, (leaf) => nodes.compileKey(leaf) ?? merging.compileLeaf(leaf));
    return sequence([merging.collect, ordered(group, run, node, (body) => loop(run, nodes, body))]);
  }
  const { scope } = instances;
  const node = (): Step => compileNode(group, scope);
  let instance;
  if (group.instances.kind === 'innerCycles') instance = compileInnerCycles(group, group.instances.cycles, scope);
  // The search for the first match has applied the filter.
  else instance = group.instances.kind === 'context' && !group.loops ? node() : filtered(group, scope, node);
  return ordered(group, run, instance, (body, gathering) => {
    run.loops.addGroup(group, instances.pointers, gathering);
    return loop(run, cursor, body);
  });
}

/** The root, which is written exactly once. */
export function compileRoot(root: GroupPlan, outer: Scope): Step {
  if (root.instances.kind !== 'context') return compileGroup(root, outer);
  const { run } = outer;
  const { path } = root.instances;
  const { cursor, pointers, scope } = iterateContext(path, outer, 'look');
  const warnOfMore = (): void => {
    try {
      if (!cursor.next()) return;
    } catch (error) {
      // The result does not depend on the nodes after the first match, so bad data among them is no fault.
      if (error instanceof TransloomError && error.kind === 'data') return;
      throw error;
    }
    const reason =
      `The root is written once, so only the first ${path.text} is read, and there are more. ` +
      'Give the context to a group inside the root, or pick one with a predicate such as [1].';
    const { line, column } = pointers.at(-1)?.place() ?? {};
    run.warn(root, errors.diagnostic('UNREAD_MATCHES', reason, { line, column }));
  };
  const withoutMatch = lazy(() =>
    compileNode(root, { ...outer, instance: { ...outer.instance, missing: path.target } }),
  );
  return sequence([
    () => cursor.reset(),
    branch(() => cursor.next(), sequence([compileNode(root, scope), warnOfMore]), withoutMatch),
  ]);
}
