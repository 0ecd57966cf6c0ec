import { createRequire } from 'node:module';
import { decodeText, defaultLimits, TextPosition, TransloomError } from '@transloom/stream-core';
import { declaredEncoding } from '@transloom/syntax-xml';
import type * as Saxes from 'saxes';
import { errors } from '../errors.js';
import type { ParsedElement, Place } from './xml-element.js';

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

/** Turns offsets, asked for in rising order, into places. */
function placeFinder(text: string): (offset: number) => Place {
  const position = new TextPosition();
  let passed = 0;
  return (offset) => {
    position.advance(text.slice(passed, offset));
    passed = Math.max(passed, offset);
    return { line: position.line, column: position.column };
  };
}

function syntaxReason(message: string, open: ParsedElement | undefined): string {
  const what = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
  let hint = '';
  if (/disallowed character|entity/.test(what)) hint = ' In a value, write < as &lt;, & as &amp; and " as &quot;.';
  if (what.includes('close tag') && open) hint = ` <${open.name}> of line ${open.place.line} is still open.`;
  return `The template is not well-formed XML: ${what}.${hint}`;
}

/** Reads the XML of a template, with its comments and the place of every name and value. */
export function parseXml(text: string, file: string | undefined): ParsedElement {
  // `require` loads this CommonJS module faster than `import`, and every run of the command line needs it.
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
  const parser = new SaxesParser();
  // XML allows nothing before its declaration, but editors and pasting put blank lines there.
  const skipped = text.length - text.trimStart().length;
  const offset = (): number => skipped + parser.position;
  const placeAt = placeFinder(text);
  const open: ParsedElement[] = [];
  let root: ParsedElement | undefined;
  let closed: ParsedElement | undefined;
  let comments: string[] = [];
  const takeComments = (): string[] | undefined => (comments.length > 0 ? comments.splice(0) : undefined);
  const fail = (reason: string): never => {
    throw errors.error('TEMPLATE_SYNTAX', reason, { file, ...placeAt(Math.max(0, offset() - 1)) });
  };

  parser.on('opentagstart', ({ name }) => {
    const place = placeAt(text.lastIndexOf('<', offset() - 1));
    const markup = { comments: takeComments() };
    const element = { name, attributes: new Map(), attributePlaces: new Map(), children: [], text: '', markup, place };
    open.at(-1)?.children.push(element);
    root ??= element;
    if (open.push(element) > defaultLimits.depth) fail(`Elements nest deeper than ${defaultLimits.depth} levels.`);
  });
  parser.on('attribute', ({ name, value }) => {
    const end = offset() - 1;
    const quote = text.lastIndexOf(text.charAt(end), end - 1);
    open.at(-1)?.attributes.set(name, value);
    open.at(-1)?.attributePlaces.set(name, { name: placeAt(text.lastIndexOf(name, quote)), value: placeAt(quote + 1) });
  });
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (element) element.text += piece;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (comment) => comments.push(comment));
  parser.on('processinginstruction', ({ target }) => fail(`A template cannot hold the instruction <?${target}?>.`));
  parser.on('doctype', () => fail('A template cannot have a DOCTYPE.'));
  parser.on('closetag', () => {
    closed = open.pop();
    if (closed) closed.markup.closingComments = takeComments();
  });
  parser.on('error', ({ message }) => fail(syntaxReason(message, closed)));
  parser.write(text.slice(skipped)).close();

  if (!root) return fail('The template is empty.');
  comments = [...(root.markup.closingComments ?? []), ...comments];
  root.markup.closingComments = takeComments();
  return root;
}
