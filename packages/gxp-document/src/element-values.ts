import type { Source } from '@transloom/mapping-core';
import type { Namespace } from '@transloom/stream-core';
import type { ParsedElement, Place } from './xml-element.js';

/** The elements at the end of a path such as `Variables/Variable`. */
export function findAll(start: ParsedElement | undefined, path: string): ParsedElement[] {
  let found = start ? [start] : [];
  for (const name of path.split('/')) found = found.flatMap(({ children }) => children.filter((c) => c.name === name));
  return found;
}

export function find(start: ParsedElement | undefined, path: string): ParsedElement | undefined {
  return findAll(start, path)[0];
}

export function valueOf(element: ParsedElement, attribute: string): string {
  return element.attributes.get(attribute) ?? '';
}

export function placeOfValue(element: ParsedElement, attribute: string): Place {
  return element.attributePlaces.get(attribute)?.value ?? element.place;
}

/** Those of the named attributes that have a value. The layout check has made sure that each fits its type. */
export function pick<Target>({ attributes }: ParsedElement, ...names: (keyof Target & string)[]): Partial<Target> {
  const entries = names.filter((name) => attributes.has(name)).map((name) => [name, attributes.get(name)]);
  return Object.fromEntries(entries) as Partial<Target>;
}

/** An object without its undefined properties and empty lists, so that it is the same after a trip through JSON. */
export function withoutBlanks<Value extends object>(value: Value): Value {
  const entries = Object.entries(value) as [string, unknown][];
  return Object.fromEntries(
    entries.filter(([, item]) => item !== undefined && !(Array.isArray(item) && item.length === 0)),
  ) as Value;
}

/** Where an element and its values stand. `renamed` gives the property of an attribute that is named otherwise. */
export function sourceOf(element: ParsedElement, renamed: Record<string, string> = {}): Source {
  const places = [...element.attributes.keys()].map((name) => [renamed[name] ?? name, placeOfValue(element, name)]);
  return withoutBlanks({
    file: element.file,
    ...element.place,
    properties: Object.fromEntries(places) as Source['properties'],
  });
}

export function readNamespace(element: ParsedElement): Namespace {
  return { prefix: valueOf(element, 'prefix'), uri: valueOf(element, 'uri') };
}
