import { limitError, type Location } from '@transloom/stream-core';
import { parseSmallXml, type XmlNode } from '@transloom/syntax-xml/internal';
import { errors } from '../errors.js';
import { pastLimit } from '../limits.js';
import { type DictionarySource, sourceText } from '../source.js';

export type { XmlNode };

// Importers recurse, so the limit on data reaches them only as far as the call stack has room.
const MOST_LEVELS = 1200;
// The whole file is held as a tree. These are the shares of the limit "dictionaryItems".
const SHARES = { elements: 0.25, attributes: 0.75 };

/** The root element of an XML file. Entities other than XML's own are errors. */
export function parseXml(source: Pick<DictionarySource, 'bytes' | 'file' | 'limits'>): XmlNode {
  const { file, limits } = source;
  const seen = { elements: 0, attributes: 0 };
  const tally = (what: keyof typeof SHARES, locate: () => Location): void => {
    const most = Math.floor(SHARES[what] * limits.dictionaryItems);
    if (++seen[what] <= most) return;
    throw pastLimit(limits, 'dictionaryItems', `This file, with over ${most} XML ${what},`, locate());
  };
  return parseSmallXml(sourceText(source), {
    file,
    onAttribute: (locate) => tally('attributes', locate),
    onElement(depth, location) {
      tally('elements', () => location);
      if (depth > limits.depth) throw limitError(limits, 'depth', 'This nesting', location);
      if (depth <= MOST_LEVELS) return;
      const reason = `This nesting is past ${MOST_LEVELS} levels. In a dictionary, the limit "depth" goes no higher.`;
      throw errors.error('DICTIONARY_BAD_FILE', reason, location);
    },
    onMalformed(message, location) {
      throw errors.error('DICTIONARY_BAD_FILE', `This is not well-formed XML: ${message}`, location);
    },
  });
}

/** The children of one name. */
export function childrenNamed(node: XmlNode | undefined, name: string): XmlNode[] {
  return node?.children.filter((child) => child.name === name) ?? [];
}

/** The first child of that name. */
export function childNamed(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return node?.children.find((child) => child.name === name);
}
