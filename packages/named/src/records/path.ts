import { didYouMean, quote } from '@transloom/stream-core';
import { EdiForm, type Form, type MessageIdentity, type Shape, type Slot, typesOf } from '@transloom/syntax-named';
import { errors } from '../errors.js';

/**
 * The ways from a shape to the objects that one step of a path names: its own key of that name, or else the outermost
 * ones below it.
 */
export function routesTo(shape: Shape, key: string): Slot[][] {
  const own = shape.byKey.get(key);
  return (own ? [[own]] : routesBelow(shape, key, [])).filter((route) => route.at(-1)?.shape ?? route.at(-1)?.parts);
}

function routesBelow(shape: Shape, key: string, passed: readonly Shape[]): Slot[][] {
  if (passed.includes(shape)) return [];
  return shape.slots.flatMap((slot) => {
    if (slot.key === key) return [[slot]];
    return slot.shape ? routesBelow(slot.shape(), key, [...passed, shape]).map((route) => [slot, ...route]) : [];
  });
}

/** The slots of some shapes and of all those below them, outermost first. */
export function slotsBelow(shapes: readonly Shape[]): Slot[] {
  const seen = new Set(shapes);
  // The set grows while it is walked.
  for (const { slots } of seen) for (const { shape } of slots) if (shape) seen.add(shape());
  return [...seen].flatMap(({ slots }) => slots);
}

/** The keys of some slots, each once. */
export const keysOf = (slots: readonly Slot[]): string[] => [...new Set(slots.map(({ key }) => key))];

/** One key of a path. `levels[item]` also asks for a `$kind`. */
export interface Step {
  key: string;
  kind: string | undefined;
}

/** What `readNamed` picks: for EDI a type and then keys, as in `850/lines`, and for other formats only keys. */
export class RecordPath {
  /** Left out or `*`, any. */
  readonly type: string | undefined;
  readonly steps: readonly Step[];

  constructor(
    readonly text: string | undefined,
    form: Form,
  ) {
    const steps = text?.split('/') ?? [];
    const type = form instanceof EdiForm ? steps.shift() : undefined;
    this.type = type === '*' ? undefined : type;
    this.steps = steps.map((step) => {
      const [, key = step, kind] = /^(.*)\[(\w+)\]$/.exec(step) ?? [];
      return { key, kind };
    });
    if (!(form instanceof EdiForm)) this.checkSteps([form.root]);
    else if (this.type !== undefined) this.checkType(form, this.type);
  }

  picks({ type, layout }: MessageIdentity): boolean {
    if (this.type === undefined || this.type === type) return true;
    // An HL7 event is not picked by the name of another whose layout it shares.
    return layout?.set.standard !== 'hl7' ? this.type === layout?.set.id : type.startsWith(`${this.type}_`);
  }

  private checkType(form: EdiForm, type: string): void {
    const all = form.dictionary.transactionSets;
    const sets = all.filter((set) => typesOf(set).some((name) => name === type || name.startsWith(`${type}_`)));
    if (sets.length === 0 && !all.some(({ id }) => id === '*')) {
      const hint = /^MT\d{3}$/.test(type)
        ? ` For SWIFT, set the option "dictionary" to await loadDictionary('standard:${type}'), and start the path with a key, such as "message".`
        : didYouMean(type, all.flatMap(typesOf)) || ' A path starts with a type, as in "850/lines".';
      throw errors.error('NAMED_BAD_PATH', `The dictionary has no type ${quote(type)}.${hint}`);
    }
    // One layout that has the keys is enough, and spares loading the others.
    if (this.steps.length === 0 || sets.some((set) => this.problem([form.shapeOf(set)]) === undefined)) return;
    if (sets.length > 0) this.checkSteps(sets.map((set) => form.shapeOf(set)));
  }

  /** What is wrong with the first step that leads nowhere from these shapes. */
  private problem(start: Shape[]): string | undefined {
    let shapes = start;
    for (const { key, kind } of this.steps) {
      const ends = shapes.flatMap((shape) => routesTo(shape, key)).flatMap((route) => route.slice(-1));
      if (ends.length === 0) {
        const below = slotsBelow(shapes);
        const loops = keysOf(below.filter(({ shape }) => shape));
        const near = didYouMean(key, keysOf(below.filter(({ shape, parts }) => shape ?? parts)));
        return `${quote(key)}, which is no key of a loop or segment there.${near || ` Loops: ${loops.join(', ') || 'none'}.`}`;
      }
      const kinds = ends.flatMap((slot) => [...(slot.kinds?.byCode.values() ?? [])]);
      if (kind !== undefined && !kinds.includes(kind))
        return `${quote(kind)}, which is no kind of ${key}.${didYouMean(kind, kinds)}`;
      shapes = ends.flatMap((slot) => slot.shape?.() ?? []);
    }
    return undefined;
  }

  private checkSteps(start: Shape[]): void {
    const problem = this.problem(start);
    if (problem !== undefined)
      throw errors.error('NAMED_BAD_PATH', `The path ${quote(this.text ?? '')} has ${problem}`);
  }
}
