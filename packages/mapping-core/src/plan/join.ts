import { isLocal, isNumeric, isPure, isSteady, type Predicate, readsStep, type Step, type Term } from './term.js';

/** `key == probe`, where the key depends on a step's node alone, and the probe does not depend on it. */
export interface Equality {
  key: Term;
  probe: Term;
  byNumber: boolean;
}

/** Predicates that pick nodes by equality with values of the current instance: `product[@sku == ./@sku]`. */
export interface Join {
  /** The steps up to the one that has them, which here has only its first predicates: those of the node alone. */
  candidates: readonly Step[];
  equalities: readonly Equality[];
  /** All that step's later predicates, unless one equality is all that they say. */
  after: readonly Predicate[];
  readsVariables: boolean;
  /** It is equal for joins that can use one index, if they start at one node. */
  signature: string;
}

const isFixed = (predicate: Predicate): boolean => typeof predicate === 'number' || isLocal(predicate);
const looksOutside = ({ predicates }: Step): boolean => !predicates.every(isFixed);

/** `[a AND b]` means `[a][b]`. */
function partsOf(predicate: Predicate): Predicate[] {
  return typeof predicate === 'object' && predicate.kind === 'AND' ? predicate.operands.flatMap(partsOf) : [predicate];
}

function equalityOf(part: Term): Equality | undefined {
  if (part.kind !== 'compare' || part.operator !== '==') return undefined;
  const [key, probe] = readsStep(part.left) ? [part.left, part.right] : [part.right, part.left];
  if (!readsStep(key) || !isLocal(key) || readsStep(probe)) return undefined;
  return { key, probe, byNumber: isNumeric(key) || isNumeric(probe) };
}

/** A position, or a call with an effect, has to see every node that reaches it. So none may be ruled out after it. */
function leadingEqualities(parts: readonly Predicate[]): Equality[] {
  const equalities: Equality[] = [];
  for (const part of parts) {
    if (typeof part === 'number' || !isSteady(part)) break;
    const equality = equalityOf(part);
    if (equality) equalities.push(equality);
  }
  return equalities;
}

/** How many predicates pick the nodes to index. A position may end a scan early, and a condition may fail past it. */
function countBefore(parts: readonly Predicate[]): number {
  const fixed = parts.findIndex((part) => !isFixed(part));
  const lastPosition = (among: readonly Predicate[]): number => among.findLastIndex((part) => typeof part === 'number');
  return lastPosition(parts) < fixed ? fixed : lastPosition(parts.slice(0, fixed)) + 1;
}

function signatureOf(stepsAndTerms: unknown[]): string {
  return JSON.stringify(stepsAndTerms, function (this: Step & Term, name: string, value: unknown) {
    if (name === 'shape') return this.shape.slot;
    if (name === 'definition' && this.kind === 'call') return this.definition.name;
    return name === 'target' || name === 'site' ? undefined : value;
  });
}

/** Finds a join in the first step whose predicates look outside their node. */
export function findJoin(steps: readonly Step[]): Join | undefined {
  const index = steps.findIndex(looksOutside);
  const step = steps[index];
  if (!step) return undefined;
  const before = step.predicates.flatMap(partsOf);
  const later = before.splice(countBefore(before));
  const equalities = leadingEqualities(later);
  if (equalities.every(({ probe }) => isLocal(probe))) return undefined;
  const after = later.length > 1 ? later : [];
  const candidates = [...steps.slice(0, index), { shape: step.shape, predicates: before }];
  const keys = equalities.map(({ key, byNumber }) => [key, byNumber]);
  return {
    candidates,
    equalities,
    after,
    readsVariables: !equalities.every(({ probe }) => isPure(probe)),
    signature: signatureOf([candidates, keys, after.length > 0]),
  };
}

/** The first step whose predicates look outside their node, and that no index serves. */
export function findScan(steps: readonly Step[]): Step | undefined {
  const join = findJoin(steps);
  return join ? findScan(steps.slice(join.candidates.length)) : steps.find(looksOutside);
}
