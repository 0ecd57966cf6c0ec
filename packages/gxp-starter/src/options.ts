import type { LoadOptions } from '@transloom/gxp-sides';

/** How a first template is made. */
export interface StarterOptions extends LoadOptions {
  /** The name or path of the input node that gives one flat row. For CSV, the default is the one with most values. */
  rows?: string;
  /** The sample is only the start of a document. What is read until it stops, or until a fault, is used. */
  isPartial?: boolean;
}
