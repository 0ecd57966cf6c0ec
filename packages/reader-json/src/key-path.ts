import type { Wanted } from '@transloom/stream-core';
import { Backoff, detached, ListSize, Literal, NextGuess } from '@transloom/stream-core/internal';

// Keys may be data, such as the numbers of customers. They must not fill memory, nor crowd out the other keys.
const MOST_KEPT = 8192;
const MOST_SIBLINGS = 1024;
const LONGEST_KEPT = 256;
const NO_LITERAL = new Literal('');

/** What has been learnt of the values that have the same keys from the root down. */
export class KeyPath {
  /** The key in its quotes. */
  readonly literal: Literal;
  readonly nextKey = new NextGuess<KeyPath>();
  readonly firstKey = new NextGuess<KeyPath>();
  /** For reading it whole. Learning its keys pays only if it comes again. */
  readonly attempts = new Backoff(1);
  readonly childList = new ListSize();
  /** The number of the last object that had this key. */
  latestObject = 0;
  private children: Map<string, KeyPath> | undefined = undefined;
  private latestChild: KeyPath | undefined = undefined;
  /** Stands for each child in turn that is not remembered. */
  private anyChild: KeyPath | undefined = undefined;

  static ofDocument(wanted: Wanted): KeyPath {
    return new KeyPath('', wanted, true, { count: 0 });
  }

  private constructor(
    public name: string,
    /** What the sink reads of it. */
    readonly wanted: Wanted | undefined,
    /** Whether its parent remembers it by its name. If not, it will stand for another key next. */
    readonly isKept: boolean,
    private readonly kept: { count: number },
  ) {
    this.literal = isKept ? new Literal(JSON.stringify(name)) : NO_LITERAL;
  }

  child(name: string): KeyPath {
    const { latestChild } = this;
    if (latestChild?.name === name) return latestChild;
    const known = this.children?.get(name);
    return known ? (this.latestChild = known) : this.add(name);
  }

  private add(given: string): KeyPath {
    const { kept } = this;
    const hasRoom = kept.count < MOST_KEPT && (this.children?.size ?? 0) < MOST_SIBLINGS;
    if (!hasRoom || given.length > LONGEST_KEPT) return this.standIn(given);
    // The engine's one copy of the name compares faster downstream, and keeps no chunk alive.
    const [name = given] = Object.keys({ [given]: true });
    const path = new KeyPath(name, this.wanted?.child(name), true, kept);
    (this.children ??= new Map()).set(name, path);
    kept.count++;
    return path;
  }

  private standIn(name: string): KeyPath {
    const wanted = this.wanted?.child(name);
    if (!this.isKept || name.length > LONGEST_KEPT) return new KeyPath(name, wanted, false, this.kept);
    if (!this.anyChild || this.anyChild.wanted !== wanted) this.anyChild = new KeyPath(name, wanted, false, this.kept);
    this.anyChild.name = detached(name);
    return this.anyChild;
  }
}
