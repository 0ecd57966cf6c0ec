import type { Marks } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';
import { InputNode, type Item, ItemList } from '../../input/input-node.js';
import type { TracedInput } from '../../options.js';
import { conditionsOf, isLocal, type PathStep, type PathTerm } from '../../plan/term.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { NodePointer } from '../state/node-pointer.js';
import type { Scope } from '../state/scope.js';
import type { Evaluation } from '../state/suspension.js';
import type { PathRecord } from '../state/unmatched-paths.js';
import { walkPath } from '../walking/walk.js';
import { canLookFurther, MatchWatch } from './match-watch.js';

/** Stands for a path that one look cannot settle. */
const UNSETTLED = null;

/** Finds the first match of one path in one expression. */
export class PathReader {
  /** The run's tick when it was last asked. */
  tick = -1;
  private readonly run: MapperRun;
  private readonly base: NodePointer;
  /** The walk in use, and those that it had to leave watching. */
  private current: MatchWatch;
  private readonly watches: MatchWatch[] = [];
  private readonly record: PathRecord;
  /** The slots from the base to the target, if there is no predicate between. */
  private readonly slots: number[] | undefined;
  /** The only one of those, or else -1. */
  private readonly childSlot: number;
  /** Whether the match depends on the base node alone. */
  private readonly isFixed: boolean;
  private readonly warnsOfMore: boolean;
  /** A side input is all there, so a key that it has twice shows at once. */
  private readonly warnsOfTwins: boolean;
  /** What the present search or its result belongs to: the base node, or else the evaluation. */
  private subject: Item | number | undefined = -1;
  private match: Item | undefined = undefined;
  private place: InputNode | undefined = undefined;
  private isSearching = false;

  constructor(
    readonly term: PathTerm,
    private readonly scope: Scope,
    private readonly evaluation: Evaluation,
  ) {
    const { path, kind } = term;
    this.current = this.addWalk();
    const { walk } = this.current;
    this.run = scope.run;
    this.base = walk.base;
    const { rest, isMissing } = walk;
    const isPlain = ({ shape, predicates }: PathStep): boolean =>
      predicates.length === 0 && shape.axis !== 'deep' && shape.axis !== 'up';
    this.slots = !isMissing && rest.every(isPlain) ? rest.map(({ shape }) => shape.slot) : undefined;
    this.childSlot = this.slots?.length === 1 && !walk.follower && !this.run.unread ? (this.slots[0] ?? -1) : -1;
    this.isFixed = conditionsOf(rest).every(isLocal);
    this.warnsOfMore = kind === 'read' && this.isFixed && rest.length > 0;
    this.warnsOfTwins = kind === 'read' && !this.isFixed && path.target.isInLookup && canLookFurther(path);
    this.record = scope.run.paths.recordOf(path, scope.rule);
    if (kind === 'exists') scope.run.paths.noteTest(path);
    scope.run.readersOf(scope.rule).push(this);
  }

  find(): Item | undefined {
    this.tick = this.run.tick;
    let match = this.descend();
    if (match === UNSETTLED) match = this.search();
    if (match === undefined) this.record.missed = true;
    else this.record.matched = true;
    if (this.run.unread && typeof match === 'object' && this.term.kind !== 'exists')
      this.run.unread.markRead(match.serial);
    return match;
  }

  /** What it read last, for an error or a trace. The usual case keeps nothing, so this looks again. */
  lastRead(): TracedInput {
    const { run } = this;
    const before = run.place;
    const direct = this.descend();
    const [match, place] = direct === UNSETTLED ? [this.match, this.place] : [direct, run.place];
    run.place = before;
    const value = typeof match === 'object' ? match.text : match;
    return { path: this.term.path.text, value: value ?? '', line: place?.line, column: place?.column };
  }

  read(): string {
    const base = this.base.item;
    // Most reads are of the only such child of a closed node.
    if (this.childSlot >= 0 && base instanceof InputNode && !base.progress) {
      const child = base.slots[this.childSlot];
      if (typeof child === 'string') return this.noteMatch(child, base, undefined);
      if (child instanceof InputNode && child.text !== undefined) return this.noteMatch(child.text, child, child.marks);
    }
    return this.textOf(this.find());
  }

  private noteMatch(text: string, place: InputNode, marks: Marks | undefined): string {
    const { run } = this;
    run.numbers.marks = marks;
    this.tick = run.tick;
    this.record.matched = true;
    if (place !== run.place) run.place = place;
    return text;
  }

  private textOf(match: Item | undefined): string {
    this.run.numbers.marks = typeof match === 'object' ? match.marks : undefined;
    if (typeof match !== 'object') return match ?? '';
    if (match.text !== undefined) return match.text;
    const reason = `${this.term.path.text} holds other nodes and no text, so it reads as empty. Name one of its children.`;
    this.scope.run.warnOnce(this.scope.rule, errors.diagnostic('NO_TEXT', reason));
    return '';
  }

  /** The usual case: closed nodes, and one at each step. */
  private descend(): Item | undefined | typeof UNSETTLED {
    const { slots, run } = this;
    if (!slots || this.current.walk.follower?.isIdle === false) return UNSETTLED;
    let { item } = this.base;
    let place = typeof item === 'object' ? item : this.base.place();
    for (let step = 0; step < slots.length && typeof item === 'object'; step++) {
      if (item.progress) return UNSETTLED;
      const child = item.slots[slots[step] ?? 0];
      if (typeof child === 'object') {
        if (child instanceof ItemList) return UNSETTLED;
        place = child;
      }
      item = child;
    }
    if (place && place !== run.place) run.place = place;
    return item;
  }

  private addWalk(): MatchWatch {
    const { path } = this.term;
    // A search for further matches may go on later, so what a condition reads must stay.
    const walk = walkPath(path, this.scope, conditionsOf(path.steps).length > 0 ? 'revisit' : 'look');
    const watch = new MatchWatch(walk, path, this.scope);
    this.watches.push(watch);
    return watch;
  }

  private restart(subject: Item | number | undefined): void {
    // `**` moves on into a node before that has ended, and a second match may still come in it.
    const isLeftOpen = typeof this.subject === 'object' && this.subject.progress && subject !== this.subject;
    if (isLeftOpen && this.current.isWatching) {
      this.current = this.watches.find(({ isWatching }) => !isWatching) ?? this.addWalk();
    }
    this.subject = subject;
    this.isSearching = true;
    this.current.isWatching = false;
    this.current.walk.cursor.reset();
  }

  private search(): Item | undefined {
    const subject = this.isFixed ? this.base.item : this.evaluation.stamp;
    if (subject !== this.subject || this.current.walk.follower?.stillHolds() === false) this.restart(subject);
    if (this.isSearching) {
      const { cursor, target, base } = this.current.walk;
      const found = cursor.next();
      this.isSearching = false;
      this.match = found ? target.item : undefined;
      this.place = (found ? target : base).place();
      if (found && this.warnsOfMore) this.current.start();
      else if (found && this.warnsOfTwins) this.current.lookOnce();
    }
    this.run.place = this.place ?? this.run.place;
    return this.match;
  }
}
