import { decodeText, defaultLimits, type Location, TransloomError } from '@transloom/stream-core';
import { declaredEncoding } from '@transloom/syntax-xml';
import { parseSmallXml, type VerbatimNode, type XmlNode } from '@transloom/syntax-xml/internal';
import { errors } from './errors.js';
import type { ParsedElement } from './xml-element.js';

/** The text of a template file, in the encoding that its first bytes or its declaration name. */
export function decodeTemplate(bytes: Uint8Array, file: string | undefined): string {
  try {
    return decodeText(Buffer.from(bytes), { declared: declaredEncoding });
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    const reason =
      'The template is not valid text in its encoding here. Save it as UTF-8, or name its real encoding in its ' +
      'first line, such as <?xml version="1.0" encoding="windows-1252"?>.';
    throw errors.error('TEMPLATE_SYNTAX', reason, { ...error.location, file }, { cause: error });
  }
}

function fail(reason: string, location: Location): never {
  throw errors.error('TEMPLATE_SYNTAX', reason, location);
}

function onMalformed(message: string, location: Location, open: XmlNode | undefined): never {
  const what = message.replace(/\.$/, '');
  let hint = '';
  if (/disallowed character|entity/.test(what)) hint = ' In a value, write < as &lt;, & as &amp; and " as &quot;.';
  if (what.includes('close tag') && open) hint = ` <${open.name}> of line ${open.location.line} is still open.`;
  fail(`The template is not well-formed XML: ${what}.${hint}`, location);
}

function elementOf(node: VerbatimNode): ParsedElement {
  const { name, attributes, text, comments, closingComments, location } = node;
  const attributePlaces = node.attributePlaces ?? new Map<string, never>();
  const { file, ...place } = location;
  const children = node.children.map(elementOf);
  return { name, attributes, attributePlaces, children, text, markup: { comments, closingComments }, file, place };
}

/** Reads the XML of a template, with its comments and the place of every name and value. */
export function parseXml(text: string, file: string | undefined): ParsedElement {
  const root = parseSmallXml(text, {
    file,
    verbatim: true,
    onMalformed,
    onElement(depth, location) {
      if (depth > defaultLimits.depth) fail(`Elements nest deeper than ${defaultLimits.depth} levels.`, location);
    },
    onInstruction: (target, location) =>
      fail(`A template cannot ${target ? `hold the instruction <?${target}?>` : 'have a DOCTYPE'}.`, location),
  });
  return elementOf(root);
}
