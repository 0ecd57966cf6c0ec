import type { Code, Qualifier } from '@transloom/dictionary-model';
import { groupBy } from '@transloom/stream-core/internal';
import { tagOf } from '../named-object.js';
import type { Codec } from '../values/codec.js';

/** What every key of the named form has. */
export interface Member {
  readonly key: string;
  /** The name of its node in the tree. */
  readonly name: string;
  /** Its value is an array. */
  readonly repeats: boolean;
  readonly required: boolean;
  /** Words for people. */
  readonly title: string | undefined;
  /** Left out, a plain value is text. */
  readonly codec: Codec | undefined;
}

/** The key of an element or a component. */
export interface Field extends Member {
  readonly position: number;
  /** What a composite holds. */
  readonly parts: Parts | undefined;
  /** The sibling whose value chooses the codec, as a date's format qualifier does. */
  readonly format: { readonly position: number; readonly codecs: ReadonlyMap<string, Codec> } | undefined;
  /** The dictionary does not say whether it has components. */
  readonly varies: boolean;
  /** It may have components that the dictionary does not list. */
  readonly isOpen: boolean;
  /** For OBX-5: what it is when a sibling names its data type. */
  readonly typedBy: { readonly position: number; readonly as: (type: string) => Field | undefined } | undefined;
  readonly codes: readonly Code[];
}

/** The keys of a segment or a composite. */
export interface Parts {
  /** What the names of its nodes start with: `SV1`, or `SV101_`. */
  readonly prefix: string;
  readonly fields: readonly Field[];
  readonly byName: ReadonlyMap<string, Field>;
  readonly byKey: ReadonlyMap<string, Field>;
}

/** The value that tells the repeats of a segment or loop apart, and the word for each of its codes. */
export interface Kinds {
  readonly element: number;
  readonly byCode: ReadonlyMap<string, string>;
}

/** The key of a segment (it has `parts`), a container (it has `shape`), or a plain value of another format. */
export interface Slot extends Member {
  /** Its place in the order of writing. */
  readonly index: number;
  /** The first index that may still come after it. */
  readonly rank: number;
  readonly max: number;
  /** Both are made when first asked for: few are ever used, and a loop may hold itself. */
  readonly parts: (() => Parts) | undefined;
  readonly shape: (() => Shape) | undefined;
  /** For each segment that may fill or open it, the qualifiers that it must have. */
  readonly triggers: readonly { id: string; qualifiers?: readonly Qualifier[] }[];
  readonly kinds: Kinds | undefined;
  /** An envelope, whose shape depends on what its header says. */
  readonly role: 'interchange' | 'group' | 'message' | undefined;
  readonly isAttribute: boolean;
  readonly namespace: string | undefined;
}

/** A slot, with what was left out filled in. */
export function slotOf(given: Pick<Slot, 'key' | 'name' | 'index'> & Partial<Slot>): Slot {
  const { key, name, index, repeats = false, required = false, triggers = [], isAttribute = false } = given;
  const { rank = index, max = repeats ? Infinity : 1, title, codec, parts, shape, kinds, role, namespace } = given;
  // One literal gives all slots one hidden class.
  const member = { key, name, repeats, required, title, codec };
  return { ...member, index, rank, max, parts, shape, triggers, kinds, role, isAttribute, namespace };
}

/** The keys of a container: a document, an envelope, a message, a loop or a record. */
export class Shape {
  readonly byKey: ReadonlyMap<string, Slot>;
  /** By `tagOf`. Attributes have an `@` before it. */
  readonly byName: ReadonlyMap<string, Slot[]>;
  /** The keys of its repeating containers, which are there even when they are empty. */
  readonly lists: readonly string[];

  constructor(
    readonly slots: readonly Slot[],
    /** Attributes that say nothing, such as those that mark the segments of an IDoc. */
    readonly markers: readonly string[] = [],
  ) {
    this.byKey = new Map(slots.map((slot) => [slot.key, slot]));
    this.byName = groupBy(slots, (slot) => (slot.isAttribute ? `@${tagOf(slot)}` : tagOf(slot)));
    this.lists = slots.filter(({ repeats, shape }) => repeats && shape).map(({ key }) => key);
  }
}

/** The shape of a container that no dictionary describes. */
export const UNKNOWN_SHAPE = new Shape([]);

/** A function that does its work once. */
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
