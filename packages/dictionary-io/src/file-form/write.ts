import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { XmlOutput } from '../xml/serialize.js';
import { EMPTY_LISTS, type Item, type Shape } from './shape.js';

function unsavable(path: string, reason: string): Error {
  return errors.error('DICTIONARY_NOT_SAVABLE', reason, { path });
}

function fits({ fixed = {}, when }: Shape, item: Item): boolean {
  return Object.entries(fixed).every(([property, value]) => item[property] === value) && (when?.(item) ?? true);
}

/** The element for an item, by the first shape that fits it. What would not be read back is an error. */
export function writeItem(value: unknown, shapes: readonly Shape[], parent: string): XmlOutput {
  const item = (value ?? {}) as Item;
  const shape = shapes.find((candidate) => fits(candidate, item));
  if (!shape) throw unsavable(parent, `Expected ${shapes.map(({ tag }) => tag).join(' or ')}, found something else.`);
  const path = `${parent}/${typeof item.id === 'string' ? item.id : shape.tag}`;
  const written = new Set([...Object.keys(shape.fixed ?? {}), 'comments']);

  const attributes: Record<string, string> = {};
  for (const [name, [property, form, required]] of Object.entries(shape.attributes)) {
    written.add(property);
    if (item[property] === undefined && !required) continue;
    const text = item[property] === undefined ? undefined : form.write(item[property]);
    if (text === undefined || form.read(text) === undefined) {
      throw unsavable(path, `Expected ${form.expected} for ${property}, found ${text ? quote(text) : 'nothing'}.`);
    }
    attributes[name] = text;
  }

  const children: XmlOutput[] = [];
  const empty: string[] = [];
  for (const [property, list] of Object.entries(shape.lists ?? {})) {
    written.add(property);
    if (item[property] === undefined) continue;
    const items = list.single ? [item[property]] : (item[property] as unknown[]);
    if (items.length === 0 && !list.always) empty.push(property);
    for (const child of items) children.push(writeItem(child, list.shapes(), path));
  }
  if (empty.length > 0) attributes[EMPTY_LISTS] = empty.join(',');

  const lost = Object.keys(item).find((property) => !written.has(property) && item[property] !== undefined);
  if (lost !== undefined) throw unsavable(path, `A ${shape.tag} has no property ${quote(lost)}.`);
  return { name: shape.tag, attributes, children, comments: item.comments as string[] | undefined };
}
