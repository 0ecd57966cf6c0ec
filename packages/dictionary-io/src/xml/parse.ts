import { createRequire } from 'node:module';
import { limitError, type Location, TextPosition } from '@transloom/stream-core';
import type * as Saxes from 'saxes';
import { errors } from '../errors.js';
import { pastLimit } from '../limits.js';
import { type DictionarySource, sourceText } from '../source.js';

/** An element of a small XML file. */
export interface XmlNode {
  /** The local name. */
  name: string;
  /** The namespace URI, or `''`. */
  namespace: string;
  /** By name as written, prefix included. Namespace declarations are left out. */
  attributes: Map<string, string>;
  children: XmlNode[];
  /** Its own text, untrimmed. */
  text: string;
  location: Location;
  /** The comments just before it, and those that end it. */
  comments?: string[];
  /** The URI of each prefix in scope. The default namespace has the prefix `''`. */
  namespaces: ReadonlyMap<string, string>;
}

const XMLNS = 'http://www.w3.org/2000/xmlns/';
// Importers recurse, so the limit on data reaches them only as far as the call stack has room.
const MOST_LEVELS = 1200;
// The whole file is held as a tree. These are the shares of the limit "dictionaryItems".
const SHARES = { elements: 0.25, attributes: 0.75 };

function nodeOf(tag: Saxes.SaxesTagNS, location: Location, outer: ReadonlyMap<string, string>): XmlNode {
  const attributes = new Map<string, string>();
  for (const { name, uri, value } of Object.values(tag.attributes)) if (uri !== XMLNS) attributes.set(name, value);
  const declared = Object.entries(tag.ns);
  const namespaces = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
  return { name: tag.local, namespace: tag.uri, attributes, children: [], text: '', location, namespaces };
}

/** The root element of an XML file. Entities other than XML's own are errors. */
export function parseXml(source: Pick<DictionarySource, 'bytes' | 'file' | 'limits'>): XmlNode {
  // Loaded here because the starter layouts need no parser.
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
  const { file, limits } = source;
  const whole = sourceText(source);
  // People leave blank lines above the declaration.
  const text = whole.trimStart();
  const position = new TextPosition();
  position.advance(whole.slice(0, whole.length - text.length));
  let counted = 0;
  const locate = (index: number): Location => {
    position.advance(text.slice(counted, Math.max(index, counted)));
    counted = Math.max(index, counted);
    return { file, line: position.line, column: position.column };
  };

  const parser = new SaxesParser({ xmlns: true });
  const open: XmlNode[] = [];
  let root: XmlNode | undefined;
  const comments: string[] = [];
  const giveComments = (node: XmlNode | undefined): void => {
    if (node && comments.length > 0) node.comments = (node.comments ?? []).concat(comments.splice(0));
  };
  const addText = (run: string): void => {
    const node = open.at(-1);
    if (node) node.text += run;
  };
  const seen = { elements: 0, attributes: 0 };
  const tally = (what: keyof typeof SHARES): void => {
    const most = Math.floor(SHARES[what] * limits.dictionaryItems);
    if (++seen[what] <= most) return;
    const subject = `This file, with over ${most} XML ${what},`;
    throw pastLimit(limits, 'dictionaryItems', subject, locate(parser.position - 1));
  };
  parser.on('attribute', () => tally('attributes'));
  parser.on('opentag', (tag) => {
    tally('elements');
    const parent = open.at(-1);
    const node = nodeOf(tag, locate(text.lastIndexOf('<', parser.position - 1)), parent?.namespaces ?? new Map());
    if (open.push(node) > limits.depth) throw limitError(limits, 'depth', 'This nesting', node.location);
    if (open.length > MOST_LEVELS) {
      const reason = `This nesting is past ${MOST_LEVELS} levels. In a dictionary, the limit "depth" goes no higher.`;
      throw errors.error('DICTIONARY_BAD_FILE', reason, node.location);
    }
    parent?.children.push(node);
    giveComments(node);
    root ??= node;
  });
  parser.on('closetag', () => giveComments(open.pop()));
  parser.on('comment', (comment) => comments.push(comment));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const reason = `This is not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`;
    throw errors.error('DICTIONARY_BAD_FILE', reason, locate(parser.position - 1));
  });
  parser.write(text).close();
  if (!root) throw errors.error('DICTIONARY_BAD_FILE', 'Expected XML, found no element.', { file });
  giveComments(root);
  return root;
}

/** The children of one name. */
export function childrenNamed(node: XmlNode | undefined, name: string): XmlNode[] {
  return node?.children.filter((child) => child.name === name) ?? [];
}

/** The first child of that name. */
export function childNamed(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return node?.children.find((child) => child.name === name);
}
