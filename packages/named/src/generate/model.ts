import type { Code } from '@transloom/dictionary-model';
import { groupBy, remembered } from '@transloom/stream-core/internal';
import type { Field, Member, Parts, Shape, Slot } from '@transloom/syntax-named';
import { slotsBelow } from '../records/path.js';

/** What one value is. `varies` is OBX-5 and the like, and `message` any message of the dictionary. */
export type ValueType = 'text' | 'number' | 'date' | 'varies' | 'message' | Definition;

/** One key of an object, over all the layouts that share its type. */
export interface Property {
  key: string;
  doc: string;
  required: boolean;
  /** More than one where layouts disagree. */
  forms: { repeats: boolean; type: ValueType }[];
}

/** The type of an object. */
export interface Definition {
  /** An identifier that no other has. */
  name: string;
  /** The values of its `$kind`. */
  kinds: readonly string[];
  properties: Property[];
  /** It may hold HL7's Z segments. */
  hasSiteSegments: boolean;
}

const MOST_CODES = 10;

const isSlot = (member: Member): member is Slot => 'index' in member;
const isField = (member: Member): member is Field => 'position' in member;
const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];
const capitalised = (key: string): string => key.charAt(0).toUpperCase() + key.slice(1);

function codesDoc(codes: readonly Code[]): string {
  if (codes.length === 0) return '';
  const listed = codes
    .slice(0, MOST_CODES)
    .map(({ value, description }) => (description ? `${value} (${description})` : value));
  return ` Codes: ${listed.join(', ')}${codes.length > MOST_CODES ? ' and more' : ''}.`;
}

/** A component goes by its position alone, so that the uses of one composite share a type. */
const placeOf = (member: Member): string =>
  isField(member) && member.name.includes('_') ? `component ${member.position}` : member.name;

function docOf(members: readonly Member[]): string {
  const last = members.at(-1);
  const names = distinct(members.map(placeOf)).join(', ');
  const field = last && isField(last) ? last : undefined;
  const expected = field?.format
    ? 'ISO text, if its format qualifier names a date or time'
    : last?.codec?.kind === 'date' && last.codec.expected;
  return `${last?.title ? `${last.title.replace(/\.$/, '')} (${names})` : names}${expected ? `: ${expected}` : ''}.${codesDoc(field?.codes ?? [])}`;
}

/** Makes the types of shapes. Those of several layouts merge into one, and equal ones are shared. */
export class Definitions {
  readonly all: Definition[] = [];
  private readonly numbers = new Map<object, number>();
  private readonly bySource = new Map<string, Definition>();
  private readonly byContent = new Map<string, Definition>();
  private readonly namesakes = new Map<string, number>();
  private readonly underWay = new Set<Definition>();
  /** Those that something inside them refers to, so that no equal one can take their place. */
  private readonly recursive = new Set<Definition>();

  /** For each HL7 tag, its keys in every version. */
  private readonly pooled = new Map<string, Set<Parts>>();

  /** Gives each segment of these shapes one type for all its versions. HL7 has too many to tell apart by message. */
  pool(shapes: readonly Shape[]): void {
    for (const { name, parts } of slotsBelow(shapes))
      if (parts) remembered(this.pooled, name, () => new Set()).add(parts());
  }

  /** The type of the objects that some slots hold. `owner` starts its name. */
  ofSlots(slots: readonly Slot[], owner: string): Definition {
    const kinds = distinct(slots.flatMap((slot) => [...(slot.kinds?.byCode.values() ?? [])]));
    const shapes = slots.flatMap((slot) => slot.shape?.() ?? []);
    const [first] = slots;
    if (shapes.length > 0) return this.ofShapes(shapes, owner, capitalised(first?.key ?? ''), kinds);
    const own = slots.flatMap((slot) => slot.parts?.() ?? []);
    const pooled = this.pooled.get(first?.name ?? '');
    return this.ofParts(pooled && own.every((parts) => pooled.has(parts)) ? [...pooled] : own, kinds);
  }

  ofShapes(given: readonly Shape[], owner: string, name = '', kinds: readonly string[] = []): Definition {
    const shapes = distinct(given);
    const lists = shapes.map(({ slots }) => slots);
    return this.define(shapes, lists, owner, owner + name, kinds);
  }

  private ofParts(given: readonly Parts[], kinds: readonly string[]): Definition {
    const parts = distinct(given);
    const lists = parts.map(({ fields }) => fields);
    return this.define(parts, lists, '', parts[0]?.prefix.replace(/_$/, '') ?? '', kinds);
  }

  private define(
    sources: readonly object[],
    lists: readonly (readonly Member[])[],
    owner: string,
    name: string,
    kinds: readonly string[],
  ): Definition {
    const numbers = sources.map((each) => remembered(this.numbers, each, () => this.numbers.size));
    const source = `${numbers.join()} ${kinds.join()}`;
    const known = this.bySource.get(source);
    if (known) {
      if (this.underWay.has(known)) this.recursive.add(known);
      return known;
    }
    const hasSiteSegments = owner.startsWith('Hl7');
    const definition: Definition = { name: this.freeName(name), kinds, properties: [], hasSiteSegments };
    this.bySource.set(source, definition);
    this.underWay.add(definition);
    for (const [key, members] of groupBy(lists.flat(), ({ key }) => key)) {
      const isAlwaysThere = (member: Member): boolean =>
        member.required || (member.repeats && isSlot(member) && member.shape !== undefined);
      const required = members.length === lists.length && members.every(isAlwaysThere);
      definition.properties.push({ key, doc: docOf(members), required, forms: this.formsOf(members, owner) });
    }
    this.underWay.delete(definition);
    const content = JSON.stringify([kinds, definition.properties], (key, value: unknown) =>
      key === 'type' && typeof value === 'object' ? (value as Definition).name : value,
    );
    const shared = (this.recursive.has(definition) ? undefined : this.byContent.get(content)) ?? definition;
    if (shared === definition) this.all.push(definition);
    this.byContent.set(content, shared);
    this.bySource.set(source, shared);
    return shared;
  }

  private formsOf(all: readonly Member[], owner: string): Property['forms'] {
    return [false, true].flatMap((repeats) => {
      const members = all.filter((member) => member.repeats === repeats);
      const slots = members.filter(isSlot);
      const composites = members.filter(isField).flatMap(({ parts }) => parts ?? []);
      const groups = [
        slots.filter(({ shape, role }) => shape && role !== 'message'),
        slots.filter(({ parts }) => parts),
      ];
      const types: ValueType[] = [
        ...distinct(members.flatMap(plainTypeOf)),
        ...groups.filter(({ length }) => length > 0).map((group) => this.ofSlots(group, owner)),
        ...(composites.length > 0 ? [this.ofParts(composites, [])] : []),
      ];
      return types.map((type) => ({ repeats, type }));
    });
  }

  private freeName(wanted: string): string {
    // An underscore and a capital first keep it apart from TypeScript's own names, and from `Records` and `N`.
    const base = `${wanted.replace(/[^A-Za-z\d]/g, '').replace(/^(?![A-Z])/, 'T')}_`;
    const count = (this.namesakes.get(base) ?? 0) + 1;
    this.namesakes.set(base, count);
    return base + String(count);
  }
}

function plainTypeOf(member: Member): ValueType[] {
  if (isSlot(member) && member.role === 'message') return ['message'];
  if (isSlot(member) ? (member.shape ?? member.parts) : isField(member) && member.parts) return [];
  if (isField(member) && (member.varies || member.format)) return [member.varies ? 'varies' : 'date'];
  return [member.codec?.kind ?? 'text'];
}
