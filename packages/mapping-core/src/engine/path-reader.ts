import { TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { InputNode, type Item } from '../input/input-node.js';
import { ItemList } from '../input/item-list.js';
import { conditionsOf, isLocal, type PathTerm } from '../plan/term.js';
import type { PathRecord } from './path-records.js';
import type { Scope } from './scope.js';
import { type Evaluation, SUSPENSION } from './suspension.js';
import { type Walk, walkPath } from './walk.js';

/** Finds the first match of one path in one expression. */
export class PathReader {
  /** The match that was found last, and the nearest node that knows its place. */
  match: Item | undefined = undefined;
  place: InputNode | undefined = undefined;
  /** The run's tick when it was last asked. */
  tick = -1;
  private readonly walk: Walk;
  private readonly record: PathRecord;
  /** The slots from the base to the target, if there is no predicate between. */
  private readonly slots: number[] | undefined;
  /** Whether the match depends on the base node alone. */
  private readonly isFixed: boolean;
  private readonly warnsOfMore: boolean;
  /** What the present search or its result belongs to: the base node, or else the evaluation. */
  private subject: Item | number | undefined = -1;
  private isSearching = false;
  private isWatching = false;

  constructor(
    readonly term: PathTerm,
    private readonly scope: Scope,
    private readonly evaluation: Evaluation,
  ) {
    const { path, kind } = term;
    // A search for further matches may go on later, so what a condition reads must stay.
    this.walk = walkPath(path, scope, conditionsOf(path.steps).length > 0 ? 'revisit' : 'look');
    const { rest } = this.walk;
    this.slots = rest.every((step) => step.predicates.length === 0) ? rest.map(({ shape }) => shape.slot) : undefined;
    this.isFixed = conditionsOf(rest).every(isLocal);
    this.warnsOfMore = kind === 'read' && this.isFixed && rest.length > 0;
    this.record = scope.run.paths.recordOf(path, scope);
    scope.run.readersOf(scope.rule).push(this);
  }

  find(): Item | undefined {
    const base = this.walk.base.item;
    const subject = this.isFixed ? base : this.evaluation.stamp;
    if (subject !== this.subject) {
      this.subject = subject;
      this.isWatching = false;
      this.isSearching = !this.descend(base);
      if (this.isSearching) this.walk.cursor.reset();
    } else if (typeof base === 'string') this.place = this.walk.base.place();
    if (this.isSearching) this.search();
    const { run } = this.scope;
    this.tick = run.tick;
    run.place = this.place ?? run.place;
    if (this.match === undefined) this.record.missed = true;
    else this.record.matched = true;
    return this.match;
  }

  read(): string {
    const match = this.find();
    if (typeof match !== 'object') return match ?? '';
    if (match.text !== undefined) return match.text;
    const reason = `${this.term.path.text} holds other nodes and no text, so it reads as empty. Name one of its children.`;
    this.scope.run.warnOnce(this.scope.rule, errors.diagnostic('NO_TEXT', reason));
    return '';
  }

  /** Looks for a second match, without holding the run up. Returns whether to look again when more input has come. */
  watch(): boolean {
    if (!this.isWatching) return false;
    const { run, rule } = this.scope;
    const { place } = run;
    try {
      if (this.walk.cursor.next()) {
        const reason =
          `${this.term.path.text} has several matches, and only the first is read. ` +
          'Loop over them, or pick one with a predicate such as [1].';
        const { line, column } = this.walk.target.place() ?? {};
        run.warnOnce(rule, errors.diagnostic('UNREAD_MATCHES', reason, { line, column }));
      }
    } catch (error) {
      if (error === SUSPENSION) return true;
      // The result does not depend on the nodes after the first match, so bad data among them is no fault.
      if (!(error instanceof TransloomError && error.kind === 'data')) throw error;
    } finally {
      run.place = place;
    }
    this.isWatching = false;
    return false;
  }

  /** The usual case: a closed base, and one node at each step. Returns whether that settled it. */
  private descend(base: Item | undefined): boolean {
    if (!this.slots) return false;
    let item = base;
    let place = typeof base === 'object' ? base : this.walk.base.place();
    for (const slot of this.slots) {
      if (typeof item !== 'object') break;
      const child = item.slots[slot];
      if (child instanceof ItemList || item.progress) return false;
      item = child;
      if (child instanceof InputNode) place = child;
    }
    this.match = item;
    this.place = place;
    return true;
  }

  private search(): void {
    const { cursor, target, base } = this.walk;
    const found = cursor.next();
    this.isSearching = false;
    this.match = found ? target.item : undefined;
    this.place = (found ? target : base).place();
    this.isWatching = found && this.warnsOfMore;
    if (this.watch()) this.scope.run.watchers.add(this);
  }
}
