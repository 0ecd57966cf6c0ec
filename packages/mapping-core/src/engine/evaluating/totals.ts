import { type Accumulator, createAccumulator } from '../../numbers/accumulators.js';
import { cyclesOf } from '../../plan/looping.js';
import { isJoin, ownPaths, type Term, type TotalTerm, withoutPredicates } from '../../plan/term.js';
import { KeyTable } from '../../spill/key-table.js';
import type { Cursor, NodePointer } from '../state/node-pointer.js';
import { bind, type Iteration, type Members, type Scope, unbound, type Walk } from '../state/scope.js';
import { type Compiled, type Evaluation, oncePerEvaluation } from '../state/suspension.js';
import { Filtered, First, Once } from '../walking/cursors.js';
import { iterateCycles } from '../walking/cycles.js';
import { iterateWalk, walkPath } from '../walking/walk.js';
import { doubtNumber } from './compare.js';
import { warningOfJoins } from './match-watch.js';
import { TotalCache } from './total-cache.js';

/** Every match of a path, or every cycle of any other operand's own paths. */
function iterateOperand({ operand, matches, isAbsolute }: TotalTerm, scope: Scope): Iteration & { walk?: Walk } {
  if (matches) {
    const walk = walkPath(matches, scope, 'consume');
    if (!matches.fromStep || !scope.step) return { ...iterateWalk(walk, scope), walk };
    return {
      cursor: walk.cursor,
      pointers: walk.pointers,
      scope: { ...scope, step: bind(scope.step, walk.pointers) },
      walk,
    };
  }
  const paths = ownPaths(operand);
  // Inside a predicate, the step's paths are what is added up, and the instance's stay as they are.
  const stepPaths = paths.filter(({ fromStep }) => fromStep);
  const cycles = cyclesOf(stepPaths.length > 0 ? stepPaths : paths);
  if (!cycles) return { cursor: new Once(), pointers: [], scope };
  const from = (stepPaths.length > 0 && scope.step) || (isAbsolute ? unbound(scope.instance) : scope.instance);
  return warningOfJoins(paths, iterateCycles(cycles, from, scope, 'consume'));
}

/** Whether an expression's total is the same for every member, because it reads only whole documents. */
function isGrand({ operand, matches, isAbsolute }: TotalTerm, member: readonly NodePointer[]): boolean {
  const paths = ownPaths(operand);
  if (matches || paths.length === 0 || paths.some(isJoin)) return false;
  return (
    isAbsolute || (paths.every(({ target }) => target.isInLookup) && !member.some(({ shape }) => shape.isInLookup))
  );
}

/** A path without its predicates, which reads just the node that a walk along it has bound. */
export function boundRead(term: Term): Term {
  return 'path' in term ? { ...term, path: { ...withoutPredicates(term.path), isAbsolute: false } } : term;
}

/** Whether members that start the path at different nodes can still share matches. */
function canOverlap({ follower, base, rest }: Walk): boolean {
  const has = (axis: string): boolean => rest.some(({ shape }) => shape.axis === axis);
  return follower !== undefined || has('up') || (has('deep') && base.shape.lineage.some(({ axis }) => axis === 'deep'));
}

/** The members and the matches of a path's total in a merged node, such that each node counts once. */
class DistinctMatches {
  readonly mayOverlap: boolean;
  private readonly seen: KeyTable | undefined;
  private latestBase: string | undefined;

  constructor(
    private readonly walk: Walk,
    { areInOrder }: Members,
    scope: Scope,
  ) {
    this.mayOverlap = canOverlap(walk);
    this.seen = areInOrder && !this.mayOverlap ? undefined : new KeyTable(scope.run.context);
  }

  begin(): void {
    this.seen?.clear();
    this.latestBase = undefined;
  }

  readonly isNewMember = (): boolean => {
    const { base, follower } = this.walk;
    const address = base.address();
    const isAgain = address === this.latestBase && (follower?.stillHolds() ?? true);
    this.latestBase = address;
    return !isAgain && (this.mayOverlap || (this.seen?.add(address) ?? true));
  };

  readonly isNewMatch = (): boolean => this.seen?.add(this.walk.target.address()) ?? true;
}

/** One total. It takes values as they come, so it need not keep them. In a merged node, each member adds a part. */
export class TotalRun {
  /** Of a total of a path. */
  readonly walk: Walk | undefined;
  private readonly members: Cursor;
  private readonly values: Cursor;
  private readonly value: Compiled<string | null>;
  private readonly distinct: DistinctMatches | undefined;
  private readonly known: TotalCache | undefined;
  private readonly onText = (text: string): void => doubtNumber(text, this.scope);
  private separator = '';
  private total: Accumulator;
  /** Takes the present member's values. */
  private part: Accumulator;
  private state: 'nextMember' | 'lookingUp' | 'nextValue' | 'reading' = 'nextMember';

  constructor(
    private readonly term: TotalTerm,
    private readonly scope: Scope,
    /** Where the caller goes through the members: tells which matches count. */
    counted?: { isNewMatch(walk: Walk): boolean },
  ) {
    const { matches, operand } = term;
    const members = scope.members?.iterate();
    const each = members ? { ...members.scope, rule: scope.rule } : scope;
    const { cursor, scope: inner, walk } = iterateOperand(term, each);
    const isShared = scope.members && walk && matches && !isJoin(matches);
    const distinct = (this.distinct =
      isShared && scope.members ? new DistinctMatches(walk, scope.members, scope) : undefined);
    this.members = members?.cursor ?? new Once();
    if (distinct) this.members = new Filtered(this.members, distinct.isNewMember);
    else if (members && isGrand(term, members.pointers)) this.members = new First(this.members);
    this.values = distinct?.mayOverlap ? new Filtered(cursor, distinct.isNewMatch) : cursor;
    this.walk = walk;
    const choosesMatches = counted && walk?.follower;
    if (choosesMatches) this.values = new Filtered(cursor, () => counted.isNewMatch(walk));
    this.known =
      distinct?.mayOverlap || choosesMatches ? undefined : TotalCache.of(term, each, walk?.follower, members?.pointers);
    this.value = scope.compiler.value(matches ? boundRead(operand) : operand, inner);
    this.total = this.part = this.create('');
  }

  create(separator: string, slack = 0): Accumulator {
    return createAccumulator(this.term.operation, separator, this.scope.run.context.limits, slack, this.onText);
  }

  /** Starts to add to `total`. */
  begin(total: Accumulator, separator: string): void {
    this.separator = separator;
    this.total = total;
    this.state = 'nextMember';
    this.value.evaluation.stamp++;
    this.distinct?.begin();
    this.members.reset();
  }

  /** After a suspension, the same call goes on. */
  finish(): Accumulator {
    const { known, values, value, scope } = this;
    const { numbers } = scope.run;
    const takesNumbers = this.term.operation !== 'JOIN' && this.term.operation !== 'COUNT_OF';
    while (this.state !== 'nextMember' || this.members.next()) {
      if (this.state === 'nextMember' || this.state === 'lookingUp') {
        this.state = 'lookingUp';
        const packed = known?.get();
        if (packed !== undefined) {
          this.total.merge(packed);
          this.state = 'nextMember';
          continue;
        }
        this.part = known?.isKeeping ? this.create(this.separator) : this.total;
        this.state = 'nextValue';
        values.reset();
      }
      const { part } = this;
      while (this.state === 'reading' || values.next()) {
        this.state = 'reading';
        const text = value.evaluate();
        this.state = 'nextValue';
        scope.run.effort++;
        try {
          part.add(text !== null && takesNumbers ? numbers.plain(text) : text, numbers.marks);
        } catch (error) {
          scope.run.tolerate(error, scope.instance.pointers);
        }
      }
      const packed = part === this.total ? undefined : part.pack();
      known?.set(packed);
      if (packed !== undefined) this.total.merge(packed);
      this.state = 'nextMember';
    }
    return this.total;
  }
}

/** `@SUM` and its kin. `separator` is that of `@JOIN`. */
export function compileTotal(
  term: TotalTerm,
  separator: (() => string) | undefined,
  scope: Scope,
  evaluation: Evaluation,
): () => Accumulator {
  const added = scope.totals?.get(term);
  if (added) return added;
  const total = new TotalRun(term, scope);
  const record = term.matches && scope.run.paths.recordOf(term.matches, scope.rule);
  let startedAt = -1;
  const compute = oncePerEvaluation(evaluation, () => {
    if (startedAt !== evaluation.stamp) {
      const between = separator?.() ?? '';
      total.begin(total.create(between), between);
      startedAt = evaluation.stamp;
    }
    const result = total.finish();
    if (record) record.missed = true;
    return result;
  });
  // A leaf's filter asks again for each member.
  return scope.members ? oncePerEvaluation(scope.members.round, compute) : compute;
}
