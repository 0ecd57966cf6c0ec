import type { Delimiters } from '@transloom/syntax-edi';
import type { Draft } from './draft.js';

/** Writes the segments of one standard, and completes their envelopes. */
export interface DocumentWriter {
  /** `given` holds the delimiters that the containers around the segment name. */
  add(draft: Draft, given: Partial<Delimiters>): void;
  /** An `Interchange`, `Group`, `Transaction` or `Message` has ended. */
  close(level: number): void;
}
