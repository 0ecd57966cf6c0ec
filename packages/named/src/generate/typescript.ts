import type { Dictionary } from '@transloom/dictionary-model';
import { remembered } from '@transloom/stream-core/internal';
import type { Shape, Slot } from '@transloom/syntax-named';
import { ancestorKey, isLevel } from '../records/picker.js';
import { type DocumentType, documentTypes } from './documents.js';
import { type Definition, Definitions, type Property, type ValueType } from './model.js';
import { pathsOf, type Route } from './paths.js';

const PLAIN = { text: 'string', date: 'string', number: 'N', varies: 'Varies<N>', message: 'unknown' };
const PREAMBLE = `// Written by "transloom types". N is the type of numbers: string, number or Decimal.

/** A value whose type the message gives, as OBX-2 does for OBX-5. */
export type Varies<N> = string | N | { [key: string]: Varies<N> | undefined };
`;

/** A dictionary's words can neither end the comment nor start a tag in it. */
const comment = (text: string, indent: string): string =>
  `${indent}/** ${text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replaceAll('@', '\\@')} */\n`;
const literal = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
const propertyName = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : literal(key));
const union = (types: readonly string[]): string => [...new Set(types)].join(' | ');
const typeOf = (type: ValueType): string => (typeof type === 'string' ? PLAIN[type] : `${type.name}<N>`);

function propertyOf({ key, doc, required, forms }: Property): string {
  const type = union(forms.map(({ repeats, type }) => typeOf(type) + (repeats ? '[]' : '')));
  return `${comment(doc, '  ')}  ${propertyName(key)}${required ? '' : '?'}: ${type};\n`;
}

/** Writes the types of some dictionaries. Long types that come often are written once, as aliases. */
class TypeWriter {
  private readonly definitions = new Definitions();
  private readonly aliases = new Map<string, string>();
  private readonly records = new Map<string, { doc: string; types: string[] }>();

  add({ standard, owner, root, interchanges, messages }: DocumentType): void {
    const { definitions } = this;
    if (!standard) {
      this.addPaths('', [root], owner, [], (type) => `document: ${type}`);
      this.addRecord('', 'The whole document.', typeOf(definitions.ofShapes([root], owner)));
      return;
    }
    if (standard === 'hl7') definitions.pool(messages.flatMap(({ shapes }) => shapes));
    const groups = interchanges.flatMap(({ byKey }) => byKey.get('groups')?.shape?.() ?? []);
    const envelope = (key: string, shapes: Shape[], later: string): string[] =>
      shapes.length > 0 ? [`${key}: ${this.before(definitions.ofShapes(shapes, owner, key), shapes, [later])}`] : [];
    const around = [
      ...(standard === 'hl7' ? envelope('document', [root], 'messages') : []),
      ...envelope('interchange', interchanges, 'groups'),
      ...envelope('group', groups, 'messages'),
    ];
    const envelopes = this.alias('Envelopes', `{ ${around.join('; ')} }`);
    for (const { name, values, title, owner, shapes } of messages) {
      const notes = `{ $type: ${union(values.map(literal))}; $version: string }`;
      const type = typeOf(definitions.ofShapes(shapes, owner));
      this.addRecord(name, title, `${type} & ${notes} & { readonly $ancestors: ${envelopes} }`);
      this.addPaths(`${name}/`, shapes, owner, [envelopes], (type) => `message: ${type} & MessageNotes`);
    }
  }

  text(wrap: (records: string) => string): string {
    const interfaces = this.definitions.all.map((definition) => this.interfaceOf(definition));
    const aliases = [...this.aliases].map(([type, name]) => `export type ${name} = ${type};\n`);
    const records = [...this.records].map(
      ([path, { doc, types }]) => `${comment(doc, '  ')}  ${literal(path)}: ${union(types)};\n`,
    );
    const notes = 'export interface MessageNotes {\n  $type: string;\n  $version: string;\n}\n';
    return [PREAMBLE, wrap(records.join('')), notes, ...interfaces, aliases.join('')].join('\n');
  }

  private addPaths(
    prefix: string,
    shapes: Shape[],
    owner: string,
    outer: string[],
    top: (type: string) => string,
  ): void {
    for (const [path, routes] of pathsOf(shapes)) {
      const ends = routes.flatMap(({ slots }) => slots.slice(-1));
      const whole = this.definitions.ofShapes(shapes, owner);
      const first = top(
        this.before(
          whole,
          shapes,
          routes.flatMap(({ slots }) => slots[0]?.key ?? []),
        ),
      );
      const ancestors = [
        ...outer,
        `{ ${[first, ...this.loopsAround(routes, owner, outer.length > 0)].join('; ')} }`,
      ].join(' & ');
      const type = `${typeOf(this.definitions.ofSlots(ends, owner))} & { readonly $ancestors: ${ancestors} }`;
      const doc = `${ends.at(-1)?.title ?? path} (${ends.at(-1)?.name ?? ''}).`;
      this.addRecord(prefix + path, doc, type);
      if (path.includes('/') || !ends.some(isLevel)) continue;
      const level = this.definitions.ofSlots(ends, owner);
      const around = `{ readonly $ancestors: Partial<Record<${union(level.kinds.map(literal))}, ${typeOf(level)}>> }`;
      for (const kind of level.kinds)
        this.addRecord(
          `${prefix}${path}[${kind}]`,
          doc,
          this.alias('Level', `${type} & ${this.alias('Levels', around)}`),
        );
    }
  }

  private loopsAround(routes: readonly Route[], owner: string, hasEnvelopes: boolean): string[] {
    const byKey = new Map<string, { slots: Slot[]; next: string[]; routes: Set<Route> }>();
    for (const route of routes) {
      for (const [index, slot] of route.slots.slice(0, -1).entries()) {
        const key = ancestorKey(slot, hasEnvelopes);
        const entry = remembered(byKey, key, () => ({ slots: [], next: [], routes: new Set<Route>() }));
        entry.slots.push(slot);
        entry.next.push(route.slots[index + 1]?.key ?? '');
        entry.routes.add(route);
      }
    }
    return [...byKey].map(([key, { slots, next, routes: passing }]) => {
      const shapes = slots.flatMap((slot) => slot.shape?.() ?? []);
      const type = this.before(this.definitions.ofSlots(slots, owner), shapes, next);
      return `${propertyName(key)}${passing.size < routes.length ? '?' : ''}: ${type}`;
    });
  }

  /** An ancestor, without the keys that cannot have come before its records. */
  private before(definition: Definition, shapes: readonly Shape[], next: readonly string[]): string {
    const earlier = new Set(
      shapes.flatMap(({ slots, byKey }) => {
        const last = Math.max(...next.map((key) => byKey.get(key)?.index ?? -1));
        return slots.filter(({ key, rank }) => rank <= last && !next.includes(key)).map(({ key }) => key);
      }),
    );
    const later = definition.properties.map(({ key }) => key).filter((key) => !earlier.has(key));
    return this.alias('Ancestor', `Omit<${typeOf(definition)}, ${union(later.map(literal)) || 'never'}>`);
  }

  private addRecord(path: string, doc: string, type: string): void {
    this.records.set(path, { doc, types: [...(this.records.get(path)?.types ?? []), type] });
  }

  private alias(word: string, type: string): string {
    return remembered(this.aliases, type, () => `${word}${this.aliases.size + 1}${word === 'Kind' ? '' : '<N>'}`);
  }

  private interfaceOf({ name, kinds, properties, hasSiteSegments }: Definition): string {
    const kind =
      kinds.length > 0
        ? `  /** What its qualifier means. */\n  $kind?: ${this.alias('Kind', union(kinds.map(literal)))};\n`
        : '';
    const site = hasSiteSegments ? '  [tag: `Z${string}`]: Varies<N>[] | undefined;\n' : '';
    return `export interface ${name}<N> {\n${kind}${properties.map(propertyOf).join('')}${site}}\n`;
  }
}

/**
 * TypeScript for the named form of some dictionaries. It exports `Records`, which has the type of each path. With
 * `into`, it adds the paths to the `StandardRecords` of that module instead.
 */
export function generateTypes(dictionaries: readonly Dictionary[], { into }: { into?: string } = {}): string {
  const writer = new TypeWriter();
  for (const document of dictionaries.flatMap(documentTypes)) writer.add(document);
  return writer.text((records) =>
    into === undefined
      ? `/** What readNamed gives for each path. */\nexport interface Records<N = string> {\n${records}}\n`
      : `declare module ${literal(into)} {\ninterface StandardRecords<N> {\n${records}}\n}\n`,
  );
}
