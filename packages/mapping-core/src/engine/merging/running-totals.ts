import type { Item } from '../../input/input-node.js';
import { Marks } from '../../numbers/marks.js';
import type { GroupPlan, LeafPlan } from '../../plan/plan.js';
import { outerTotals } from '../../plan/running-totals.js';
import { hasTotal, isJoin, type TotalTerm } from '../../plan/term.js';
import { KeyTable } from '../../spill/key-table.js';
import { packNumber, packText, Unpacker } from '../../spill/packing.js';
import type { Accumulator } from '../evaluating/accumulators.js';
import { TotalRun } from '../evaluating/totals.js';
import type { Place } from '../output/emitter.js';
import { evaluateLeaf, evaluateUnfiltered, filtered } from '../rules/leaves.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { NodePointer } from '../state/node-pointer.js';
import type { Gathering } from '../state/record-loops.js';
import { type Iteration, NO_POINTERS, type Scope } from '../state/scope.js';
import { branch, loop, sequence, type Step } from '../state/steps.js';
import { startOf } from '../walking/walk.js';
import { MergedNodes, type Merging, writingDistinct } from './merged-nodes.js';

// About how many bytes these take in the heap.
const [TALLY_BYTES, PART_BYTES, ADDED_TEXT_BYTES] = [200, 100, 120];
/** With fewer members for each key, adding up another thread's tallies costs as much as reading its records. */
const FEWEST_MEMBERS_SHARED = 8;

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

/** What some members of one merged node have added up to. */
interface Tally extends Place {
  key: string;
  keyMarks: string;
  /** For each total and each other leaf. There is none until a member has passed the leaf's filter. */
  parts: (Accumulator | Values | undefined)[];
}

/** Tells whether a merged node has yet to count the node that a pointer is on. Members that share it are neighbours. */
class Counted {
  private node: Item | undefined | null = null;
  private firstKey = '';
  private otherKeys: KeyTable | undefined;

  constructor(
    private readonly pointer: NodePointer,
    private readonly run: MapperRun,
  ) {}

  reset(): void {
    this.node = null;
  }

  isNewFor(key: string): boolean {
    const { item } = this.pointer;
    const node = typeof item === 'object' ? item : this.pointer.address();
    if (node === this.node)
      return key !== this.firstKey && (this.otherKeys ??= new KeyTable(this.run.context)).add(key);
    this.node = node;
    this.firstKey = key;
    this.otherKeys?.clear();
    return true;
  }
}

/**
 * Merges without keeping members: each adds to a tally under its key. When the tallies are many, they become notes of
 * their merged nodes, and new ones start.
 */
export class RunningTotals implements Merging {
  readonly nodes: MergedNodes;
  readonly scope: Scope;
  readonly collect: Step;
  readonly gathering: Gathering = {
    take: () => this.take(),
    add: (notes) => {
      this.flush();
      for (const [key, note, marks] of notes as [string, string, string][]) this.nodes.add(key, note, marks);
    },
  };
  private readonly run: MapperRun;
  private readonly tallies = new Map<string | undefined, Tally>();
  private tally: Tally = { key: '', keyMarks: '', parts: [], line: undefined, column: undefined };
  private weight = 0;
  private members = 0;
  private hasFlushed = false;
  private partCount = 0;
  /** The index of each leaf's first part. */
  private readonly partsOfLeaves = new Map<LeafPlan, number>();
  private readonly counted: Counted[] = [];
  private readonly totals = new Map<TotalTerm, () => string>();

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
    let tally = this.tallies.get(name);
    if (!tally) {
      const parts = new Array<undefined>(this.partCount).fill(undefined);
      tally = {
        key: nodes.packKey(),
        keyMarks: nodes.packMarks(),
        parts,
        line: run.place?.line,
        column: run.place?.column,
      };
      this.tallies.set(name, tally);
      this.weight += TALLY_BYTES + PART_BYTES * this.partCount + 2 * tally.key.length;
    }
    this.tally = tally;
    this.members++;
  }

  private compileAdding(leaf: LeafPlan, scope: Scope): Step {
    const { run } = this;
    this.partsOfLeaves.set(leaf, this.partCount);
    if (hasTotal(leaf.value)) {
      return filtered(leaf, scope, () =>
        sequence(outerTotals(leaf.value).map((term) => this.compileTotal(term, scope))),
      );
    }
    const at = this.partCount++;
    return evaluateLeaf(leaf, scope, (text) => {
      const values = (this.tally.parts[at] ??= new Values()) as Values;
      if (values.latest === text) return;
      values.latest = text;
      values.packed += packText(text) + packPlace(run.place) + packNumber(run.numbers.marks?.id ?? 0);
      this.weight += ADDED_TEXT_BYTES + 2 * text.length;
    });
  }

  private compileTotal(term: TotalTerm, scope: Scope): Step {
    const { run } = this;
    const { matches, operation } = term;
    const at = this.partCount++;
    const separator = (term.separator?.kind === 'constant' && term.separator.value) || '';
    const total = new TotalRun(term, scope);
    const record = matches && run.paths.recordOf(matches, scope.rule);
    const counted = matches && !isJoin(matches) && new Counted(startOf(matches.steps, scope.instance).base, run);
    if (counted) this.counted.push(counted);
    const holdsText = operation === 'JOIN' || operation === 'MIN' || operation === 'MAX';
    this.totals.set(term, () => {
      const whole = total.create(separator);
      for (const packed of this.partsAt(at)) whole.merge(packed);
      if (record) record.missed = true;
      return whole.result();
    });
    let part: Accumulator | undefined;
    let length = 0;
    return () => {
      run.rule = scope.rule;
      if (!part) {
        const own = (this.tally.parts[at] ??= total.create(separator)) as Accumulator;
        if (counted && !counted.isNewFor(this.tally.key)) return;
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
    for (const tally of this.tallies.values()) {
      yield [tally.key, packPlace(tally) + tally.parts.map((part) => packText(part?.pack())).join(''), tally.keyMarks];
    }
    this.tallies.clear();
    this.weight = this.members = 0;
  }

  private flush(): void {
    this.hasFlushed = true;
    for (const [key, note, marks] of this.notes()) this.nodes.add(key, note, marks);
  }

  private take(): [string, string, string][] | undefined {
    const isWorthwhile = !this.hasFlushed && this.members >= FEWEST_MEMBERS_SHARED * this.tallies.size;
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
