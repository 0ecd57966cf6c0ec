import { isLocal, isNumeric, isPure, isSteady, type PathStep, type Predicate, readsStep, type Term } from './term.js';

/** `key == probe`, where the key depends on a step's node alone, and the probe does not depend on it. */
export interface Equality {
  key: Term;
  probe: Term;
  byNumber: boolean;
}

/** Predicates that pick nodes by equality with values of the current instance: `product[@sku == ./@sku]`. */
export interface Join {
  /** The steps up to the one that has them. That keeps only its predicates up to the last position before them. */
  candidates: readonly PathStep[];
  /** All that step's later predicates, unless one equality is all that they say. */
  after: readonly Predicate[];
  /** Those of them that compare the node with the instance, and those that depend on the node alone. */
  equalities: readonly Equality[];
  filters: readonly Term[];
  /** Whether a scan would try another condition first. That may fail on nodes that an index rules out. */
  sparesConditions: boolean;
  readsVariables: boolean;
}

const isFixed = (predicate: Predicate): boolean => typeof predicate === 'number' || isLocal(predicate);
const looksOutside = ({ predicates }: PathStep): boolean => !predicates.every(isFixed);

/** `[a AND b]` means `[a][b]`. */
function partsOf(predicate: Predicate): Predicate[] {
  return typeof predicate === 'object' && predicate.kind === 'AND' ? predicate.operands.flatMap(partsOf) : [predicate];
}

function equalityOf(part: Term): Equality | undefined {
  if (part.kind !== 'compare' || part.operator !== '==') return undefined;
  const [key, probe] = readsStep(part.left) ? [part.left, part.right] : [part.right, part.left];
  if (!readsStep(key) || !isLocal(key) || readsStep(probe) || isLocal(probe)) return undefined;
  return { key, probe, byNumber: isNumeric(key) || isNumeric(probe) };
}

/** A position, or a call with an effect, has to see every node that reaches it. So none may be ruled out after it. */
function leadingConditions(parts: readonly Predicate[]): Term[] {
  const conditions: Term[] = [];
  for (const part of parts) {
    if (typeof part === 'number' || !isSteady(part)) break;
    conditions.push(part);
  }
  return conditions;
}

/** It is equal for joins that can use one index, if they start at one node. */
export function signatureOf({ candidates, filters, equalities, after }: Join): string {
  const keys = equalities.map(({ key, byNumber }) => [key, byNumber]);
  return JSON.stringify(
    [candidates, filters, keys, after.length > 0],
    function (this: PathStep & Term, name: string, value: unknown) {
      if (name === 'shape') return `${this.shape.axis} ${this.shape.slot}`;
      if (name === 'definition' && this.kind === 'call') return this.definition.name;
      if (name === 'site' && this.kind === 'call') return this.site.statement;
      return name === 'target' || name === 'matches' ? undefined : value;
    },
  );
}

/** Finds a join in the first step whose predicates look outside their node. */
export function findJoin(steps: readonly PathStep[]): Join | undefined {
  const index = steps.findIndex(looksOutside);
  const step = steps[index];
  if (!step) return undefined;
  const parts = step.predicates.flatMap(partsOf);
  const firstOutside = parts.findIndex((part) => !isFixed(part));
  const cut = 1 + parts.findLastIndex((part, at) => at < firstOutside && typeof part === 'number');
  const later = parts.slice(cut);
  const conditions = leadingConditions(later);
  const equalities = conditions.flatMap((condition) => equalityOf(condition) ?? []);
  // An index does not know which of the nodes that `**` finds are siblings.
  const countsSiblings = step.shape.axis === 'deep' && later.some((part) => typeof part === 'number');
  if (equalities.length === 0 || countsSiblings) return undefined;
  return {
    candidates: [...steps.slice(0, index), { shape: step.shape, predicates: parts.slice(0, cut) }],
    after: later.length > 1 ? later : [],
    equalities,
    filters: conditions.filter(isLocal),
    sparesConditions: conditions.findIndex(equalityOf) > 0,
    readsVariables: !equalities.every(({ probe }) => isPure(probe)),
  };
}

/** Predicates that are the same for every instance, as a join on nothing. Its index holds the nodes that pass. */
export function findFixedChoice(steps: readonly PathStep[]): Join | undefined {
  const outside = steps.findIndex(looksOutside);
  const fixed = outside < 0 ? steps : steps.slice(0, outside);
  const candidates = fixed.slice(0, 1 + fixed.findLastIndex(({ predicates }) => predicates.length > 0));
  if (candidates.length === 0) return undefined;
  return { candidates, after: [], equalities: [], filters: [], sparesConditions: false, readsVariables: false };
}

/** The first step whose predicates look outside their node, and that no index serves. */
export function findScan(steps: readonly PathStep[]): PathStep | undefined {
  const join = findJoin(steps);
  return join ? findScan(steps.slice(join.candidates.length)) : steps.find(looksOutside);
}
