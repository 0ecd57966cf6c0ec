import type { RunContext, TempFile } from '@transloom/stream-core';
import { Marks } from '@transloom/stream-core/internal';
import type { TracedInput } from '../../options.js';
import type { GroupPlan, Key, LeafPlan, RulePlan } from '../../plan/plan.js';
import { ByteReader, ByteWriter } from '../../spill/bytes.js';
import type { Place, RuleOutput } from '../output/emitter.js';

// Each step of a recording starts with a number: one of these, or else two for each rule, of which the second closes.
const [MOVE, TRACE, PART, FIRST_RULE] = [0, 1, 2, 3];
const PARTS_IN_BUDGET = 128;
const SHORTEST_PART = 1000;

/** The first value that an instance has written for a key. */
export interface KeyValue {
  text: string | undefined;
  marks: Marks | undefined;
}

/**
 * Holds an instance back, as bytes, until it is known whether and where it is written. A long one goes to disk in
 * parts, and its recording then only says where those are.
 */
export class Recorder implements RuleOutput {
  /** For each of the keys. */
  readonly keyValues: readonly KeyValue[];
  /** Holds the parts of long instances. */
  file: TempFile | undefined;
  private readonly steps = new ByteWriter();
  /** The offset and the length of each. */
  private readonly parts: number[] = [];
  private place: Place | undefined;
  /** By a leaf's id. */
  private readonly keysOfLeaves: (KeyValue[] | undefined)[] = [];
  private readonly longestPart: number;

  constructor(
    keys: readonly Key[],
    private readonly context: RunContext,
  ) {
    this.keyValues = keys.map((leaves) => {
      const value: KeyValue = { text: undefined, marks: undefined };
      for (const { id } of leaves) {
        while (this.keysOfLeaves.length <= id) this.keysOfLeaves.push(undefined);
        (this.keysOfLeaves[id] ??= []).push(value);
      }
      return value;
    });
    this.longestPart = SHORTEST_PART + context.memoryBudget / PARTS_IN_BUDGET;
  }

  reset(): void {
    this.steps.size = 0;
    this.place = undefined;
    for (const key of this.keyValues) key.text = key.marks = undefined;
  }

  /** The recording of the instance. It is empty if that wrote nothing. */
  finish(): ByteWriter {
    const { steps, parts } = this;
    if (parts.length === 0) return steps;
    this.endPart();
    for (const [index, number] of parts.splice(0).entries()) {
      if (index % 2 === 0) steps.number(PART);
      steps.number(number);
    }
    return steps;
  }

  value(leaf: LeafPlan, text: string, place: Place | undefined, inputs: TracedInput[] | undefined): void {
    const { steps, keysOfLeaves } = this;
    const keys = leaf.id < keysOfLeaves.length ? keysOfLeaves[leaf.id] : undefined;
    if (keys) {
      for (const key of keys) {
        if (key.text !== undefined) continue;
        key.text = text;
        key.marks = place?.marks;
      }
    }
    this.moveTo(place);
    if (inputs) {
      steps.number(TRACE);
      steps.text(JSON.stringify(inputs));
    }
    steps.number(FIRST_RULE + 2 * leaf.id);
    steps.text(text);
  }

  open({ id }: GroupPlan, place: Place | undefined): void {
    this.moveTo(place);
    this.steps.number(FIRST_RULE + 2 * id);
  }

  close({ id }: GroupPlan): void {
    this.steps.number(FIRST_RULE + 2 * id + 1);
  }

  /** Takes the next part that a recording has on disk, if there is one. */
  nextPart(recording: ByteReader): ByteReader | undefined {
    const { at } = recording;
    if (!this.file || at === recording.end) return undefined;
    if (recording.number() !== PART) {
      recording.at = at;
      return undefined;
    }
    const [offset, length] = [recording.number(), recording.number()];
    return new ByteReader().open(this.file.read(Buffer.allocUnsafe(length), offset), length);
  }

  /** Frees the parts of all recordings so far. */
  forget(): void {
    this.file?.close();
    this.file = undefined;
  }

  private endPart(): void {
    const { steps } = this;
    this.file ??= this.context.createTempFile();
    this.parts.push(this.file.write(steps.bytes.subarray(0, steps.size)), steps.size);
    steps.size = 0;
    this.place = undefined;
  }

  private moveTo(place: Place | undefined): void {
    const { steps } = this;
    if (steps.size > this.longestPart) this.endPart();
    if (place === this.place) return;
    this.place = place;
    steps.number(MOVE);
    steps.number(place?.line ?? 0);
    steps.number(place?.column ?? 0);
    steps.number(place?.marks?.id ?? 0);
  }
}

export function replay(recording: ByteReader, rules: readonly RulePlan[], output: RuleOutput): void {
  let place: Place | undefined;
  let inputs: TracedInput[] | undefined;
  while (recording.at < recording.end) {
    const step = recording.number();
    if (step === MOVE) {
      const line = recording.number() || undefined;
      place = { line, column: recording.number() || undefined, marks: Marks.withId(recording.number()) };
    } else if (step === TRACE) inputs = JSON.parse(recording.text()) as TracedInput[];
    else {
      const rule = rules[(step - FIRST_RULE) >>> 1] as RulePlan;
      if (rule.kind === 'leaf') output.value(rule, recording.text(), place, inputs);
      else if (((step - FIRST_RULE) & 1) === 0) output.open(rule, place);
      else output.close(rule);
      inputs = undefined;
    }
  }
}
