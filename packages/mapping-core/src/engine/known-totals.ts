import { TransloomError } from '@transloom/stream-core';
import type { Item } from '../input/input-node.js';
import { conditionsOf, isSteady, operandsOf, readsVariable, type Term } from '../plan/term.js';
import { KeyTable } from '../spill/key-table.js';
import { packText } from '../spill/packing.js';
import type { Cell } from './cell.js';
import type { MapperRun } from './mapper-run.js';
import { bindingsOf, boundCells, NO_CELLS, type Scope } from './scope.js';
import type { Compiled } from './suspension.js';

const LEAST_EFFORT_KEPT = 16;

/** All that a total depends on: the nodes of some cells, and the values of some terms. */
class Inputs {
  readonly cells = new Set<Cell>();
  readonly terms: Term[] = [];

  constructor(
    operand: Term,
    private readonly scope: Scope,
  ) {
    this.add(operand, false, operand.kind === 'read');
  }

  /** `byValue`: a path of the instance in a predicate reads one value, the same for every node that is added up. */
  private add(term: Term, inPredicate: boolean, byValue: boolean): void {
    if (readsVariable(term)) this.terms.push(term);
    else if (!('path' in term)) {
      for (const operand of operandsOf(term)) this.add(operand, inPredicate, byValue && term.kind !== 'total');
    } else if (inPredicate && byValue && !term.path.fromStep) this.terms.push(term);
    else {
      const { steps, fromStep } = term.path;
      for (const condition of conditionsOf(steps)) this.add(condition, true, byValue);
      if (fromStep && inPredicate) return;
      const from = bindingsOf(term.path, this.scope);
      for (const cell of [from.start, ...boundCells(steps, from)]) this.cells.add(cell);
    }
  }
}

/** The results of a total that many instances ask for, such as a grand total or a region's in each row. */
export class KnownTotals {
  private readonly cells: Cell[];
  private readonly items: (Item | undefined)[] = [];
  private readonly values: Compiled<string>[];
  private readonly table: KeyTable;
  private readonly run: MapperRun;
  private key: string | undefined;
  private effortBefore = 0;
  /** Until a total has cost something, no input is read for its sake: that may be one that it never needs. */
  private isWorthwhile = false;

  /** There are none where each evaluation has other nodes to add up. */
  static of(operand: Term, scope: Scope): KnownTotals | undefined {
    // A trace lists what a rule has read.
    if (scope.members || scope.run.isTracing || !isSteady(operand)) return undefined;
    const inputs = new Inputs(operand, scope);
    return [...inputs.cells].some((cell) => scope.exclusive.has(cell)) ? undefined : new KnownTotals(inputs, scope);
  }

  private constructor({ cells, terms }: Inputs, scope: Scope) {
    this.run = scope.run;
    this.cells = [...cells];
    this.values = terms.map((term) => scope.compiler.text(term, { ...scope, exclusive: NO_CELLS }));
    this.table = new KeyTable(scope.run.context);
  }

  /** The total under the present bindings, if it is known. */
  get(): string | undefined {
    this.key = this.isWorthwhile ? this.presentKey() : undefined;
    this.effortBefore = this.run.effort;
    return this.key === undefined ? undefined : this.table.get(this.key);
  }

  /** Notes the total that `get` did not know. */
  set(total: string): void {
    if (this.run.effort - this.effortBefore < LEAST_EFFORT_KEPT) return;
    this.isWorthwhile = true;
    if (this.key !== undefined) this.table.set(this.key, total);
  }

  /** There is none where an input fails. The total itself then shows whether that matters. */
  private presentKey(): string | undefined {
    const { cells, items } = this;
    for (let at = 0, cell; (cell = cells[at]); at++) {
      if (cell.item !== items[at]) this.table.clear();
      items[at] = cell.item;
    }
    let key = '';
    for (const { evaluation, evaluate } of this.values) {
      // An evaluation that was suspended may belong to other bindings.
      evaluation.stamp++;
      try {
        key += packText(evaluate());
      } catch (error) {
        if (error instanceof TransloomError) return undefined;
        throw error;
      }
    }
    return key;
  }
}
