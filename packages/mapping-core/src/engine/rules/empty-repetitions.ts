import type { TracedInput } from '../../options.js';
import type { GroupPlan, LeafPlan } from '../../plan/plan.js';
import type { Place, RuleOutput } from '../output/emitter.js';
import type { MapperRun } from '../state/mapper-run.js';
import { sequence, type Step } from '../state/steps.js';

interface Value {
  text: string;
  place: Place | undefined;
  inputs: TracedInput[] | undefined;
}

/** What one leaf has given in the cycles so far. */
interface Held {
  value: Value;
  emptyBefore: number;
  emptyAfter: number;
  /** It has had two values, so it is a repetition, and nothing more is held. */
  isRepetition: boolean;
}

/**
 * In the cycles of a `False` group, an `@IF` often picks one node and gives empty text for the others. In X12 and
 * EDIFACT those would be repetitions, so an element that has only one value is written with just that.
 */
export class EmptyRepetitions implements RuleOutput {
  private readonly held = new Map<LeafPlan, Held>();
  private outer: RuleOutput;

  constructor(private readonly run: MapperRun) {
    this.outer = run.output;
  }

  around(cycles: Step): Step {
    const { run, held } = this;
    const begin = (): void => {
      this.outer = run.output;
      run.output = this;
    };
    const finish = (): void => {
      run.output = this.outer;
      const leaves = [...held].sort(([left], [right]) => left.id - right.id);
      for (const [leaf, { value, isRepetition }] of leaves) if (!isRepetition) this.write(leaf, value);
      held.clear();
    };
    return sequence([begin, cycles, finish]);
  }

  value(leaf: LeafPlan, text: string, place: Place | undefined, inputs: TracedInput[] | undefined): void {
    const value = { text, place, inputs };
    const held = this.held.get(leaf);
    if (!held) this.held.set(leaf, { value, emptyBefore: 0, emptyAfter: 0, isRepetition: false });
    else if (held.isRepetition) this.write(leaf, value);
    else if (text === '') held.emptyAfter++;
    else if (held.value.text === '') Object.assign(held, { value, emptyBefore: held.emptyAfter + 1, emptyAfter: 0 });
    else {
      held.isRepetition = true;
      const empty = { ...held.value, text: '' };
      for (let count = 0; count < held.emptyBefore; count++) this.write(leaf, empty);
      this.write(leaf, held.value);
      for (let count = 0; count < held.emptyAfter; count++) this.write(leaf, empty);
      this.write(leaf, value);
    }
  }

  open(group: GroupPlan, place: Place | undefined): void {
    this.outer.open(group, place);
  }

  close(group: GroupPlan): void {
    this.outer.close(group);
  }

  private write(leaf: LeafPlan, { text, place, inputs }: Value): void {
    this.outer.value(leaf, text, place, inputs);
  }
}
