import {
  isNamedObject,
  type MessageIdentity,
  type NamedObject,
  type NamedTarget,
  type Shape,
  singularOf,
  type Slot,
} from '@transloom/syntax-named';
import { add, ObjectBuilder, withLists } from './objects.js';
import type { RecordPath } from './path.js';

// An ancestor may see millions of other children. It keeps at least the first and the last this many of each key.
const KEPT_AT_EACH_END = 100;
const MOST_TYPES_NAMED = 10;
/** The step of an envelope, inside which the path has yet to start. */
const ENVELOPE = -1;
/** The step of an object inside which the path cannot go on. */
const ASIDE = -2;
const ENVELOPE_KEYS = ['interchange', 'group', 'message'];

type Ancestors = Readonly<Record<string, NamedObject>>;

/** An open object that is no record. */
interface Ancestor {
  key: string;
  repeats: boolean;
  role: Slot['role'];
  /** The `$kind` of a level that may hold others of its key. */
  level: string | undefined;
  shape: Shape;
  object: NamedObject;
  /** The index of the step that is looked for inside it. */
  step: number;
  /** The object where that step began has no such key, so it is looked for at every depth. */
  isDeep: boolean;
  /** It is left out of its parent: it holds a record, or it is an envelope or a message. */
  isDropped: boolean;
  /** It and those around it as they are now. A record must not see what comes after it. */
  snapshot: Ancestors | undefined;
  /** The keys of the lists that have lost their middle. */
  shortened: Set<string> | undefined;
}

/** What a picker tells of. */
export interface PickerHandler {
  onRecord(record: NamedObject): void;
  /** A list of an ancestor that has lost its middle is being read. */
  onShortenedList(key: string): void;
}

/** Picks the objects that a path names out of the named form, and keeps little else. */
export class RecordPicker implements NamedTarget {
  /** Some of the types of the messages that came. */
  readonly types = new Set<string>();
  private readonly ancestors: Ancestor[] = [];
  private top: Ancestor | undefined;
  private readonly record = new ObjectBuilder((object) => this.emit(object));

  constructor(
    private readonly path: RecordPath,
    private readonly hasEnvelopes: boolean,
    private readonly handler: PickerHandler,
  ) {}

  open(
    key: string,
    repeats: boolean,
    shape: Shape,
    slot: Slot | undefined,
    kind?: string,
    message?: MessageIdentity,
  ): boolean {
    if (this.record.isOpen) return this.record.open(key, repeats);
    if (message && this.types.size < MOST_TYPES_NAMED) this.types.add(message.type);
    if (message && !this.path.picks(message)) return false;
    const step = message ? 0 : this.stepInside(key, kind);
    if (this.top && step >= this.path.steps.length) return this.record.open(key, repeats);
    const level = slot && isLevel(slot) ? kind : undefined;
    const isDeep = step === this.top?.step ? this.top.isDeep : !shape.byKey.has(this.path.steps[step]?.key ?? '');
    this.top = {
      key,
      repeats,
      role: slot?.role,
      level,
      shape,
      object: {},
      step,
      isDeep,
      isDropped: slot?.role !== undefined,
      snapshot: undefined,
      shortened: undefined,
    };
    this.ancestors.push(this.top);
    return true;
  }

  put(key: string, repeats: boolean, value: unknown): void {
    if (this.record.isOpen) this.record.put(key, repeats, value);
    else if (isNamedObject(value) && key !== '$sent' && this.stepInside(key, value.$kind) >= this.path.steps.length)
      this.emit(value);
    else if (key !== '$order') this.keep(key, repeats, value);
  }

  close(shape: Shape): void {
    if (this.record.isOpen) {
      this.record.close(shape);
      return;
    }
    const closed = this.ancestors.pop();
    this.top = this.ancestors.at(-1);
    if (closed && !closed.isDropped)
      this.keep(closed.key, closed.repeats, this.watched(withLists(closed.object, shape), closed));
  }

  /** How far the path has come inside a child of the open object. Without steps, each child of the root is a record. */
  private stepInside(key: string, kind: unknown): number {
    const { top } = this;
    if (!top) return this.hasEnvelopes ? ENVELOPE : 0;
    if (top.step < 0) return top.step;
    const wanted = this.path.steps[top.step];
    if (!wanted) return top.step + 1;
    if (wanted.key !== key) return top.isDeep ? top.step : ASIDE;
    // A level of another kind may hold the wanted one.
    if (wanted.kind === undefined || wanted.kind === kind) return top.step + 1;
    return top.shape.byKey.get(key)?.shape?.().byKey.has(key) ? top.step : ASIDE;
  }

  private keep(key: string, repeats: boolean, value: unknown): void {
    const { top } = this;
    if (!top) return;
    top.snapshot = undefined;
    add(top.object, key, repeats, value);
    const list = top.object[key];
    if (!Array.isArray(list) || list.length <= 3 * KEPT_AT_EACH_END) return;
    list.splice(KEPT_AT_EACH_END, KEPT_AT_EACH_END);
    (top.shortened ??= new Set()).add(key);
  }

  private copyOf(ancestor: Ancestor): NamedObject {
    const { object, shape } = ancestor;
    const copy: NamedObject = {};
    for (const key in object) copy[key] = Array.isArray(object[key]) ? object[key].slice() : object[key];
    return this.watched(withLists(copy, shape), ancestor);
  }

  /** Most programs never look at such a list, so only reading it is worth a warning. */
  private watched(object: NamedObject, { shortened }: Ancestor): NamedObject {
    for (const key of shortened ?? []) {
      const list = object[key];
      const get = (): unknown => {
        this.handler.onShortenedList(key);
        return list;
      };
      Object.defineProperty(object, key, { get });
    }
    return object;
  }

  private emit(record: NamedObject): void {
    let value: Ancestors = {};
    for (const ancestor of this.ancestors) {
      ancestor.isDropped = true;
      if (!ancestor.snapshot) {
        const copy = this.copyOf(ancestor);
        const { level } = ancestor;
        const key = ancestorKey(ancestor, this.hasEnvelopes);
        ancestor.snapshot = { ...(level !== undefined && { [level]: copy }), ...value, [key]: copy };
      }
      value = ancestor.snapshot;
    }
    this.handler.onRecord(Object.defineProperty(record, '$ancestors', { value }));
  }
}

/** Whether a loop holds itself, as the HL of an 856 does. Then `$ancestors` has it under its `$kind` too. */
export function isLevel({ key, kinds, shape }: Slot): boolean {
  return kinds !== undefined && shape?.().byKey.has(key) === true;
}

/**
 * The key of an object in `$ancestors`: `claim` for one of `claims`. A loop that would hide an envelope, or the document of a
 * format without any, gets a longer one, such as `messageLoop`.
 */
export function ancestorKey(
  { key, repeats, role }: Pick<Slot, 'key' | 'repeats' | 'role'>,
  hasEnvelopes: boolean,
): string {
  if (key === '') return 'document';
  const single = repeats ? singularOf(key) : key;
  const isTaken = hasEnvelopes ? ENVELOPE_KEYS.includes(single) : single === 'document';
  return isTaken && !role ? `${single}Loop` : single;
}
