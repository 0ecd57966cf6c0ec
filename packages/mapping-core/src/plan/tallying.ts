import { type GroupPlan, type LeafPlan, termsOf } from './plan.js';
import type { Shape } from './shape.js';
import { hasTotal, isJoin, isPure, operandsOf, outerPaths, ownPaths, type Term, type TotalTerm } from './term.js';

/** The shape of the nodes that a group's instances come from. */
export function anchorOf({ instances }: GroupPlan): Shape | undefined {
  if (instances.kind === 'context') return instances.firstOnly ? undefined : instances.path.target;
  return instances.kind === 'cycles' ? instances.cycles.anchor : undefined;
}

/** The totals of a term that stand in no other. */
export function outerTotals(term: Term): TotalTerm[] {
  return term.kind === 'total' ? [term] : operandsOf(term).flatMap(outerTotals);
}

/** Whether evaluating a term evaluates each of its totals. One that is passed over must raise no error. */
function reachesAllTotals(term: Term): boolean {
  if (term.kind === 'total') return true;
  const mayStop = ['if', 'AND', 'OR'].includes(term.kind) || (term.kind === 'call' && term.definition.stopsAt);
  return operandsOf(term).every((operand, at) => (mayStop && at > 0 ? !hasTotal(operand) : reachesAllTotals(operand)));
}

function canTallyLeaf(leaf: LeafPlan, anchor: Shape): boolean {
  const { type, repeat, filter, value } = leaf;
  if (type === 'Variable' || repeat || !termsOf(leaf).every(isPure)) return false;
  if (!termsOf(leaf).some(hasTotal)) return true;
  if (filter && (hasTotal(filter.condition) || outerPaths(filter.condition).length === 0)) return false;
  const addsUpMembers = (total: TotalTerm): boolean =>
    !total.isAbsolute &&
    (total.separator?.kind ?? 'constant') === 'constant' &&
    ownPaths(total.operand).some((path) => anchor.contains(path.target) && !isJoin(path));
  return outerPaths(value).length === 0 && reachesAllTotals(value) && outerTotals(value).every(addsUpMembers);
}

/** Whether an `Agg` group can take all that it needs of each member as that comes, and need not keep it. */
export function canTally(group: GroupPlan): boolean {
  const anchor = anchorOf(group);
  if (!anchor || anchor.sharedSlots) return false;
  return [...group.attributes, ...group.children].every(
    (rule) => rule.kind === 'leaf' && (group.mergeBy?.includes(rule) === true || canTallyLeaf(rule, anchor)),
  );
}
