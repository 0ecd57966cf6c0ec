import { quote } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type * as XmlBuilder from 'xmlbuilder2';
import { errors } from '../errors.js';

/** An element to write. Attributes without a value are left out. */
export interface XmlOutput {
  name: string;
  attributes?: Record<string, string | number | undefined>;
  children?: XmlOutput[];
  text?: string;
  /** Written before it. */
  comments?: readonly string[];
}

type Builder = ReturnType<typeof XmlBuilder.create>;

const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

function carried(text: string): string {
  if (!NOT_XML.test(text)) return text;
  throw errors.error('DICTIONARY_NOT_SAVABLE', `XML cannot carry a character of ${quote(text)}. Remove it.`);
}

/** xmlbuilder2 leaves alone whatever looks like a reference, and line ends in attributes, so both are done here. */
function escaped(text: string): string {
  return carried(text).replace(/[&\t\n\r]/g, (found) => (found === '&' ? '&amp;' : `&#${found.charCodeAt(0)};`));
}

/** xmlbuilder2 keeps namespaces as the keys of a plain object. */
function checkNamespace(uri: string): void {
  if (uri in Object.prototype)
    throw errors.error('DICTIONARY_NOT_SAVABLE', `The namespace ${quote(uri)} is not a URI. Give it one.`);
}

function append(parent: Builder, { name, attributes = {}, children = [], text, comments = [] }: XmlOutput): void {
  for (const comment of comments) parent.com(carried(comment).replace(/-(?=-|$)/g, '- '));
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) if (/^xmlns(:|$)/.test(key)) checkNamespace(String(value));
  const element = parent.ele(name, Object.fromEntries(given.map(([key, value]) => [key, escaped(String(value))])));
  if (text !== undefined) element.txt(escaped(text));
  for (const child of children) append(element, child);
}

/** An indented XML document, to be stored as UTF-8. */
export function serializeXml(root: XmlOutput): string {
  // Loaded here because it takes longer to load than most runs take.
  const { create } = loadLibrary('xmlbuilder2', import.meta.url, () => require('xmlbuilder2')) as typeof XmlBuilder;
  const document = create({ version: '1.0', encoding: 'UTF-8' });
  append(document, root);
  return `${document.end({ prettyPrint: true })}\n`;
}
