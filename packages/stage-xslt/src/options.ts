import type { OptionTable } from '@transloom/stream-core';

/** The options of the XSLT stage. */
export interface XsltOptions {
  stylesheet?: string;
  parameters?: Readonly<Record<string, string>>;
  folders?: readonly string[];
  inputLimit?: number;
}

export const DEFAULT_INPUT_LIMIT = 32 * 1024 * 1024;

export const optionTable: OptionTable<XsltOptions> = {
  stylesheet: { type: 'path', description: 'The XSLT file.' },
  parameters: { type: 'object', description: 'The values of its parameters, by name.' },
  folders: { type: 'list', description: 'Folders that it may read from, beside its own.' },
  inputLimit: {
    type: 'integer',
    description: 'The most bytes of XML to transform, which are held whole.',
    default: DEFAULT_INPUT_LIMIT,
  },
};
