import { Marks } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';
import { ItemList } from '../../input/input-node.js';
import type { LeafPlan } from '../../plan/plan.js';
import { type ByteReader, ByteWriter } from '../../spill/bytes.js';
import { KeyTable } from '../../spill/key-table.js';
import { packNumber, packText, Unpacker } from '../../spill/packing.js';
import { SortKey } from '../../spill/sort-key.js';
import { type Payloads, Sorter } from '../../spill/sorter.js';
import { evaluateLeaf } from '../rules/leaves.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { Cursor } from '../state/node-pointer.js';
import type { Gathering } from '../state/record-loops.js';
import type { Scope } from '../state/scope.js';
import { sequence, type Step } from '../state/steps.js';

const LOST_ATTRIBUTE = 'Merged instances differ in this attribute, and only the first is written. Add it to "groupBy".';

/** How an `Agg` group gathers its members, and then writes the nodes that they merge into. */
export interface Merging {
  readonly nodes: MergedNodes;
  /** The scope of a merged node's rules. */
  readonly scope: Scope;
  /** Goes through the members. */
  readonly collect: Step;
  readonly gathering?: Gathering;
  /** A leaf of the merged node that is no key. */
  compileLeaf(leaf: LeafPlan): Step;
}

/** Runs a step that gives values, and writes each distinct one. */
export function writingDistinct(
  leaf: LeafPlan,
  run: MapperRun,
  compile: (write: (text: string) => void) => Step,
): Step {
  const written = new KeyTable(run.context);
  let count = 0;
  const write = (text: string): void => {
    if (!written.add(text)) return;
    if (leaf.type !== 'Attribute' || count++ === 0) run.write(leaf, text);
    else run.warnOnce(leaf, errors.diagnostic('UNREAD_MATCHES', LOST_ATTRIBUTE));
  };
  const forget = (): void => {
    written.clear();
    count = 0;
  };
  return sequence([compile(write), forget]);
}

/**
 * Gathers notes, which are packed text, under the keys of an `Agg` group. As a cursor, it then moves from one merged
 * node to the next, in the order of their first notes.
 */
export class MergedNodes implements Cursor {
  /** Of the member being collected, and later of the present merged node. */
  readonly keyValues: (string | undefined)[];
  /** Those of the present merged node. */
  notes: ItemList;
  private readonly keyMarks: (Marks | undefined)[];
  private readonly ordinals: KeyTable;
  private readonly sorter: Sorter;
  private readonly sortKey = new SortKey();
  private readonly entry = new ByteWriter();
  private count = 0;
  private payloads: Payloads = () => undefined;
  private upcoming: ByteReader | undefined;

  constructor(
    private readonly keys: readonly LeafPlan[],
    private readonly run: MapperRun,
  ) {
    this.keyValues = keys.map(() => undefined);
    this.keyMarks = keys.map(() => undefined);
    this.ordinals = new KeyTable(run.context);
    this.sorter = new Sorter(run.context);
    this.notes = new ItemList(run.overflow);
  }

  /** The steps that work out a member's keys. */
  compileKeys(scope: Scope): Step[] {
    const { keyValues, keyMarks, run } = this;
    const clear = (): void => {
      for (let at = 0; at < keyValues.length; at++) keyValues[at] = undefined;
    };
    const evaluate = (leaf: LeafPlan, at: number): Step =>
      evaluateLeaf(leaf, scope, (text) => {
        keyValues[at] = text;
        keyMarks[at] = run.numbers.marks;
      });
    return [clear, ...this.keys.map(evaluate)];
  }

  /** The step that writes a key of the merged node, if the leaf is one. */
  compileKey(leaf: LeafPlan): Step | undefined {
    const at = this.keys.indexOf(leaf);
    if (at < 0) return undefined;
    return () => {
      const text = this.keyValues[at];
      this.run.numbers.marks = this.keyMarks[at];
      if (text !== undefined) this.run.write(leaf, text);
    };
  }

  packKey(): string {
    let key = '';
    for (const value of this.keyValues) key += packText(value);
    return key;
  }

  packMarks(): string {
    return this.keyMarks.map((marks) => packNumber(marks?.id ?? 0)).join('');
  }

  /** `marks` counts only for the first note under a key. By default they are those of the member being collected. */
  add(key: string, note: string, marks?: string): void {
    const { sortKey, entry } = this;
    const ordinal = this.ordinals.get(key);
    if (ordinal === undefined) this.ordinals.set(key, String(this.count));
    sortKey.setOrdinal(ordinal === undefined ? this.count++ : Number(ordinal));
    entry.size = 0;
    // A one starts a merged node.
    entry.number(ordinal === undefined ? 1 : 0);
    if (ordinal === undefined) entry.text(key + (marks ?? this.packMarks()));
    entry.text(note);
    this.sorter.add(sortKey, entry);
  }

  reset(): void {
    this.ordinals.clear();
    this.count = 0;
    this.payloads = this.sorter.sorted();
    this.upcoming = this.payloads();
    this.upcoming?.number();
  }

  next(): boolean {
    let payload = this.upcoming;
    this.notes = new ItemList(this.run.overflow);
    if (!payload) return false;
    const head = new Unpacker(payload.text());
    for (let at = 0; at < this.keys.length; at++) this.keyValues[at] = head.text();
    for (let at = 0; at < this.keys.length; at++) this.keyMarks[at] = Marks.withId(head.number());
    this.notes.push(payload.text());
    while ((payload = this.payloads()) && payload.number() === 0) this.notes.push(payload.text());
    this.upcoming = payload;
    return true;
  }
}
