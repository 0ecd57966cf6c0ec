import type { Item } from '../input/input-node.js';
import { addNumbers } from '../numbers/arithmetic.js';
import { isNumber } from '../numbers/decimal.js';
import { allTerms, isLocal, isNumeric, isPure, type Predicate, type Step, type Term } from '../plan/term.js';
import { KeyTable } from '../spill/key-table.js';
import { packNumber, Unpacker } from '../spill/packing.js';
import { Bookmarker, CellCopies } from './bookmarks.js';
import type { Cell } from './cell.js';
import type { Cursor } from './cursors.js';
import { predicateScope, type Scope } from './scope.js';
import type { Compiled } from './suspension.js';
import type { Walk } from './walk.js';

/** A predicate that picks nodes by equality with a value of the current instance: `product[@sku == ./@sku]`. */
export interface Join {
  /** The step that has it. */
  index: number;
  /** That step's other predicates, which depend on the node alone. */
  before: readonly Predicate[];
  key: Term;
  probe: Term;
  /** The whole condition, where the equality is only a part of it. */
  condition: Term | undefined;
}

const isFixed = (predicate: Predicate): boolean => typeof predicate === 'number' || isLocal(predicate);
const readsStep = (term: Term): boolean => allTerms(term).some((each) => 'path' in each && each.path.fromStep);

/** Finds a join in the first step whose predicates look outside their node. */
export function findJoin(steps: readonly Step[]): Join | undefined {
  const index = steps.findIndex(({ predicates }) => !predicates.every(isFixed));
  const predicates = steps[index]?.predicates ?? [];
  const [before, condition] = [predicates.slice(0, -1), predicates.at(-1)];
  if (typeof condition !== 'object' || !before.every(isFixed) || !isPure(condition)) return undefined;
  for (const part of condition.kind === 'AND' ? condition.operands : [condition]) {
    if (part.kind !== 'compare' || part.operator !== '==') continue;
    const [key, probe] = readsStep(part.left) ? [part.left, part.right] : [part.right, part.left];
    if (!readsStep(key) || !isLocal(key) || readsStep(probe) || isLocal(probe)) continue;
    return { index, before, key, probe, condition: part === condition ? undefined : condition };
  }
  return undefined;
}

function open(entry: string): { count: number; bookmark: Unpacker } {
  const bookmark = new Unpacker(entry);
  return { count: bookmark.number(), bookmark };
}

/** Finds a join's matches through an index, which it extends only as far as a lookup needs. */
export class JoinCursor implements Cursor {
  readonly cells: Cell[];
  readonly target: Cell;
  private readonly copies: CellCopies;
  private readonly bookmarker: Bookmarker;
  /** `N:key` gives a number and the bookmark of a key's Nth node. In the first entry, that is the count of them. */
  private readonly table: KeyTable;
  private readonly key: Compiled<string>;
  private readonly probe: Compiled<string>;
  private readonly condition: Compiled<boolean> | undefined;
  private readonly byNumber: boolean;
  private indexed: { base: Item | undefined; isEmpty: boolean; isComplete: boolean; isReading: boolean } | undefined;
  private sought: string | undefined;
  private found = 0;

  constructor(
    { key, probe, condition }: Join,
    private readonly candidates: Walk,
    scope: Scope,
  ) {
    this.copies = new CellCopies(candidates.cells, scope.run.overflow);
    this.bookmarker = new Bookmarker(candidates.cells);
    this.cells = this.copies.cells;
    this.target = this.copies.of(candidates.target);
    this.table = new KeyTable(scope.run.context);
    this.byNumber = isNumeric(key) || isNumeric(probe);
    this.key = scope.compiler.text(key, predicateScope(scope, candidates.target));
    this.probe = scope.compiler.text(probe, predicateScope(scope, this.target));
    this.condition = condition && scope.compiler.test(condition, predicateScope(scope, this.target));
  }

  reset(): void {
    this.sought = undefined;
    this.found = 0;
    this.probe.evaluation.stamp++;
    if (this.condition) this.condition.evaluation.stamp++;
    const base = this.candidates.base.item;
    if (this.indexed && this.indexed.base === base) return;
    this.indexed = { base, isEmpty: true, isComplete: false, isReading: false };
    this.table.clear();
    this.key.evaluation.stamp++;
    this.candidates.cursor.reset();
  }

  next(): boolean {
    // Like a scan, it evaluates nothing where there are no nodes.
    if (this.indexed?.isEmpty && this.indexNext() === undefined) return false;
    const sought = (this.sought ??= this.normalise(this.probe.evaluate()));
    for (;;) {
      const entry = this.table.get(`${this.found}:${sought}`);
      if (entry !== undefined) {
        this.copies.restore(open(entry).bookmark);
        const matches = this.condition?.evaluate() ?? true;
        this.found++;
        if (matches) return true;
      } else if (!this.indexUpTo(sought)) return false;
    }
  }

  /** Extends the index as far as the next node that has a key. Returns whether there is one. */
  private indexUpTo(sought: string): boolean {
    for (let key; (key = this.indexNext()) !== undefined;) if (key === sought) return true;
    return false;
  }

  /** Adds the next node to the index, and returns its key. */
  private indexNext(): string | undefined {
    const { indexed, table, candidates } = this;
    if (!indexed || indexed.isComplete) return undefined;
    indexed.isReading ||= candidates.cursor.next();
    indexed.isComplete = !indexed.isReading;
    if (indexed.isComplete) return undefined;
    const key = this.normalise(this.key.evaluate());
    indexed.isReading = indexed.isEmpty = false;
    const entry = table.get(`0:${key}`);
    const first = entry === undefined ? undefined : open(entry);
    if (first) table.set(`0:${key}`, packNumber(first.count + 1) + first.bookmark.rest());
    table.set(`${first?.count ?? 0}:${key}`, packNumber(1) + this.bookmarker.mark());
    return key;
  }

  private normalise(value: string): string {
    return this.byNumber && isNumber(value) ? addNumbers(value, '0') : value;
  }
}
