import { TransloomError } from '@transloom/stream-core';
import type { Item } from '../input/input-node.js';
import { addNumbers } from '../numbers/arithmetic.js';
import { isNumber } from '../numbers/decimal.js';
import type { Join } from '../plan/join.js';
import { KeyTable } from '../spill/key-table.js';
import { packNumber, packText, Unpacker } from '../spill/packing.js';
import { Bookmarker } from './bookmarks.js';
import type { Cell } from './cell.js';
import { predicateScope, type Scope } from './scope.js';
import type { Compiled } from './suspension.js';
import type { Walk } from './walk.js';

/** One side of a join's equalities, as one text. */
export class JoinSide {
  private readonly parts: { value: Compiled<string>; byNumber: boolean }[];
  private readonly isGuarded: boolean;

  constructor({ equalities, after }: Join, side: 'key' | 'probe', cell: Cell, scope: Scope) {
    this.parts = equalities.map((equality) => ({
      value: scope.compiler.text(equality[side], predicateScope(scope, cell)),
      byNumber: equality.byNumber,
    }));
    this.isGuarded = after.length > 0;
  }

  abandon(): void {
    for (const { value } of this.parts) value.evaluation.stamp++;
  }

  /**
   * The text of the parts that an index uses. A part may fail where the other predicates would have kept a scan from
   * evaluating it. The index then does without that part, and there is no result.
   */
  evaluate(index: JoinIndex): string | undefined {
    let text = '';
    for (let at = 0, part; at < index.width && (part = this.parts[at]); at++) {
      try {
        const value = part.value.evaluate();
        const plain = part.byNumber && isNumber(value) ? addNumbers(value, '0') : value;
        text = at === 0 ? plain : packText(text) + plain;
      } catch (error) {
        if (!this.isGuarded || !(error instanceof TransloomError)) throw error;
        this.abandon();
        index.restart(at);
        return undefined;
      }
    }
    return text;
  }
}

/** A node that has a key. */
export interface Hit {
  /** The node's number among all in the index, and its parent's among theirs. */
  serial: number;
  parent: number;
  bookmark: Unpacker;
}

/** The nodes of a join by their keys. It grows only as far as look-ups need. */
export class JoinIndex {
  /** How many of the equalities make a key. */
  width = 0;
  /** `N:key` gives a number and the hit of a key's Nth node. In the first entry, that is the count of them. */
  private readonly table: KeyTable;
  private readonly key: JoinSide;
  private readonly bookmarker: Bookmarker;
  /** It is `null` before the first look-up. */
  private base: Item | undefined | null = null;
  private state: 'moving' | 'reading' | 'complete' = 'moving';
  private size = 0;
  private parentCount = 0;
  private parent: Item | undefined;

  constructor(
    private readonly join: Join,
    private readonly candidates: Walk,
    scope: Scope,
  ) {
    this.table = new KeyTable(scope.run.context);
    this.key = new JoinSide(join, 'key', candidates.target, scope);
    this.bookmarker = new Bookmarker(candidates.cells);
  }

  /** Starts again if the path now starts at another node. */
  follow(): void {
    if (this.base === this.candidates.base.item) return;
    this.base = this.candidates.base.item;
    this.restart(this.join.equalities.length);
  }

  restart(width: number): void {
    this.width = width;
    this.state = 'moving';
    this.size = this.parentCount = 0;
    this.parent = undefined;
    this.table.clear();
    this.key.abandon();
    this.candidates.cursor.reset();
  }

  isEmpty(): boolean {
    return this.size === 0 && !this.moveOn();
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

  /** Grows as far as the next node that has a key, or until the width changes. Returns whether either came about. */
  growTo(sought: string): boolean {
    while (this.moveOn()) {
      const key = this.key.evaluate(this);
      if (key === undefined) return true;
      this.add(key);
      if (key === sought) return true;
    }
    return false;
  }

  /** Whether the candidates are on a node that has not been added. */
  private moveOn(): boolean {
    if (this.state === 'moving') this.state = this.candidates.cursor.next() ? 'reading' : 'complete';
    return this.state === 'reading';
  }

  private add(key: string): void {
    const { table } = this;
    const parent = this.candidates.target.parent?.item;
    if (parent !== this.parent) this.parentCount++;
    this.parent = parent;
    const first = this.open(key, 0);
    const count = first?.number() ?? 0;
    if (first) table.set(`0:${key}`, packNumber(count + 1) + first.rest());
    const hit = packNumber(++this.size) + packNumber(this.parentCount) + this.bookmarker.mark();
    table.set(`${count}:${key}`, packNumber(1) + hit);
    this.state = 'moving';
  }

  private open(key: string, number: number): Unpacker | undefined {
    const entry = this.table.get(`${number}:${key}`);
    return entry === undefined ? undefined : new Unpacker(entry);
  }
}

const indexesByBase = new WeakMap<Cell, Map<string, JoinIndex>>();

/** Rules that each take one value of the same record share an index. */
export function indexFor(join: Join, candidates: Walk, scope: Scope): JoinIndex {
  const indexes = indexesByBase.get(candidates.base) ?? new Map<string, JoinIndex>();
  indexesByBase.set(candidates.base, indexes);
  const index = indexes.get(join.signature) ?? new JoinIndex(join, candidates, scope);
  indexes.set(join.signature, index);
  return index;
}
