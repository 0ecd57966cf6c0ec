import { TransloomError } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import type { Item } from '../../input/input-node.js';
import { type Join, signatureOf } from '../../plan/join.js';
import { KeyTable } from '../../spill/key-table.js';
import { packNumber, Unpacker } from '../../spill/packing.js';
import type { NodePointer } from '../state/node-pointer.js';
import type { Scope, Walk } from '../state/scope.js';
import { compilePredicates, type PredicateFilter } from '../walking/predicate-filter.js';
import { PointerSaver } from '../walking/saved-pointers.js';
import { JoinSide, type Narrowable } from './join-side.js';

// Fewer nodes are indexed again about as quickly as a kept index finds one on disk.
const FEWEST_KEPT = 64;
const NONE: readonly number[] = [];
const [SEEN_ONCE, NOT_KEPT] = ['seen', 'not kept'];

/** A node that has a key. */
export interface Hit {
  /** The node's number among all in the index, and its parent's among theirs. */
  serial: number;
  parent: number;
  bookmark: Unpacker;
}

/**
 * The nodes of a join by their keys. It grows only as far as look-ups need, and starts again at each base node. Where
 * a run comes back to a large one, as `Agg` does, that one's index is completed and kept.
 */
export class JoinIndex implements Narrowable {
  dropped = NONE;
  /** `N:key` gives a number and the hit of a key's Nth node. In the first entry, that is the count of them. */
  private readonly passing: KeyTable;
  /** The same, with a base node's address in front. An address alone gives its count of parents, or a state. */
  private readonly kept: KeyTable;
  private readonly key: JoinSide;
  private readonly filters: PredicateFilter | undefined;
  private readonly saver: PointerSaver;
  /** It is `null` before the first look-up. */
  private base: Item | undefined | null = null;
  private address = '';
  private mode: 'passing' | 'keeping' | 'kept' = 'passing';
  private state: 'moving' | 'filtering' | 'reading' | 'complete' = 'moving';
  private size = 0;
  private parentCount = 0;
  private parent: Item | undefined;

  constructor(
    join: Join,
    private readonly candidates: Walk,
    scope: Scope,
  ) {
    this.passing = new KeyTable(scope.run.context);
    this.kept = new KeyTable(scope.run.context);
    this.key = new JoinSide(join, 'key', candidates.target, scope);
    this.filters = compilePredicates(join.filters, candidates.target, scope);
    this.saver = new PointerSaver(candidates.pointers);
  }

  /** Moves on if the path now starts at another node. */
  follow(): void {
    const { kept, candidates } = this;
    if (this.base === candidates.base.item && (candidates.follower?.stillHolds() ?? true)) return;
    if (candidates.follower) {
      // The base node alone does not tell which nodes these are, so nothing is kept for a later visit.
      this.base = candidates.base.item;
      this.restart(NONE);
      return;
    }
    if (this.size >= FEWEST_KEPT && kept.get(this.address) === undefined) kept.set(this.address, SEEN_ONCE);
    this.base = candidates.base.item;
    this.address = candidates.base.address();
    this.restart(NONE);
    const known = kept.get(this.address) ?? NOT_KEPT;
    if (known === SEEN_ONCE) {
      this.mode = 'keeping';
      kept.set(this.address, NOT_KEPT);
    } else if (known !== NOT_KEPT) {
      [this.mode, this.state] = ['kept', 'complete'];
      this.parentCount = Number(known);
    }
  }

  restart(dropped: readonly number[]): void {
    this.dropped = dropped;
    this.mode = 'passing';
    this.state = 'moving';
    this.size = this.parentCount = 0;
    this.parent = undefined;
    this.passing.clear();
    this.key.abandon();
    this.filters?.reset();
    this.candidates.cursor.reset();
  }

  /** Gets ready for look-ups, and returns whether there are any nodes. */
  prepare(): boolean {
    if (this.mode === 'keeping') this.complete();
    return this.parentCount > 0 || this.moveOn();
  }

  /** A key's Nth node, if the index has come that far. */
  get(key: string, number: number): Hit | undefined {
    const bookmark = this.open(key, number);
    bookmark?.number();
    return bookmark && { serial: bookmark.number(), parent: bookmark.number(), bookmark };
  }

  /** Where a search for a key's next node under another parent than the Nth one's goes on. */
  skipSiblings(key: string, number: number, { parent }: Hit): number {
    return parent === this.parentCount ? (this.open(key, 0)?.number() ?? 0) : number + 1;
  }

  /** Grows as far as the next node that has a key, or until it drops an equality. Returns whether either came about. */
  growTo(sought: string | undefined): boolean {
    while (this.moveOn()) {
      const key = this.key.evaluate(this);
      if (key === undefined) return true;
      this.add(key);
      if (key === sought) return true;
    }
    return false;
  }

  /** A node that no look-up needs must not fail the run. The base node then does without a kept index. */
  private complete(): void {
    try {
      if (this.growTo(undefined)) return;
    } catch (error) {
      if (!(error instanceof TransloomError)) throw error;
      this.restart(this.dropped);
      return;
    }
    this.mode = 'kept';
    this.kept.set(this.address, String(this.parentCount));
  }

  /** Whether the candidates are on a node that has not been added. */
  private moveOn(): boolean {
    while (this.state === 'moving' || this.state === 'filtering') {
      if (this.state === 'moving') this.state = this.candidates.cursor.next() ? 'filtering' : 'complete';
      else this.state = this.mayMatch() ? 'reading' : 'moving';
    }
    return this.state === 'reading';
  }

  /** A node on which a filter fails stays in. The look-up that comes to it, if any does, then fails. */
  private mayMatch(): boolean {
    try {
      return this.filters?.passes() ?? true;
    } catch (error) {
      if (!(error instanceof TransloomError)) throw error;
      this.filters?.reset();
      return true;
    }
  }

  private add(key: string): void {
    const parent = this.candidates.target.parent?.item;
    if (parent !== this.parent) this.parentCount++;
    this.parent = parent;
    const first = this.open(key, 0);
    const count = first?.number() ?? 0;
    if (first) this.put(key, 0, packNumber(count + 1) + first.rest());
    const hit = packNumber(++this.size) + packNumber(this.parentCount) + this.saver.mark();
    this.put(key, count, packNumber(1) + hit);
    this.state = 'moving';
  }

  private put(key: string, number: number, entry: string): void {
    if (this.mode === 'passing') this.passing.set(`${number}:${key}`, entry);
    else this.kept.set(`${this.address}${number}:${key}`, entry);
  }

  private open(key: string, number: number): Unpacker | undefined {
    const name = `${number}:${key}`;
    const entry = this.mode === 'passing' ? this.passing.get(name) : this.kept.get(this.address + name);
    return entry === undefined ? undefined : new Unpacker(entry);
  }
}

const indexesByBase = new WeakMap<NodePointer, Map<string, JoinIndex>>();

/** Rules that each take one value of the same record share an index. */
export function indexFor(join: Join, candidates: Walk, scope: Scope): JoinIndex {
  if (candidates.follower) return new JoinIndex(join, candidates, scope);
  const indexes = remembered(indexesByBase, candidates.base, () => new Map());
  return remembered(indexes, signatureOf(join), () => new JoinIndex(join, candidates, scope));
}
