import { createRequire } from 'node:module';
import { limitError, type Location, TextPosition } from '@transloom/stream-core';
import type * as Saxes from 'saxes';
import { errors } from '../errors.js';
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
// Importers recurse, so a raised limit on data must not reach them.
const MOST_LEVELS = 1000;
// The whole file is held as a tree.
const MOST = { elements: 250_000, attributes: 750_000 };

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
  const { file } = source;
  const limits = { ...source.limits, depth: Math.min(source.limits.depth, MOST_LEVELS) };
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
  const tally = (what: keyof typeof MOST): void => {
    if (++seen[what] <= MOST[what]) return;
    const reason = `This file is past the limit of ${MOST[what]} XML ${what} in a dictionary, schema or sample.`;
    throw errors.error('DICTIONARY_BAD_FILE', reason, locate(parser.position - 1));
  };
  parser.on('attribute', () => tally('attributes'));
  parser.on('opentag', (tag) => {
    tally('elements');
    const parent = open.at(-1);
    const node = nodeOf(tag, locate(text.lastIndexOf('<', parser.position - 1)), parent?.namespaces ?? new Map());
    if (open.push(node) > limits.depth) throw limitError(limits, 'depth', 'This nesting', node.location);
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
