import { TransloomError } from '@transloom/stream-core';
import type { Item } from '../../input/input-node.js';
import { conditionsOf, isSteady, operandsOf, readsVariable, type Term, type TotalTerm } from '../../plan/term.js';
import { KeyTable } from '../../spill/key-table.js';
import { packNumber, packText } from '../../spill/packing.js';
import type { Follower } from '../state/follower.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { NodePointer } from '../state/node-pointer.js';
import { bindingsOf, boundPointers, NO_POINTERS, type Scope } from '../state/scope.js';
import type { Compiled } from '../state/suspension.js';
import { startOf } from '../walking/walk.js';

const LEAST_EFFORT_KEPT = 16;

/** All that a total depends on: the nodes of some pointers, and the values of some terms. */
class TotalDependencies {
  readonly pointers = new Set<NodePointer>();
  readonly terms: Term[] = [];
  /** Whether it also depends on bindings that only the run can tell. */
  isUnknown = false;

  constructor(
    private readonly total: TotalTerm,
    private readonly scope: Scope,
  ) {
    this.add(total.operand, false, total.matches !== undefined, total.isAbsolute);
  }

  /** `byValue`: a path of the instance in a predicate reads one value, the same for every node that is added up. */
  private add(term: Term, inPredicate: boolean, byValue: boolean, isAbsolute: boolean): void {
    if (readsVariable(term)) this.terms.push(term);
    else if (!('path' in term)) {
      const isTotal = term.kind === 'total';
      for (const operand of operandsOf(term)) {
        this.add(operand, inPredicate, byValue && !isTotal, isTotal ? term.isAbsolute : isAbsolute);
      }
    } else if (inPredicate && byValue && !term.path.fromStep) this.terms.push(term);
    else {
      const { steps, fromStep } = term.path;
      for (const condition of conditionsOf(steps)) this.add(condition, true, byValue, false);
      if (isAbsolute || (fromStep && inPredicate)) return;
      const from = bindingsOf(term.path, this.scope);
      for (const pointer of [from.start, ...boundPointers(steps, from)]) this.pointers.add(pointer);
      if (term.path !== this.total.matches && startOf(steps, from).follower) this.isUnknown = true;
    }
  }
}

/** The results of a total that many instances ask for, such as a grand total or a region's in each row. */
export class TotalCache {
  private readonly pointers: NodePointer[];
  private readonly items: (Item | undefined)[] = [];
  private readonly values: Compiled<string>[];
  private readonly table: KeyTable;
  private readonly run: MapperRun;
  private key: string | undefined;
  private effortBefore = 0;
  /** Until a total has cost something, no input is read for its sake: that may be one that it never needs. */
  private isWorthwhile = false;

  /** There are none where each evaluation has other nodes to add up. `member` is the pointers of a merged node's. */
  static of(
    total: TotalTerm,
    scope: Scope,
    follower: Follower | undefined,
    member: readonly NodePointer[] | undefined,
  ): TotalCache | undefined {
    // A trace lists what a rule has read.
    if (scope.run.isTracing || !isSteady(total.operand)) return undefined;
    if (total.separator && total.separator.kind !== 'constant') return undefined;
    const dependencies = new TotalDependencies(total, scope);
    const isOwn = (pointer: NodePointer): boolean => scope.exclusive.has(pointer) || pointer === member?.at(-1);
    if (dependencies.isUnknown || [...dependencies.pointers].some(isOwn)) return undefined;
    return new TotalCache(dependencies, scope, follower, member !== undefined);
  }

  private constructor(
    { pointers, terms }: TotalDependencies,
    scope: Scope,
    private readonly follower: Follower | undefined,
    /** Members come back to nodes in any order, so what is known stays when a pointer moves. */
    private readonly keysByAddress: boolean,
  ) {
    this.run = scope.run;
    this.pointers = [...pointers];
    this.values = terms.map((term) => scope.compiler.text(term, { ...scope, exclusive: NO_POINTERS }));
    this.table = new KeyTable(scope.run.context);
  }

  /** Whether `set` wants the total that `get` did not know. */
  get isKeeping(): boolean {
    return this.key !== undefined;
  }

  /** The total under the present bindings, if it is known. */
  get(): string | undefined {
    this.key = this.isWorthwhile ? this.presentKey() : undefined;
    this.effortBefore = this.run.effort;
    return this.key === undefined ? undefined : this.table.get(this.key);
  }

  /** The total that `get` did not know has been worked out. */
  set(total: string | undefined): void {
    if (this.run.effort - this.effortBefore < LEAST_EFFORT_KEPT) return;
    this.isWorthwhile = true;
    if (this.key !== undefined && total !== undefined) this.table.set(this.key, total);
  }

  /** There is none where an input fails. The total itself then shows whether that matters. */
  private presentKey(): string | undefined {
    const { pointers, items } = this;
    let key = '';
    if (this.follower?.stillHolds() === false) this.table.clear();
    for (let at = 0, pointer; (pointer = pointers[at]); at++) {
      if (this.keysByAddress) key += `${pointer.address()} `;
      else if (pointer.item !== items[at]) this.table.clear();
      items[at] = pointer.item;
    }
    for (const { evaluation, evaluate } of this.values) {
      // An evaluation that was suspended may belong to other bindings.
      evaluation.stamp++;
      try {
        key += packText(evaluate()) + packNumber(this.run.numbers.marks?.id ?? 0);
      } catch (error) {
        if (error instanceof TransloomError) return undefined;
        throw error;
      }
    }
    return key;
  }
}
