import { Marks } from '@transloom/stream-core/internal';
import type { Accumulator } from '../../numbers/accumulators.js';
import type { GroupPlan, LeafPlan } from '../../plan/plan.js';
import { outerTotals } from '../../plan/tallying.js';
import { hasTotal, isJoin, type TotalTerm } from '../../plan/term.js';
import { packNumber, packText, Unpacker } from '../../spill/packing.js';
import { TotalRun } from '../evaluating/totals.js';
import type { Place } from '../output/emitter.js';
import { evaluateLeaf, evaluateUnfiltered, filtered } from '../rules/leaves.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { Gathering } from '../state/record-loops.js';
import { type Iteration, NO_POINTERS, type Scope } from '../state/scope.js';
import { branch, loop, sequence, type Step } from '../state/steps.js';
import { CountedNodes } from './counted-nodes.js';
import { MergedNodes, type Merging, writingDistinct } from './merged-nodes.js';

// About how many bytes these take in the heap.
const [TALLY_BYTES, PART_BYTES, ADDED_TEXT_BYTES] = [200, 100, 120];
/** With fewer members for each key, adding up another thread's tallies costs as much as reading its records. */
const FEWEST_MEMBERS_SHARED = 4;
/** So many keys near the start of an input show that it will be so. */
const MOST_TALLIES_SHARED = 2000;

const packPlace = (place: Place | undefined): string => packNumber(place?.line ?? 0) + packNumber(place?.column ?? 0);
const unpackPlace = (from: Unpacker): Place => ({
  line: from.number() || undefined,
  column: from.number() || undefined,
});

/** The values of a leaf that has no total. Only a repeat of the latest is left out here. */
class Values {
  latest: string | undefined = undefined;
  packed = '';

  pack(): string {
    return this.packed;
  }
}

/** What some members of one merged node have in common. Keys and parts are apart from it, as each member needs only those. */
interface Tally extends Place {
  keyMarks: string;
}

/** A total, or another leaf, for each tally. There is none until a member has passed the leaf's filter. */
type Parts = (Accumulator | Values | undefined)[];

/**
 * Merges without keeping members: each adds to a tally under its key. When the tallies are many, they become notes of
 * their merged nodes, and new ones start.
 */
export class TallyMerging implements Merging {
  readonly nodes: MergedNodes;
  readonly scope: Scope;
  readonly collect: Step;
  readonly gathering: Gathering = {
    take: () => this.take(),
    repays: () => this.tallies.length < MOST_TALLIES_SHARED,
    add: (notes) => {
      this.flush();
      for (const [key, note, marks] of notes as [string, string, string][]) this.nodes.add(key, note, marks);
    },
  };
  private readonly run: MapperRun;
  private readonly tallies: Tally[] = [];
  private readonly keys: string[] = [];
  private readonly indexes = new Map<string | undefined, number>();
  /** The index of the present member's tally. */
  private present = 0;
  private weight = 0;
  private members = 0;
  private hasFlushed = false;
  private readonly parts: Parts[] = [];
  /** The index of each leaf's first part. */
  private readonly partsOfLeaves = new Map<LeafPlan, number>();
  private readonly counted: CountedNodes[] = [];
  private readonly totals = new Map<TotalTerm, () => Accumulator>();

  constructor(group: GroupPlan, { cursor, scope }: Iteration, outer: Scope) {
    const { run } = outer;
    const { mergeBy: keys = [] } = group;
    this.run = run;
    this.nodes = new MergedNodes(keys, run);
    const leaves = [...group.attributes, ...group.children].flatMap((rule) =>
      rule.kind === 'leaf' && !keys.includes(rule) ? rule : [],
    );
    const member = filtered(group, scope, () =>
      sequence([
        ...this.nodes.compileKeys(scope),
        () => this.findTally(),
        ...leaves.map((leaf) => this.compileAdding(leaf, { ...scope, rule: leaf })),
      ]),
    );
    const begin = (): void => this.counted.forEach((each) => each.reset());
    this.collect = sequence([begin, loop(run, cursor, member), () => this.flush()]);
    this.scope = { ...outer, exclusive: NO_POINTERS, totals: this.totals };
  }

  compileLeaf(leaf: LeafPlan): Step {
    const { run } = this;
    const part = this.partsOfLeaves.get(leaf) ?? 0;
    if (hasTotal(leaf.value)) {
      const write = evaluateUnfiltered(leaf, this.scope, (text) => run.write(leaf, text));
      return branch(() => this.partsAt(part).next().done !== true, write);
    }
    let values: Iterator<string, void>;
    let text: string | undefined;
    const cursor = {
      reset: () => (values = this.valuesAt(part)),
      next: () => (text = values.next().value ?? undefined) !== undefined,
    };
    return writingDistinct(leaf, run, (write) => loop(run, cursor, () => write(text ?? '')));
  }

  private findTally(): void {
    const { nodes, run } = this;
    if (this.weight > run.context.memoryBudget / 2) this.flush();
    const name = nodes.keyValues.length === 1 ? nodes.keyValues[0] : nodes.packKey();
    this.present = this.indexes.get(name) ?? this.addTally(name);
    this.members++;
  }

  private addTally(name: string | undefined): number {
    const { nodes, tallies, parts } = this;
    const { line, column } = this.run.place ?? {};
    const key = nodes.packKey();
    this.indexes.set(name, tallies.length);
    for (const each of parts) each.push(undefined);
    this.weight += TALLY_BYTES + PART_BYTES * parts.length + 2 * key.length;
    this.keys.push(key);
    return tallies.push({ keyMarks: nodes.packMarks(), line, column }) - 1;
  }

  private compileAdding(leaf: LeafPlan, scope: Scope): Step {
    const { run } = this;
    this.partsOfLeaves.set(leaf, this.parts.length);
    if (hasTotal(leaf.value)) {
      return filtered(leaf, scope, () =>
        sequence(outerTotals(leaf.value).map((term) => this.compileTotal(term, scope))),
      );
    }
    const parts: Parts = [];
    this.parts.push(parts);
    return evaluateLeaf(leaf, scope, (text) => {
      const values = (parts[this.present] ??= new Values()) as Values;
      if (values.latest === text) return;
      values.latest = text;
      values.packed += packText(text) + packPlace(run.place) + packNumber(run.numbers.marks?.id ?? 0);
      this.weight += ADDED_TEXT_BYTES + 2 * text.length;
    });
  }

  private compileTotal(term: TotalTerm, scope: Scope): Step {
    const { run } = this;
    const { matches, operation } = term;
    const parts: Parts = [];
    const at = this.parts.push(parts) - 1;
    const separator = (term.separator?.kind === 'constant' && term.separator.value) || '';
    const counted = matches && !isJoin(matches) ? new CountedNodes(run.context) : undefined;
    const total = new TotalRun(term, scope, counted);
    const record = matches && run.paths.recordOf(matches, scope.rule);
    if (counted) this.counted.push(counted);
    const holdsText = operation === 'JOIN' || operation === 'MIN' || operation === 'MAX';
    this.totals.set(term, () => {
      const whole = total.create(separator);
      for (const packed of this.partsAt(at)) whole.merge(packed);
      if (record) record.missed = true;
      return whole;
    });
    let part: Accumulator | undefined;
    let length = 0;
    return () => {
      run.rule = scope.rule;
      if (!part) {
        const own = (parts[this.present] ??= total.create(separator, run.context.memoryBudget)) as Accumulator;
        if (total.walk && counted?.takes(total.walk, this.keys[this.present] ?? '') === false) return;
        if (holdsText) length = own.result().length;
        total.begin((part = own), separator);
      }
      total.finish();
      if (holdsText && part.result().length > length) this.weight += ADDED_TEXT_BYTES + part.result().length - length;
      part = undefined;
      run.tick++;
    };
  }

  private *notes(): Generator<[key: string, note: string, marks: string], void> {
    for (const [at, tally] of this.tallies.entries()) {
      yield [
        this.keys[at] ?? '',
        packPlace(tally) + this.parts.map((each) => packText(each[at]?.pack())).join(''),
        tally.keyMarks,
      ];
    }
    for (const each of [this.tallies, this.keys, ...this.parts]) each.length = 0;
    this.indexes.clear();
    this.weight = this.members = 0;
  }

  private flush(): void {
    this.hasFlushed = true;
    for (const [key, note, marks] of this.notes()) this.nodes.add(key, note, marks);
  }

  private take(): [string, string, string][] | undefined {
    const isWorthwhile = !this.hasFlushed && this.members >= FEWEST_MEMBERS_SHARED * this.tallies.length;
    const notes = [...this.notes()];
    this.hasFlushed = false;
    return isWorthwhile ? notes : undefined;
  }

  /** One part of each note of the present merged node. The run's place is then that of the note's first member. */
  private *partsAt(at: number): Generator<string, void> {
    const { notes } = this.nodes;
    for (let index = 0; index < notes.length; index++) {
      const note = new Unpacker(notes.at(index) as string);
      const place = unpackPlace(note);
      if (index === 0) this.run.place = place;
      for (let before = 0; before < at; before++) note.text();
      const part = note.text();
      if (part !== undefined) yield part;
    }
  }

  private *valuesAt(at: number): Generator<string, void> {
    for (const part of this.partsAt(at)) {
      for (const values = new Unpacker(part); !values.isDone;) {
        const text = values.text() ?? '';
        this.run.place = unpackPlace(values);
        this.run.numbers.marks = Marks.withId(values.number());
        yield text;
      }
    }
  }
}
