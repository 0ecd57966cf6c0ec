import type { OptionTable } from '@transloom/stream-core';

/** The options of the HTML writer. */
export interface HtmlWriterOptions {
  /** Tables (the default), or a form of labelled fields. */
  mode?: 'table' | 'form';
  /** The default is the name of the root. */
  title?: string;
  /** The address of a style sheet, which replaces the built-in style. */
  stylesheet?: string;
  /** The default is `text/css`. */
  stylesheetType?: string;
  /** Comments before the page, parted by `|`. */
  header?: string;
  /** Comments after the page, parted by `|`. */
  footer?: string;
  /** The default is UTF-8. */
  encoding?: string;
}

export const optionTable: OptionTable<HtmlWriterOptions> = {
  mode: {
    type: 'choice',
    description: 'Tables, or a form of labelled fields.',
    choices: ['table', 'form'],
    default: 'table',
  },
  title: { type: 'string', description: 'The title of the page, in place of the name of the root.' },
  stylesheet: {
    type: 'string',
    description: 'The address of a style sheet, which replaces the built-in style.',
    aliases: ['StylesheetFile'],
  },
  stylesheetType: { type: 'string', description: 'The type of the style sheet.', default: 'text/css' },
  header: { type: 'string', description: 'Comments before the page, parted by "|".' },
  footer: { type: 'string', description: 'Comments after the page, parted by "|".' },
  encoding: { type: 'string', description: 'The text encoding.', default: 'utf-8' },
};
