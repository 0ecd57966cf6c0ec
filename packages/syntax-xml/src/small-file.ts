import { type Location, TextPosition } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type * as Saxes from 'saxes';
import { XMLNS_NAMESPACE } from './vocabulary.js';

/** A line and a column, both from 1. */
export interface Place {
  line: number;
  column: number;
}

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

/** An element that was read `verbatim`. Its `comments` are only those before it. */
export interface VerbatimNode extends XmlNode {
  children: VerbatimNode[];
  location: Location & Place;
  closingComments?: string[];
  attributePlaces?: Map<string, { name: Place; value: Place }>;
}

/** What a kind of file allows, and how it words a fault. Each function may throw. */
export interface SmallXmlRules {
  file?: string;
  /** For a file that is saved again: names stay as written, and namespace declarations are plain attributes. */
  verbatim?: boolean;
  onElement(depth: number, location: Location): void;
  onAttribute?(locate: () => Location): void;
  /** Gets the target of a processing instruction, or nothing for a DOCTYPE. Both are otherwise passed over. */
  onInstruction?(target: string | undefined, location: Location): void;
  /** `closed` is the element that was closed last. */
  onMalformed(message: string, location: Location, closed: XmlNode | undefined): never;
}

/** Turns offsets, asked for in rising order, into places. */
function placeFinder(text: string): (offset: number) => Place {
  const position = new TextPosition();
  let passed = 0;
  return (offset) => {
    position.advance(text.slice(passed, Math.max(passed, offset)));
    passed = Math.max(passed, offset);
    return { line: position.line, column: position.column };
  };
}

function nodeOf(tag: Saxes.SaxesTag, location: Location & Place, outer: ReadonlyMap<string, string>): VerbatimNode {
  const attributes = new Map<string, string>();
  for (const [name, each] of Object.entries<string | Saxes.SaxesAttributeNS>(tag.attributes)) {
    if (typeof each === 'string') attributes.set(name, each);
    else if (each.uri !== XMLNS_NAMESPACE) attributes.set(name, each.value);
  }
  const declared = Object.entries(tag.ns ?? {});
  const namespaces = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
  const [name, namespace] = [tag.local ?? tag.name, tag.uri ?? ''];
  return { name, namespace, attributes, children: [], text: '', location, namespaces };
}

/** Reads a template, a dictionary or a schema into a tree. Entities other than XML's own are errors. */
export function parseSmallXml(text: string, rules: SmallXmlRules): VerbatimNode {
  // `require` loads this CommonJS module faster than `import`, and many runs need no parser at all.
  const { SaxesParser } = loadLibrary('saxes', import.meta.url, () => require('saxes')) as typeof Saxes;
  const { file, verbatim = false } = rules;
  const parser = new SaxesParser({ xmlns: !verbatim });
  // XML allows nothing before its declaration, but editors and pasting put blank lines there.
  const skipped = text.length - text.trimStart().length;
  const offset = (): number => skipped + parser.position - 1;
  const placeAt = placeFinder(text);
  const here = (): Location => ({ file, ...placeAt(offset()) });
  const open: VerbatimNode[] = [];
  const comments: string[] = [];
  let root: VerbatimNode | undefined;
  let closed: VerbatimNode | undefined;
  let start = placeAt(0);
  let places: VerbatimNode['attributePlaces'];
  const giveComments = (node: VerbatimNode | undefined, key: 'comments' | 'closingComments'): void => {
    if (node && comments.length > 0) node[key] = (node[key] ?? []).concat(comments.splice(0));
  };
  const closingKey = verbatim ? 'closingComments' : 'comments';
  const addText = (piece: string): void => {
    const node = open.at(-1);
    if (node) node.text += piece;
  };

  parser.on('opentagstart', () => {
    start = placeAt(text.lastIndexOf('<', offset()));
    if (verbatim) places = new Map();
  });
  parser.on('attribute', ({ name }) => {
    if (places) {
      const quote = text.lastIndexOf(text.charAt(offset()), offset() - 1);
      places.set(name, { name: placeAt(text.lastIndexOf(name, quote)), value: placeAt(quote + 1) });
    }
    rules.onAttribute?.(here);
  });
  parser.on('opentag', (tag) => {
    const parent = open.at(-1);
    const node = nodeOf(tag, { file, ...start }, parent?.namespaces ?? new Map());
    if (places) node.attributePlaces = places;
    rules.onElement(open.push(node), node.location);
    parent?.children.push(node);
    giveComments(node, 'comments');
    root ??= node;
  });
  parser.on('closetag', () => giveComments((closed = open.pop()), closingKey));
  parser.on('comment', (comment) => comments.push(comment));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('processinginstruction', ({ target }) => rules.onInstruction?.(target, here()));
  parser.on('doctype', () => rules.onInstruction?.(undefined, here()));
  parser.on('error', ({ message }) => rules.onMalformed(message.replace(/^\d+:\d+: /, ''), here(), closed));
  parser.write(text.slice(skipped)).close();

  if (!root) return rules.onMalformed('it has no element.', here(), closed);
  giveComments(root, closingKey);
  return root;
}
