import type { OptionTable } from '@transloom/stream-core';
import { type ValidationOptions, validationOptionTable } from '@transloom/syntax-xml';

/** The options of the XML writer. */
export interface XmlWriterOptions extends ValidationOptions {
  /** Spaces for each level. The default is 4. */
  indent?: number;
  /** `lf` (the default), `crlf` or `cr`, or those characters. With `none` or `''`, the document is one line. */
  lineEnd?: string;
  /** Writes the XML declaration. The default is `true`. */
  declaration?: boolean;
  /** The default is UTF-8. */
  encoding?: string;
  /** Leaves out empty elements and attributes, or only empty elements. */
  optimization?: 'doNotOptimize' | 'removeAllEmptyNodes' | 'removeEmptyGroupNodes';
  /** Writes `<a/>`, not `<a></a>`. The default is `true`. */
  selfClose?: boolean;
  /** The name in iWay templates for `optimization` or `selfClose`. */
  nullTag?: string;
  /** Writes declarations that no name uses. The default is `true`. */
  unusedNamespaces?: boolean;
  /** A whole `<!DOCTYPE ...>`, or the address of a DTD. */
  doctype?: string;
  /** The address for an `xml-stylesheet` instruction. */
  stylesheet?: string;
  /** The default is `text/xsl`, or `text/css` for a `.css` file. */
  stylesheetType?: string;
  /** Comments before the root, parted by `|`. */
  header?: string;
  /** Comments after the root, parted by `|`. */
  footer?: string;
  /** With `escape`, a character that XML cannot carry is written so that the XML reader restores it. */
  controlCharacters?: 'error' | 'escape';
}

export const DEFAULT_INDENT = 4;

export const optionTable: OptionTable<XmlWriterOptions> = {
  indent: {
    type: 'integer',
    description: 'Spaces for each level. With 0, each element starts a line at the margin.',
    default: DEFAULT_INDENT,
    aliases: ['NodeIndent'],
  },
  lineEnd: {
    type: 'delimiter',
    description: 'What ends a line: lf, crlf or cr. With none, there is no layout.',
    default: 'lf',
  },
  declaration: {
    type: 'boolean',
    description: 'Writes the XML declaration.',
    default: true,
    aliases: ['IncludeXMLDeclaration', 'IncludeXMLDeclarationInTheOutputData'],
  },
  encoding: { type: 'string', description: 'The text encoding.', default: 'utf-8', aliases: ['CharacterEncoding'] },
  optimization: {
    type: 'choice',
    description: 'Leaves out empty elements and attributes, or only empty elements.',
    choices: ['doNotOptimize', 'removeAllEmptyNodes', 'removeEmptyGroupNodes'],
    default: 'doNotOptimize',
  },
  nullTag: { type: 'string', description: 'The name in iWay templates for "optimization" or "selfClose".' },
  selfClose: { type: 'boolean', description: 'Writes an empty element as <a/>, not as <a></a>.', default: true },
  unusedNamespaces: {
    type: 'boolean',
    description: 'Writes every namespace that the tree declares, not only those that names use.',
    default: true,
    aliases: ['Namespace', 'ContainsNamespace'],
  },
  doctype: {
    type: 'string',
    description: 'A whole DOCTYPE declaration, or the address of a DTD.',
    aliases: ['DtdDeclaration'],
  },
  stylesheet: { type: 'string', description: 'The address of a style sheet to link.', aliases: ['StylesheetFile'] },
  stylesheetType: { type: 'string', description: 'The type of the style sheet.', default: 'text/xsl' },
  header: { type: 'string', description: 'Comments before the root, parted by "|".' },
  footer: { type: 'string', description: 'Comments after the root, parted by "|".' },
  controlCharacters: {
    type: 'choice',
    description: 'Whether a character that XML cannot carry is an error, or is escaped for the XML reader.',
    choices: ['error', 'escape'],
    default: 'error',
  },
  ...validationOptionTable,
};
