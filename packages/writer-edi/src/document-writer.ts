import type { Draft } from './draft.js';

/** Writes the segments of one standard, and completes their envelopes. */
export interface DocumentWriter {
  add(draft: Draft): void;
  /** An `Interchange`, `Group`, `Transaction` or `Message` has ended. */
  close(level: number): void;
}
