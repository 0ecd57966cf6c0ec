import { getHeapStatistics } from 'node:v8';
import type { OptionTable } from '@transloom/stream-core';

/** The options of the XSLT stage. */
export interface XsltOptions {
  /** The XSLT file. It is required. */
  stylesheet?: string;
  /** The values of its parameters, by name. */
  parameters?: Readonly<Record<string, string>>;
  /** Folders that it may read from, beside its own. */
  folders?: readonly string[];
  /** The most bytes of XML to transform, which are held whole. */
  inputLimit?: number;
}

const USUAL_INPUT_LIMIT = 32 * 1024 * 1024;
// The engine's tree takes about 45 times the document's size.
const HEAP_FOR_EACH_BYTE = 100;

/** The limit that holds without the option: lower where the heap is small, so that a run fails before Node does. */
export function defaultInputLimit(): number {
  return Math.min(USUAL_INPUT_LIMIT, Math.floor(getHeapStatistics().heap_size_limit / HEAP_FOR_EACH_BYTE));
}

export const optionTable: OptionTable<XsltOptions> = {
  stylesheet: { type: 'path', description: 'The XSLT file.' },
  parameters: { type: 'object', description: 'The values of its parameters, by name.' },
  folders: { type: 'list', description: 'Folders that it may read from, beside its own.' },
  inputLimit: {
    type: 'integer',
    description: 'The most bytes of XML to transform, which are held whole.',
    default: USUAL_INPUT_LIMIT,
  },
};
