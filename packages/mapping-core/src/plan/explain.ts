import { findScan } from './join.js';
import { type GroupPlan, type RulePlan, termsOf } from './plan.js';
import { commonAncestor, type Shape } from './shape.js';
import { allTerms, operandsOf, type Path, type Step, type Term } from './term.js';

/** How one group runs. */
export interface GroupExplanation {
  /** The output names from the root, with slashes. */
  rule: string;
  /** The index of each rule on the way down from the root. */
  ruleIndexes: number[];
  iterates: string;
  /** Whether each instance can be written, and its input freed, as it comes. */
  streams: boolean;
  /** What waits and why. Where `streams` is true, these happen only for input that comes in an unlucky order. */
  waits: string[];
  /** Its look-ups that use no index. Their time grows with the instances times the nodes searched. */
  scans: string[];
}

/** What a rule needs of the input, beyond the nodes that are bound. */
interface Demand {
  rule: RulePlan;
  /** The deepest bound shape on the way to `target`. */
  base: Shape;
  target: Shape;
  needs: 'first' | 'all' | 'total' | 'cycles' | 'input';
  scanned?: Shape;
}

interface Visit {
  group: GroupPlan;
  loop: Demand | undefined;
  /** What the nearest loop around the group runs over. */
  around: Shape | undefined;
  /** The demands from `start` to `end` are the group's and its rules'. */
  start: number;
  end: number;
}

const plainSteps = (shape: Shape): Step[] => shape.lineage.map((each) => ({ shape: each, predicates: [] }));

const recordsOf = ({ loop, around }: Visit): Shape | undefined => (loop?.needs === 'all' ? loop.target : around);

/** Lists demands in the order in which the rules run. */
class Survey {
  readonly demands: Demand[] = [];
  readonly visits: Visit[] = [];

  constructor(private readonly document: Shape) {}

  group(group: GroupPlan, outer: ReadonlySet<Shape>, around?: Shape): void {
    const { instances } = group;
    const visit: Visit = { group, loop: undefined, around, start: this.demands.length, end: 0 };
    this.visits.push(visit);
    const bound = new Set(outer);
    if (instances.kind === 'context') {
      visit.loop = this.demand(group, instances.path.steps, instances.firstOnly ? 'first' : 'all', outer);
      for (const shape of instances.path.target.lineage) bound.add(shape);
    } else if (instances.kind !== 'single') {
      const { anchor, branches } = instances.cycles;
      const ends = [anchor, ...branches].filter((shape) => ![...branches].some(({ parent }) => parent === shape));
      // Records are taken to be the deepest container. The other branches have to be known to have no more cycles.
      const holders = ends.map((shape) => (branches.has(shape) ? (shape.parent ?? shape) : shape));
      const records = holders.reduce((a, b) => (b.lineage.length >= a.lineage.length ? b : a));
      visit.loop = this.demand(group, plainSteps(records), 'all', outer);
      for (const end of ends) if (!records.contains(end)) this.demand(group, plainSteps(end), 'cycles', outer);
      for (const shape of [...anchor.lineage, ...branches]) bound.add(shape);
    }
    for (const rule of [group, ...group.attributes, ...group.children]) {
      if (rule.kind === 'group' && rule !== group) this.group(rule, bound, recordsOf(visit));
      else for (const term of termsOf(rule)) this.term(rule, term, 'first', bound);
    }
    visit.end = this.demands.length;
  }

  private term(rule: RulePlan, term: Term, needs: Demand['needs'], bound: ReadonlySet<Shape>): void {
    if (term.kind === 'inputContent')
      this.demands.push({ rule, base: this.document, target: this.document, needs: 'input' });
    const paths: Path[] = 'path' in term ? allTerms(term).flatMap((each) => ('path' in each ? each.path : [])) : [];
    for (const { steps, fromStep } of paths) if (!fromStep) this.demand(rule, steps, needs, bound);
    for (const operand of operandsOf(term)) this.term(rule, operand, term.kind === 'total' ? 'total' : needs, bound);
  }

  private demand(
    rule: RulePlan,
    steps: readonly Step[],
    needs: Demand['needs'],
    bound: ReadonlySet<Shape>,
  ): Demand | undefined {
    const free = steps.find(
      ({ shape, predicates }) => predicates.length > 0 || (!bound.has(shape) && shape.lineage.length > 1),
    );
    const target = steps.at(-1)?.shape;
    if (!free?.shape.parent || !target) return undefined;
    const demand = { rule, base: free.shape.parent, target, needs, scanned: findScan(steps)?.shape };
    this.demands.push(demand);
    return demand;
  }
}

const childToward = (ancestor: Shape, shape: Shape): Shape | undefined => shape.lineage[ancestor.lineage.length];

/** By the structure: whether all of a demand's nodes come before the records, or after, or that is not known. */
function orderOf({ target }: Demand, records: Shape): 'before' | 'after' | undefined {
  const fork = commonAncestor([target, records]);
  const [own, other] = fork ? [childToward(fork, target), childToward(fork, records)] : [];
  if (own?.isAttribute) return 'before';
  if (!own || !other || !fork?.structure?.ordered) return undefined;
  const position = ({ structure }: Shape): number =>
    fork.structure?.children?.findIndex((each) => each === structure) ?? -1;
  if (position(own) < 0 || position(other) < 0) return undefined;
  return position(own) < position(other) ? 'before' : 'after';
}

/** Why records wait for a demand that is met before they are written, and whether they are sure to. */
function waitFor(demand: Demand, records: Shape): [reason: string, isCertain: boolean] | undefined {
  const { rule, target, base, needs } = demand;
  if (needs === 'input') return [`${rule.label} needs the whole input first.`, true];
  const order = orderOf(demand, records);
  const fork = commonAncestor([target, records]) ?? base;
  const isOverEarly = order === 'before' && (needs === 'first' || needs === 'cycles' || fork === base);
  if (isOverEarly) return undefined;
  const end = `the end of ${(needs === 'cycles' ? fork : base).path}`;
  if (needs === 'total') return [`${rule.label} adds up ${target.path}, so it waits for ${end}.`, true];
  if (needs === 'all') return [`${rule.label} comes first, and runs over ${target.path} until ${end}.`, true];
  if (needs === 'cycles') {
    return [`Until ${end}, another ${target.path} could come. A context, a dictionary or a schema avoids this.`, true];
  }
  if (order === 'after') return [`${rule.label} reads ${target.path}, which comes later in the input.`, true];
  return [`${rule.label} reads ${target.path}, and waits if that comes later or is missing.`, false];
}

function waitsOf({ group, loop, start, end }: Visit, demands: readonly Demand[]): Map<string, boolean> {
  const waits = new Map<string, boolean>();
  if (group.mergeBy) waits.set('Instances are merged, so none is written until all have come.', true);
  if (group.sort.length > 0) waits.set('Instances are sorted, so none is written until all have come.', true);
  if (loop?.needs !== 'all') return waits;
  const records = loop.target;
  for (const [index, demand] of demands.entries()) {
    const isOwn = index >= start && index < end;
    const isRelevant = demand.needs === 'input' || (isOwn ? !records.contains(demand.base) : demand.base === loop.base);
    if (demand === loop || !isRelevant) continue;
    const wait = index < end ? waitFor(demand, records) : undefined;
    if (wait) waits.set(...wait);
    else if (
      index >= end &&
      demand.needs !== 'input' &&
      (records.contains(demand.target) || demand.target.contains(records))
    ) {
      waits.set(`${records.path} is kept for ${demand.rule.label}, which comes later.`, false);
    }
  }
  return waits;
}

function scansOf(visit: Visit, demands: readonly Demand[]): string[] {
  const { group, loop, around, start, end } = visit;
  const rules = new Set([group, ...group.attributes, ...group.children.filter(({ kind }) => kind === 'leaf')]);
  const scans = demands.slice(start, end).flatMap((demand) => {
    const { rule, base, scanned } = demand;
    const records = demand === loop ? around : recordsOf(visit);
    if (!scanned || !records || !rules.has(rule) || records.contains(base)) return [];
    return `${rule.label} searches ${scanned.path} for each ${records.path}. Only == on its own values, alone or with AND, uses an index.`;
  });
  return [...new Set(scans)];
}

function iteratesOf({ instances, mergeBy, unique, sort }: GroupPlan): string {
  const names = (leaves: readonly { name: string }[]): string =>
    [...new Set(leaves.map(({ name }) => name))].join(', ');
  let text = 'once';
  if (instances.kind === 'context') text = `${instances.firstOnly ? 'the first' : 'each'} ${instances.path.text}`;
  else if (instances.kind !== 'single') {
    const { anchor, branches } = instances.cycles;
    const forks = [...branches].filter(({ parent }) => parent === anchor);
    text = `each ${anchor.path || 'document'}${forks.length > 0 ? `, by cycles of ${names(forks)}` : ''}`;
    if (instances.kind === 'innerCycles') text = `once, with its leaves for ${text}`;
  }
  if (mergeBy) text += mergeBy.length > 0 ? `, merged by ${names(mergeBy)}` : ', all merged';
  if (unique.length > 0) text += `, unique by ${names(unique.flat())}`;
  return sort.length > 0 ? `${text}, sorted by ${names(sort.flat())}` : text;
}

/** What each group iterates, and what waits, in the order of the template. */
export function explainGroups(root: GroupPlan, document: Shape): GroupExplanation[] {
  const survey = new Survey(document);
  survey.group(root, new Set());
  return survey.visits.map((visit) => {
    const { group } = visit;
    const waits = waitsOf(visit, survey.demands);
    const streams = ![...waits.values()].includes(true);
    return {
      rule: group.label,
      ruleIndexes: group.indexes,
      iterates: iteratesOf(group),
      streams,
      waits: [...waits.keys()],
      scans: scansOf(visit, survey.demands),
    };
  });
}
