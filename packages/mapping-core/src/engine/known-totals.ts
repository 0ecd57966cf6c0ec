import type { Item } from '../input/input-node.js';
import { conditionsOf, isSteady, operandsOf, readsVariable, type Term } from '../plan/term.js';
import { KeyTable } from '../spill/key-table.js';
import { packText } from '../spill/packing.js';
import type { Cell } from './cell.js';
import { boundCells, NO_CELLS, type Scope } from './scope.js';
import type { Compiled } from './suspension.js';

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

  /** `byValue`: a plain path in a predicate reads one value, the same for every node that is added up. */
  private add(term: Term, inPredicate: boolean, byValue: boolean): void {
    if (readsVariable(term)) this.terms.push(term);
    else if (!('path' in term)) {
      for (const operand of operandsOf(term)) this.add(operand, inPredicate, byValue && term.kind !== 'total');
    } else {
      const { steps, fromStep } = term.path;
      const conditions = conditionsOf(steps);
      for (const condition of conditions) this.add(condition, true, byValue);
      if (fromStep && inPredicate) return;
      if (inPredicate && byValue && conditions.length === 0) this.terms.push(term);
      else {
        const from = (fromStep && this.scope.step) || this.scope.instance;
        for (const cell of [from.start, ...boundCells(steps, from)]) this.cells.add(cell);
      }
    }
  }
}

/** The results of a total that many instances ask for, such as a grand total or a region's in each row. */
export class KnownTotals {
  private readonly cells: Cell[];
  private readonly items: (Item | undefined)[] = [];
  private readonly values: Compiled<string>[];
  private readonly table: KeyTable;
  private key = '';

  /** There are none where each evaluation has other nodes to add up. */
  static of(operand: Term, scope: Scope): KnownTotals | undefined {
    // A trace lists what a rule has read.
    if (scope.members || scope.run.isTracing || !isSteady(operand)) return undefined;
    const inputs = new Inputs(operand, scope);
    return [...inputs.cells].some((cell) => scope.exclusive.has(cell)) ? undefined : new KnownTotals(inputs, scope);
  }

  private constructor({ cells, terms }: Inputs, scope: Scope) {
    this.cells = [...cells];
    this.values = terms.map((term) => scope.compiler.text(term, { ...scope, exclusive: NO_CELLS }));
    this.table = new KeyTable(scope.run.context);
  }

  /** The total under the present bindings, if it is known. */
  get(): string | undefined {
    const { cells, items } = this;
    for (let at = 0, cell; (cell = cells[at]); at++) {
      if (cell.item !== items[at]) this.table.clear();
      items[at] = cell.item;
    }
    this.key = '';
    for (const { evaluation, evaluate } of this.values) {
      // An evaluation that was suspended may belong to other bindings.
      evaluation.stamp++;
      this.key += packText(evaluate());
    }
    return this.table.get(this.key);
  }

  /** Notes the total that `get` did not know. */
  set(total: string): void {
    this.table.set(this.key, total);
  }
}
