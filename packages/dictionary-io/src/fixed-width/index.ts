import type { FixedWidthDictionary } from '@transloom/dictionary-model';
import { didYouMean, type Location, quote } from '@transloom/stream-core';
import { FirstTimes } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { badFile, readAttribute, readItem } from '../file-form/read.js';
import type { Shape } from '../file-form/shape.js';
import { count } from '../file-form/values.js';
import { writeItem } from '../file-form/write.js';
import { warnPartial } from '../importers/shared.js';
import type { DictionarySource } from '../source.js';
import { parseXml, type XmlNode } from '../xml/parse.js';
import { serializeXml } from '../xml/serialize.js';
import { rootShapes } from './shapes.js';

// A file without a FileVersion has version 1, so that iWay's files need no change and saved ones stay like them.
const FILE_VERSION = 1;
const DETAILS = 'RecordDetails';

/** Whether an XML root is that of a fixed-width or CDF dictionary. */
export function isFixedWidthRoot(name: string): boolean {
  return rootShapes.some(({ tag }) => tag === name);
}

/**
 * Removes blank attributes, which editors leave, and those that other programs add. One that is nearly a known name
 * stays, to be refused as a slip.
 */
function withoutForeign(node: XmlNode, shape: Shape, onForeign: (node: XmlNode, name: string) => void): XmlNode {
  const known = Object.keys(shape.attributes);
  const attributes = [...node.attributes].filter(([name, value]) => {
    if (value === '' && name !== 'Default' && !shape.attributes[name]?.[2]) return false;
    if (known.includes(name) || didYouMean(name, known) !== '') return true;
    onForeign(node, name);
    return false;
  });
  const shapes = Object.values(shape.lists ?? {}).flatMap((list) => list.shapes());
  const children = node.children.map((child) => {
    const childShape = shapes.find(({ tag }) => tag === child.name);
    return childShape ? withoutForeign(child, childShape, onForeign) : child;
  });
  return { ...node, attributes: new Map(attributes), children };
}

/** Reads iWay's `FIXED_WIDTH` or `TransformCDFlayout` form. `places` gets the place of each item. */
export function importFixedWidth(source: DictionarySource, places = new Map<object, Location>()): FixedWidthDictionary {
  const root = parseXml(source);
  const shape = rootShapes.find(({ tag }) => tag === root.name);
  if (!shape) throw badFile(root, `Expected <FIXED_WIDTH> or <TransformCDFlayout>, found <${root.name}>.`);
  const version = (readAttribute(root, 'FileVersion', count) ?? FILE_VERSION) as number;
  if (version > FILE_VERSION) {
    const reason = `This layout has file version ${version}, and this release reads up to ${FILE_VERSION}. Upgrade Transloom.`;
    throw errors.error('DICTIONARY_NEWER_VERSION', reason, root.location);
  }
  root.attributes.delete('FileVersion');
  const details = root.children.filter(({ name }) => name === DETAILS);
  const comments = [root, ...details].flatMap((node) => node.comments ?? []);
  const children = root.children.flatMap((child) => (child.name === DETAILS ? child.children : [child]));
  const warned = new FirstTimes();
  const known = withoutForeign({ ...root, children, comments }, shape, (node, name) => {
    const reason = `The attribute ${quote(name)} of <${node.name}> has no meaning here. It is ignored, and not saved.`;
    if (warned.isNew(reason)) warnPartial(source, reason, node);
  });
  // The shapes give exactly the model's properties, which the round-trip tests hold them to.
  return readItem(known, shape, places) as unknown as FixedWidthDictionary;
}

/** The text of a layout, in the form that its `root` names. */
export function fixedWidthToXml(dictionary: FixedWidthDictionary): string {
  const { children = [], ...root } = writeItem(dictionary, rootShapes, '');
  const headers = dictionary.header ? 1 : 0;
  const details = { name: DETAILS, children: children.slice(headers) };
  return serializeXml({ ...root, children: [...children.slice(0, headers), details] });
}
