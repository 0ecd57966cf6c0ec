import type { TreeNode } from '@transloom/stream-core';
import { HL7_NULL } from '@transloom/syntax-edi/internal';
import { isList, isNamedObject, type NamedObject, nameOfKey, parseTag } from '../named-object.js';
import { sentKey } from '../read/values.js';
import type { Codec } from '../values/codec.js';
import { shortest } from '../values/numbers.js';
import { isGiven, type Place } from './place.js';

const DEEPEST_TAGGED = 256;

/** The spelling that `$sent` notes for a value. */
export function sentOf({ $sent }: NamedObject, key: string, repetition: number): string | undefined {
  const sent = isNamedObject($sent) ? $sent[sentKey(key, repetition)] : undefined;
  return typeof sent === 'string' ? sent : undefined;
}

/** A spelling holds only as long as nobody has changed its value. */
function stillHolds(sent: string, value: unknown, text: string, codec: Codec): boolean {
  const read = codec.read(sent);
  if (read === undefined || codec.kind !== 'number') return (read ?? sent) === text;
  return typeof value === 'number' ? Number(read) === value : shortest(read) === shortest(text);
}

/** The node of a plain value. A number is marked as one, so that a writer gives it its own decimal mark. */
export function valueNode(
  name: string,
  value: unknown,
  codec: Codec | undefined,
  sent: string | undefined,
  place: Place,
): TreeNode {
  const text = place.text(value, codec?.expected);
  if (!codec || text === '' || text === HL7_NULL) return { name, text };
  if (sent !== undefined && stillHolds(sent, value, text, codec)) return { name, text: sent };
  const written = codec.write(text);
  if (written === undefined) throw place.expected(codec.expected, value);
  return codec.kind === 'number' ? { name, text: written, type: 'number' } : { name, text: written };
}

/** The node of what stands under its tag. */
export function taggedNode(tag: string, value: unknown, place: Place): TreeNode {
  if (!isNamedObject(value)) return { ...parseTag(tag), text: isGiven(value) ? place.text(value) : '' };
  if (place.depth > DEEPEST_TAGGED) throw place.error('This object is nested too deeply, or holds itself.');
  const node: TreeNode = parseTag(tag);
  for (const [key, part] of Object.entries(value)) {
    if (!isGiven(part)) continue;
    const inner = place.at(key);
    if (key === '#text') node.text = inner.text(part);
    else if (key.startsWith('@')) (node.attributes ??= []).push({ ...parseTag(key.slice(1)), value: inner.text(part) });
    else
      for (const item of isList(part) ? part : [part])
        (node.children ??= []).push(taggedNode(nameOfKey(key), item, inner));
  }
  return node;
}
