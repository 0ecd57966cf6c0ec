import { hasParts, prefixedName, textOf, type TreeNode } from '../tree/node.js';
import { distinctKeys, type KeyWatch } from './namespaced-keys.js';

/** A node as plain data: its text, or an object if it has attributes or child elements. */
export type PlainValue = string | PlainObject;

/** Children by name, attributes as `@name`, and any text beside them as `#text`. */
export interface PlainObject {
  [name: string]: PlainValue | PlainValue[] | undefined;
}

/**
 * Whether a node goes into an array even when it is alone, so that a shape does not depend on a count: it may repeat,
 * or nothing is known and it is more than a plain value.
 */
export function belongsInArray(node: TreeNode): boolean {
  return node.repeats ?? hasParts(node);
}

// Plain assignment would treat the name `__proto__` as the prototype.
function put(object: PlainObject, name: string, value: PlainValue | PlainValue[]): void {
  if (name !== '__proto__') object[name] = value;
  else Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
}

/** A node's attributes and children as a plain object. A name that does repeat is always an array. */
export function toPlainObject(node: TreeNode): PlainObject {
  return toWatchedObject(node, undefined);
}

/** As `toPlainObject`, and shows each key to a watch. */
export function toWatchedObject(node: TreeNode, watch: KeyWatch | undefined): PlainObject {
  const object: PlainObject = {};
  for (const attribute of node.attributes ?? []) object[`@${prefixedName(attribute)}`] = attribute.value;
  const text = textOf(node);
  if (text !== '') object['#text'] = text;
  const keys = distinctKeys(node);
  for (const child of node.children ?? []) {
    if (child.kind) continue;
    const key = keys?.get(child.name)?.get(child.namespace) ?? child.name;
    const inner = watch?.enter(key, child);
    const value = hasParts(child) ? toWatchedObject(child, inner) : textOf(child);
    const earlier = Object.hasOwn(object, key) ? object[key] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) put(object, key, [earlier, value]);
    else put(object, key, belongsInArray(child) ? [value] : value);
  }
  return object;
}
