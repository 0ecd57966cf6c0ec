import type { TracedInput } from '../options.js';
import type { GroupPlan, Key, LeafPlan, RulePlan } from '../plan/plan.js';
import { packNumber, packText, type Unpacker } from '../spill/packing.js';
import type { Place, RuleOutput } from './output.js';

const [CLOSE, MOVE, TRACE] = [')', '@', '?'];
const [CLOSE_MARK, MOVE_MARK, TRACE_MARK] = [CLOSE.charCodeAt(0), MOVE.charCodeAt(0), TRACE.charCodeAt(0)];

/** Holds an instance back, as packed text, until it is known whether and where it is written. */
export class Recorder implements RuleOutput {
  /** Each mark is a rule's id, after the place in the input where that changes, and before a leaf's text. */
  recording = '';
  private place: Place | undefined;
  /** The values of the leaves that are part of a key. */
  private keyValues: { leaf: LeafPlan; text: string }[] = [];
  private readonly isKey: boolean[] = [];

  constructor(keys: readonly Key[]) {
    for (const { id } of keys.flat()) this.isKey[id] = true;
  }

  reset(): void {
    this.recording = '';
    this.place = undefined;
    this.keyValues = [];
  }

  value(leaf: LeafPlan, text: string, place: Place | undefined, inputs: TracedInput[] | undefined): void {
    if (this.isKey[leaf.id]) this.keyValues.push({ leaf, text });
    this.moveTo(place);
    this.recording += packNumber(leaf.id) + packText(text);
    if (inputs) this.recording += TRACE + packText(JSON.stringify(inputs));
  }

  open({ id }: GroupPlan, place: Place | undefined): void {
    this.moveTo(place);
    this.recording += packNumber(id);
  }

  close({ id }: GroupPlan): void {
    this.recording += packNumber(id) + CLOSE;
  }

  /** The first value that was written for a key, or empty text. */
  valueOf(key: Key): string {
    return this.keyValues.find(({ leaf }) => key.includes(leaf))?.text ?? '';
  }

  private moveTo(place: Place | undefined): void {
    if (place === this.place) return;
    this.place = place;
    this.recording += MOVE + packNumber(place?.line ?? 0) + packNumber(place?.column ?? 0);
  }
}

export function replay(recording: Unpacker, rules: readonly RulePlan[], output: RuleOutput): void {
  let place: Place | undefined;
  while (!recording.isDone) {
    if (recording.take(MOVE_MARK))
      place = { line: recording.number() || undefined, column: recording.number() || undefined };
    const rule = rules[recording.number()];
    if (rule?.kind === 'leaf') {
      const text = recording.text() ?? '';
      const inputs = recording.take(TRACE_MARK) ? (JSON.parse(recording.text() ?? '') as TracedInput[]) : undefined;
      output.value(rule, text, place, inputs);
    } else if (rule && recording.take(CLOSE_MARK)) output.close(rule);
    else if (rule) output.open(rule, place);
  }
}
