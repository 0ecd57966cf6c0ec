import type { Dictionary, EdiOverlay } from '@transloom/dictionary-model';
import type { Location } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { XmlNode } from '../xml/parse.js';
import { serializeXml } from '../xml/serialize.js';
import { ediDictionary, ediOverlay } from './edi-shapes.js';
import { idocDictionary, swiftDictionary, xmlDictionary } from './other-shapes.js';
import { badFile, readAttribute, readItem } from './read.js';
import type { Shape } from './shape.js';
import { count, oneOf } from './values.js';
import { writeItem } from './write.js';

const FILE_VERSION = 1;

const SHAPES = {
  edi: ediDictionary,
  overlay: ediOverlay,
  swift: swiftDictionary,
  idoc: idocDictionary,
  xml: xmlDictionary,
};

/** Reads Transloom's own file form. `places` gets the place of each item. */
export function readDictionaryFile(root: XmlNode, places: Map<object, Location>): Dictionary | EdiOverlay {
  const version = readAttribute(root, 'FileVersion', count) as number | undefined;
  if (version !== undefined && version > FILE_VERSION) {
    const reason = `This dictionary has file version ${version}, and this release reads up to ${FILE_VERSION}. Upgrade Transloom.`;
    throw errors.error('DICTIONARY_NEWER_VERSION', reason, root.location);
  }
  const shape = readAttribute(root, 'Format', oneOf(SHAPES)) as Shape | undefined;
  if (!version || !shape) throw badFile(root, `Expected FileVersion="${FILE_VERSION}" and a Format on <Dictionary>.`);
  const attributes = new Map(root.attributes);
  attributes.delete('FileVersion');
  attributes.delete('Format');
  // The shapes give exactly the model's properties, which the round-trip tests hold them to.
  return readItem({ ...root, attributes }, shape, places) as unknown as Dictionary | EdiOverlay;
}

/** The text of Transloom's own file form. */
export function writeDictionaryFile(dictionary: Dictionary | EdiOverlay): string {
  const root = writeItem(dictionary, Object.values(SHAPES), '');
  const attributes = { FileVersion: FILE_VERSION, Format: dictionary.format, ...root.attributes };
  return serializeXml({ ...root, attributes });
}
