import type { OptionTable } from '@transloom/stream-core';
import { type ValidationOptions, validationOptionTable } from '@transloom/syntax-xml';

/** The options of the XML writer. */
export interface XmlWriterOptions extends ValidationOptions {
  indent?: number;
  lineEnd?: string;
  declaration?: boolean;
  encoding?: string;
  optimization?: 'doNotOptimize' | 'removeAllEmptyNodes' | 'removeEmptyGroupNodes';
  selfClose?: boolean;
  nullTag?: string;
  unusedNamespaces?: boolean;
  doctype?: string;
  stylesheet?: string;
  stylesheetType?: string;
  header?: string;
  footer?: string;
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
  lineEnd: { type: 'delimiter', description: 'Ends each line. When empty, there is no layout at all.', default: '\n' },
  declaration: { type: 'boolean', description: 'Writes the XML declaration.', default: true },
  encoding: { type: 'string', description: 'The text encoding.', default: 'UTF-8', aliases: ['CharacterEncoding'] },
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
