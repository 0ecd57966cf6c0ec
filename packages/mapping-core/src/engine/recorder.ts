import type { TracedInput } from '../options.js';
import type { GroupPlan, Key, LeafPlan, RulePlan } from '../plan/plan.js';
import type { Place, RuleOutput } from './output.js';

const [OPEN, CLOSE] = [0, 1];

/** A rule's id with its text, `OPEN` or `CLOSE`; its place in the input; and what it read, when tracing. */
type Mark = [id: number, content: string | number, line?: number, column?: number, inputs?: TracedInput[]];

/** What one instance wrote. It is plain JSON. */
export type Recording = Mark[];

/** Holds an instance back until it is known whether, and where, it is written. */
export class Recorder implements RuleOutput {
  marks: Recording = [];

  value(leaf: LeafPlan, text: string, place: Place | undefined, inputs: TracedInput[] | undefined): void {
    const mark: Mark = [leaf.id, text, place?.line ?? 0, place?.column ?? 0];
    if (inputs) mark.push(inputs);
    this.marks.push(mark);
  }

  open(group: GroupPlan, place: Place | undefined): void {
    this.marks.push([group.id, OPEN, place?.line ?? 0, place?.column ?? 0]);
  }

  close(group: GroupPlan): void {
    this.marks.push([group.id, CLOSE]);
  }

  /** The first value that was written for a key, or empty text. */
  valueOf(key: Key): string {
    return String(this.marks.find(([id]) => key.some((leaf) => leaf.id === id))?.[1] ?? '');
  }
}

export function replay(recording: Recording, rules: readonly RulePlan[], output: RuleOutput): void {
  for (const [id, content, line, column, inputs] of recording) {
    const rule = rules[id];
    const place = line ? { line, column: column || undefined } : undefined;
    if (rule?.kind === 'leaf') output.value(rule, String(content), place, inputs);
    else if (rule && content === OPEN) output.open(rule, place);
    else if (rule) output.close(rule);
  }
}
