import { quote } from '@transloom/stream-core';
import { type FieldDetails, readDetails } from '@transloom/syntax-swift/internal';
import type { Refuse } from './components.js';

/** Moves the values that belong to a field's details, such as the Iban of an F86, out of its components. */
export function takeDetails(details: FieldDetails, components: Map<string, string>): Map<string, string> | undefined {
  let taken: Map<string, string> | undefined;
  for (const [name, value] of components) {
    if (!details.names.includes(name)) continue;
    (taken ??= new Map()).set(name, value);
    components.delete(name);
  }
  return taken;
}

/** Fills in the components that the details make up. Those that were given stay. */
export function addComposed(
  details: FieldDetails,
  given: ReadonlyMap<string, string>,
  components: Map<string, string>,
): void {
  for (const [name, value] of Object.entries(details.compose(Object.fromEntries(given)))) {
    if (value && !components.has(name)) components.set(name, value);
  }
}

const squeezed = (text: string): string => text.replace(/\s/g, '');

/** Refuses details that a field's text would not give back, as they would be dropped unseen. */
export function checkDetails(
  details: FieldDetails,
  given: ReadonlyMap<string, string>,
  raw: string,
  refuse: Refuse,
): void {
  const read = readDetails(details, raw);
  for (const [name, value] of given) {
    const found = read[details.names.indexOf(name)] ?? '';
    if (squeezed(found) === squeezed(value)) continue;
    refuse(
      `${name} is ${quote(value)}, but the field ${quote(raw)} would be read with ${quote(found)} there. ` +
        'To write it from its parts, leave out Raw and the whole text, and give only parts that its form has room for.',
    );
  }
}
