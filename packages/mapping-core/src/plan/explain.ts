import { type Demand, DemandSurvey, recordsOf, type Visit } from './demands.js';
import type { GroupPlan } from './plan.js';
import { commonAncestor, type Shape } from './shape.js';

/** How one group runs. */
export interface GroupExplanation {
  /** The output names from the root, with slashes. */
  rule: string;
  /** The index of each rule on the way down from the root. */
  ruleIndexes: number[];
  /** For a group of a later pass: its index in `passes`. */
  pass?: number;
  iterates: string;
  /** Whether each instance can be written, and its input freed, as it comes. */
  streams: boolean;
  /** What waits and why. Where `streams` is true, these happen only for input that comes in an unlucky order. */
  waits: string[];
  /** Its look-ups that use no index. Their time grows with the instances times the nodes searched. */
  scans: string[];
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
  // A side input is read before the input.
  if (target.isInLookup || records.isInLookup) return undefined;
  const order = orderOf(demand, records);
  const fork = commonAncestor([target, records]) ?? base;
  const isOverEarly = order === 'before' && ((needs !== 'all' && needs !== 'total') || fork === base);
  if (isOverEarly) return undefined;
  const end = `the end of ${(needs === 'cycles' ? fork : base).path || 'the input'}`;
  if (needs === 'total') return [`${rule.label} adds up ${target.path}, so it waits for ${end}.`, true];
  if (needs === 'all') return [`${rule.label} comes first, and runs over ${target.path} until ${end}.`, true];
  if (needs === 'repeats' && target.structure?.repeats !== false) {
    const advice = 'If there is only one, repeat="false", a dictionary or a schema avoids this.';
    return [`${rule.label} is written for each ${target.path}, so it waits for ${end}. ${advice}`, true];
  }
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
    const { rule, base, search } = demand;
    const records = demand === loop ? around : recordsOf(visit);
    if (!search || !records || !rules.has(rule) || records.contains(base)) return [];
    return `${rule.label} searches ${search.list.path} for each ${records.path}. ${search.reason}`;
  });
  return [...new Set(scans)];
}

function iteratesOf({ instances, mergeBy, unique, sort, expand }: GroupPlan): string {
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
  if (expand) return `${text}, and so on to any depth`;
  if (mergeBy) text += mergeBy.length > 0 ? `, merged by ${names(mergeBy)}` : ', all merged';
  if (unique.length > 0) text += `, unique by ${names(unique.flat())}`;
  return sort.length > 0 ? `${text}, sorted by ${names(sort.flat())}` : text;
}

/** What each group iterates, and what waits, in the order of the template. */
export function explainGroups(root: GroupPlan, document: Shape): GroupExplanation[] {
  const survey = new DemandSurvey(document);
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
