import { textOf, type TreeNode } from '@transloom/stream-core';
import { elementsOf } from '@transloom/stream-core/internal';

/** An object of the named form whose keys the compiler does not know. */
export type NamedObject = Record<string, unknown>;

/** Whether a value is an object of keys. A `Decimal` or a `Date` is not. */
export function isNamedObject(value: unknown): value is NamedObject {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value) && !('toJSON' in value);
}

/** Whether a value holds repeats: an array, or any other iterable. */
export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** A key for a name from the data, which must not pass for one of ours, or for something that every object has. */
export function escapedKey(name: string, isTaken = false): string {
  return isTaken || name.startsWith('$') || name.startsWith('=') || name in Object.prototype ? `=${name}` : name;
}

/** The name that `escapedKey` made a key of. */
export function nameOfKey(key: string): string {
  return key.startsWith('=') ? key.slice(1) : key;
}

/** A name, after its XML namespace if it has one: `{urn:shop}order`. */
export function tagOf({ name, namespace }: { name: string; namespace?: string | undefined }): string {
  return namespace ? `{${namespace}}${name}` : name;
}

/** The name and the namespace that `tagOf` joined. */
export function parseTag(tag: string): { name: string; namespace?: string } {
  const end = tag.startsWith('{') ? tag.lastIndexOf('}') : -1;
  return end < 0 ? { name: tag } : { name: tag.slice(end + 1), namespace: tag.slice(1, end) };
}

/** What no dictionary describes: text, or an object by the names of the tree. */
export function taggedValue(node: TreeNode): string | NamedObject {
  const parts = elementsOf(node);
  const text = textOf(node);
  if (parts.length === 0 && !node.attributes?.length) return text;
  const object: NamedObject = {};
  for (const attribute of node.attributes ?? []) object[`@${tagOf(attribute)}`] = attribute.value;
  if (parts.length === 0 ? text !== '' : text.trim() !== '') object['#text'] = text;
  for (const part of parts) addTagged(object, part);
  return object;
}

/** Adds a node under its own name, in an array once it repeats. */
export function addTagged(object: NamedObject, node: TreeNode): void {
  const key = escapedKey(tagOf(node));
  const [earlier, value] = [object[key], taggedValue(node)];
  if (Array.isArray(earlier)) earlier.push(value);
  else object[key] = earlier === undefined ? value : [earlier, value];
}
