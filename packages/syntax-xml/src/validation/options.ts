import type { OptionTable } from '@transloom/stream-core';

/** The options that the XML reader and writer share for validation. */
export interface ValidationOptions {
  /** Validates against `schema`, or else against the XSD or DTD that the document names. */
  validate?: boolean;
  /** An XSD or DTD file. Giving one turns validation on. */
  schema?: string;
  /** The only folders in which a document may name its own schema. */
  schemaFolders?: readonly string[];
  /** The most bytes of a document to validate, which is held whole. The default is 128 MiB. */
  validationLimit?: number;
  /** Reads each schema file, in place of the disk. */
  readFile?: (path: string) => Buffer;
}

export const DEFAULT_VALIDATION_LIMIT = 128 * 1024 * 1024;

/** Their descriptions. */
export const validationOptionTable: OptionTable<ValidationOptions> = {
  validate: {
    type: 'boolean',
    description: 'Validates against "schema", or else against the XSD or DTD that the document names.',
    default: false,
  },
  schema: { type: 'path', description: 'An XSD or DTD file to validate against.', aliases: ['ValidationFile'] },
  schemaFolders: { type: 'list', description: 'The folders in which a document may name its own schema.' },
  validationLimit: {
    type: 'integer',
    description: 'The most bytes of a document to validate, which is held whole.',
    default: DEFAULT_VALIDATION_LIMIT,
  },
  readFile: { type: 'object', description: 'Reads each schema file, in place of the disk.' },
};
