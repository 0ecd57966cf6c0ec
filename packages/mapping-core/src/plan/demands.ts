import { findJoin, findScan } from './join.js';
import { allTermsOf, type GroupPlan, type RulePlan, termsOf } from './plan.js';
import type { Shape } from './shape.js';
import {
  allTerms,
  isSteady,
  operandsOf,
  outerPaths,
  type Path,
  type PathStep,
  type Term,
  type TotalTerm,
} from './term.js';

/** What a rule needs of the input, beyond the nodes that are bound. */
export interface Demand {
  rule: RulePlan;
  /** The deepest bound shape on the way to `target`. */
  base: Shape;
  target: Shape;
  needs: 'first' | 'all' | 'total' | 'cycles' | 'repeats' | 'input';
  /** A list that it goes through from the start each time, and why. */
  search?: { list: Shape; reason: string };
}

/** One group of a survey. */
export interface Visit {
  group: GroupPlan;
  loop: Demand | undefined;
  /** What the nearest loop around the group runs over. */
  around: Shape | undefined;
  /** The demands from `start` to `end` are the group's and its rules'. */
  start: number;
  end: number;
}

const NO_INDEX = 'Only == on its own values, alone or with AND, uses an index.';
const FAILING_KEY = 'That happens once a function in its == has failed on a value that another condition rules out.';
const FILTERED = 'A filter, unique or Agg uses no index, but a predicate does.';
const ADDED_ANEW = 'A total is remembered only if it has no effects and does not mix in the current node.';

const LOOSE_TOTAL = 'With ** and Agg, start the path with / for a grand total, or with ./ for one below the context.';

const plainPath = ({ lineage }: Shape): Pick<Path, 'steps' | 'isAbsolute'> => ({
  steps: lineage.map((shape) => ({ shape, predicates: [] })),
  isAbsolute: false,
});

export const recordsOf = ({ loop, around }: Visit): Shape | undefined => (loop?.needs === 'all' ? loop.target : around);

function searchOf(steps: readonly PathStep[]): Demand['search'] {
  const scanned = findScan(steps);
  if (scanned) return { list: scanned.shape, reason: NO_INDEX };
  const join = findJoin(steps);
  const list = join?.candidates.at(-1)?.shape;
  if (!join || !list) return undefined;
  const isGuarded =
    join.after.filter((each) => typeof each !== 'number').length > join.equalities.length + join.filters.length;
  const mayFail = join.equalities.some(({ key, probe }) =>
    [key, probe].flatMap(allTerms).some(({ kind }) => kind === 'call'),
  );
  return isGuarded && mayFail ? { list, reason: FAILING_KEY } : undefined;
}

/** Lists demands in the order in which the rules run. */
export class DemandSurvey {
  readonly demands: Demand[] = [];
  readonly visits: Visit[] = [];

  constructor(private readonly document: Shape) {}

  group(group: GroupPlan, outer: ReadonlySet<Shape>, around?: Shape): void {
    const { instances } = group;
    const visit: Visit = { group, loop: undefined, around, start: this.demands.length, end: 0 };
    this.visits.push(visit);
    const bound = new Set(outer);
    if (instances.kind === 'context') {
      visit.loop = this.demand(group, instances.path, instances.firstOnly ? 'first' : 'all', outer);
      for (const shape of instances.path.target.lineage) bound.add(shape);
    } else if (instances.kind !== 'single') {
      const { anchor, branches } = instances.cycles;
      const ends = [anchor, ...branches].filter((shape) => ![...branches].some(({ parent }) => parent === shape));
      // Records are taken to be the deepest container. The other branches have to be known to have no more cycles.
      const holders = ends.map((shape) =>
        branches.has(shape) && shape.axis !== 'deep' ? (shape.parent ?? shape) : shape,
      );
      const records = holders.reduce((a, b) => (b.lineage.length >= a.lineage.length ? b : a));
      visit.loop = this.demand(group, plainPath(records), 'all', outer);
      for (const end of ends) if (!records.contains(end)) this.demand(group, plainPath(end), 'cycles', outer);
      for (const shape of [...anchor.lineage, ...branches]) bound.add(shape);
    }
    const isIndexed = instances.kind === 'context' && findJoin(instances.path.steps) !== undefined;
    if (visit.loop && !isIndexed && (group.filter ?? group.mergeBy ?? group.unique[0])) {
      visit.loop.search ??= { list: visit.loop.target, reason: FILTERED };
    }
    for (const rule of [group, ...group.attributes, ...group.children]) {
      if (rule.kind === 'group' && rule !== group) this.group(rule, bound, recordsOf(visit));
      else this.rule(rule, bound, recordsOf(visit), group.mergeBy !== undefined);
    }
    visit.end = this.demands.length;
  }

  private rule(rule: RulePlan, bound: ReadonlySet<Shape>, records: Shape | undefined, isMerged: boolean): void {
    const repeat = rule.kind === 'leaf' && rule.repeat;
    const start = this.demands.length;
    for (const term of termsOf(rule)) this.term(rule, term, repeat ? 'repeats' : 'first', bound, records);
    // What a path follows under `**` is known only for each member, so its total is not remembered.
    const isLoose = ({ needs, base, target }: Demand): boolean =>
      needs === 'total' &&
      !records?.contains(base) &&
      [target, records].some((shape) => shape?.lineage.some(({ axis }) => axis === 'deep'));
    const hasRelativeTotal = allTermsOf(rule).some(
      (term) => term.kind === 'total' && !term.isAbsolute && !term.matches?.isAbsolute,
    );
    if (isMerged && hasRelativeTotal) {
      for (const demand of this.demands.slice(start).filter(isLoose))
        demand.search ??= { list: demand.target, reason: LOOSE_TOTAL };
    }
    if (repeat && rule.filter) this.markSearches(start, FILTERED);
  }

  private term(
    rule: RulePlan,
    term: Term,
    needs: Demand['needs'],
    bound: ReadonlySet<Shape>,
    records: Shape | undefined,
  ): void {
    const { demands, document } = this;
    if (term.kind === 'inputContent') demands.push({ rule, base: document, target: document, needs: 'input' });
    const paths: Path[] = 'path' in term ? allTerms(term).flatMap((each) => ('path' in each ? each.path : [])) : [];
    for (const path of paths) if (!path.fromStep) this.demand(rule, path, needs, bound);
    const start = demands.length;
    const isTotal = term.kind === 'total';
    const inner = isTotal && term.isAbsolute ? new Set<Shape>() : bound;
    for (const operand of operandsOf(term)) this.term(rule, operand, isTotal ? 'total' : needs, inner, records);
    if (isTotal && !isRemembered(term, records)) this.markSearches(start, ADDED_ANEW);
  }

  private markSearches(start: number, reason: string): void {
    for (const demand of this.demands.slice(start)) demand.search ??= { list: demand.target, reason };
  }

  private demand(
    rule: RulePlan,
    { steps, isAbsolute }: Pick<Path, 'steps' | 'isAbsolute'>,
    needs: Demand['needs'],
    bound: ReadonlySet<Shape>,
  ): Demand | undefined {
    const isBound = (shape: Shape): boolean => shape.isRoot || shape.axis === 'up' || (!isAbsolute && bound.has(shape));
    const free = steps.find(({ shape, predicates }) => predicates.length > 0 || !isBound(shape));
    const target = steps.at(-1)?.shape;
    if (!free?.shape.parent || !target) return undefined;
    const demand = { rule, base: free.shape.parent, target, needs, search: searchOf(steps) };
    this.demands.push(demand);
    return demand;
  }
}

function isRemembered({ operand, matches, isAbsolute, separator }: TotalTerm, records: Shape | undefined): boolean {
  if (!isSteady(operand) || (separator && separator.kind !== 'constant')) return false;
  if (matches ?? isAbsolute) return true;
  const paths = outerPaths(operand).filter((path) => !path.isAbsolute);
  return !paths.some(({ target }) => records?.contains(target));
}
