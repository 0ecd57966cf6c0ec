import { errors } from '../errors.js';
import { weightOf } from '../input/input-node.js';
import { ItemList } from '../input/item-list.js';
import { type GroupPlan, type LeafPlan, termsOf } from '../plan/plan.js';
import { hasTotal } from '../plan/term.js';
import { KeyTable } from '../spill/key-table.js';
import { packNumber, packText, Unpacker } from '../spill/packing.js';
import { type Entry, type Ordering, Sorter } from '../spill/sorter.js';
import { Bookmarker, CellCopies } from './bookmarks.js';
import { type Cursor, First } from './cursors.js';
import { compileLeaf, evaluateLeaf, filtered } from './leaves.js';
import type { MapperRun } from './mapper-run.js';
import { type Iteration, NO_CELLS, type Scope } from './scope.js';
import { loop, sequence, type Step } from './steps.js';

const BY_ORDINAL: Ordering<number> = {
  compare: (left, right) => left - right,
  pack: packNumber,
  unpack: (from) => from.number(),
};
const LOST_ATTRIBUTE = 'Merged instances differ in this attribute, and only the first is written. Add it to "groupBy".';

/**
 * The instances of an `Agg` group, merged. `collect` notes each instance as a bookmark of the nodes that it binds.
 * As a cursor, it then moves from one merged node to the next, in the order of their first members.
 */
export class Merger implements Cursor {
  /** The scope of a merged node's rules. */
  readonly scope: Scope;
  readonly collect: Step;
  private readonly run: MapperRun;
  private readonly keys: readonly LeafPlan[];
  private readonly ordinals: KeyTable;
  private readonly bookmarker: Bookmarker;
  private readonly sorter: Sorter<number>;
  private count = 0;
  private entries: Iterator<Entry<number>, void> | undefined;
  private upcoming: Entry<number> | undefined;
  /** Of the instance being collected, and later of the present merged node. */
  private keyValues: (string | undefined)[] = [];
  private members: ItemList;

  constructor(
    group: GroupPlan,
    private readonly instances: Iteration,
    private readonly outer: Scope,
  ) {
    const { run } = outer;
    this.run = run;
    this.keys = group.mergeBy ?? [];
    this.ordinals = new KeyTable(run.context);
    this.bookmarker = new Bookmarker(instances.cells);
    this.sorter = new Sorter(run.context, BY_ORDINAL);
    this.members = new ItemList(run.overflow);
    const instance = filtered(group, instances.scope, () =>
      sequence([
        () => (this.keyValues = this.keys.map(() => undefined)),
        ...this.keys.map((leaf, at) => evaluateLeaf(leaf, instances.scope, (text) => (this.keyValues[at] = text))),
        () => this.add(),
      ]),
    );
    this.collect = loop(run, instances.cursor, instance);
    this.scope = { ...outer, exclusive: NO_CELLS, members: () => this.iterateMembers() };
  }

  reset(): void {
    this.ordinals.clear();
    this.count = 0;
    this.entries = this.sorter.sorted();
    this.upcoming = this.entries.next().value ?? undefined;
  }

  next(): boolean {
    const ordinal = this.upcoming?.key;
    const members = (this.members = new ItemList(this.run.overflow));
    while (this.upcoming && this.upcoming.key === ordinal) {
      const { payload } = this.upcoming;
      if (members.length === 0) this.keyValues = this.keys.map(() => payload.text());
      const bookmark = payload.rest();
      members.push(bookmark);
      members.weight += weightOf(bookmark);
      this.upcoming = this.entries?.next().value ?? undefined;
    }
    return ordinal !== undefined;
  }

  /** A leaf of the merged node. */
  compileLeaf(leaf: LeafPlan): Step {
    const { run } = this;
    const key = this.keys.indexOf(leaf);
    if (key >= 0) {
      return () => {
        const text = this.keyValues[key];
        if (text !== undefined) run.write(leaf, text);
      };
    }
    const { cursor, scope } = this.iterateMembers();
    if (termsOf(leaf).some(hasTotal)) {
      // Its totals run over all members, and its other paths read the first.
      return loop(run, new First(cursor), compileLeaf(leaf, { ...scope, members: this.scope.members }));
    }
    if (leaf.type === 'Variable') return loop(run, cursor, compileLeaf(leaf, scope));
    const written = new KeyTable(run.context);
    let count = 0;
    const writeDistinct = (text: string): void => {
      if (!written.add(text)) return;
      if (leaf.type !== 'Attribute' || count++ === 0) run.write(leaf, text);
      else run.warnOnce(leaf, errors.diagnostic('UNREAD_MATCHES', LOST_ATTRIBUTE));
    };
    const forget = (): void => {
      written.clear();
      count = 0;
    };
    return sequence([loop(run, cursor, evaluateLeaf(leaf, scope, writeDistinct)), forget]);
  }

  private add(): void {
    const key = this.keyValues.map(packText).join('');
    const bookmark = this.bookmarker.mark();
    const ordinal = this.ordinals.get(key);
    if (ordinal !== undefined) this.sorter.add(Number(ordinal), bookmark);
    else {
      this.ordinals.set(key, String(this.count));
      this.sorter.add(this.count++, key + bookmark);
    }
  }

  /** A pass over the present merged node's members, with cells of its own. */
  private iterateMembers(): Iteration {
    const copies = new CellCopies(this.instances.cells, this.run.overflow);
    let at = 0;
    const cursor: Cursor = {
      reset: () => (at = 0),
      next: () => {
        const bookmark = this.members.at(at++);
        if (typeof bookmark !== 'string') return false;
        copies.restore(new Unpacker(bookmark));
        return true;
      },
    };
    const { start, cells } = this.instances.scope.instance;
    const instance = { start, cells: new Map([...cells].map(([shape, cell]) => [shape, copies.of(cell)])) };
    return { cursor, cells: copies.cells, scope: { ...this.outer, instance, exclusive: NO_CELLS, members: undefined } };
  }
}
