import { didYouMean, type Location, quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { XmlNode } from '../xml/parse.js';
import { EMPTY_LISTS, type Item, type ListForm, type Shape } from './shape.js';
import { texts, type ValueForm } from './values.js';

/** The error for something wrong at an element of a dictionary file. */
export function badFile(node: XmlNode, reason: string): Error {
  return errors.error('DICTIONARY_BAD_FILE', reason, node.location);
}

function unknown(node: XmlNode, what: string, name: string, known: string[]): Error {
  const advice = didYouMean(name, known) || (known.length > 0 ? ` Expected one of ${known.join(', ')}.` : '');
  return badFile(node, `${what} ${quote(name)}.${advice}`);
}

/** An attribute's value in a given form, or `undefined` if it is not there. */
export function readAttribute(node: XmlNode, name: string, form: ValueForm): unknown {
  const written = node.attributes.get(name);
  const value = written === undefined ? undefined : form.read(written);
  if (written === undefined || value !== undefined) return value;
  throw badFile(node, `Expected ${form.expected} for ${name}, found ${quote(written)}.`);
}

function readAttributes(node: XmlNode, { attributes, aliases = {} }: Shape, item: Item): void {
  for (const written of node.attributes.keys()) {
    if (written === EMPTY_LISTS) continue;
    const name = (Object.hasOwn(aliases, written) ? aliases[written] : undefined) ?? written;
    const attribute = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    if (!attribute) throw unknown(node, `<${node.name}> has no attribute`, written, Object.keys(attributes));
    const [property, form] = attribute;
    if (property in item) throw badFile(node, `${written} repeats another attribute of this element. Remove one.`);
    item[property] = readAttribute(node, written, form);
  }
  for (const [name, [property, , required]] of Object.entries(attributes)) {
    if (required && !(property in item)) throw badFile(node, `Expected the attribute ${name} on <${node.name}>.`);
  }
}

function listFor(parent: XmlNode, child: XmlNode, lists: [string, ListForm][]): [string, ListForm, Shape] {
  for (const [property, list] of lists) {
    const shape = list.shapes().find(({ tag }) => tag === child.name);
    if (shape) return [property, list, shape];
  }
  const known = lists.flatMap(([, list]) => list.shapes().map(({ tag }) => tag));
  throw unknown(child, `<${parent.name}> cannot hold the element`, child.name, known);
}

/** Reads an element by its shape, and notes the place of each item. Whatever the shape does not name is an error. */
export function readItem(node: XmlNode, shape: Shape, places: Map<object, Location>, outer?: Item): Item {
  if (node.text.trim() !== '') {
    throw badFile(node, `Expected no text in <${node.name}>, found ${quote(node.text.trim())}.`);
  }
  const item: Item = { ...shape.fixed };
  places.set(item, node.location);
  readAttributes(node, shape, item);
  // Only described items keep comments. The others hand theirs to the nearest that does.
  const keeper = !outer || (shape.attributes.Name?.length === 2 && shape.tag !== 'Set') ? item : outer;
  for (const comment of node.comments ?? []) ((keeper.comments ??= []) as string[]).push(comment);

  const lists = Object.entries(shape.lists ?? {});
  const mayBeEmpty = lists.filter(([, list]) => !list.single).map(([property]) => property);
  for (const property of (readAttribute(node, EMPTY_LISTS, texts) ?? []) as string[]) {
    if (!mayBeEmpty.includes(property)) throw unknown(node, `<${node.name}> has no list`, property, mayBeEmpty);
    item[property] = [];
  }
  for (const [property, list] of lists) if (list.always) item[property] = [];
  for (const child of node.children) {
    const [property, list, childShape] = listFor(node, child, lists);
    if (list.single && property in item) throw badFile(child, `Expected one <${child.name}> here, found a second.`);
    const siblings = list.single ? [] : ((item[property] ??= []) as Item[]);
    const read = readItem(child, childShape, places, keeper);
    childShape.finish?.(read, siblings.at(-1));
    if (list.single) item[property] = read;
    else siblings.push(read);
  }
  return item;
}
