import type { UnitCounter } from './cut/count.js';

export {
  type AckOptions,
  type Reject,
  type RejectingJob,
  type RejectOptions,
  type SharingOptions,
  takeRejectOptions,
  type UnitCounts,
} from './options.js';
export type { CountPlan } from './cut/cut.js';
export { hastenCollection } from './input/stored.js';
export { createRejectingReader } from './rejecting-reader.js';
export { rejectingStages } from './stage.js';

/** The counter of units, for a thread that helps with a run. Few runs need it, so it is loaded on demand. */
export const loadUnitCounter = async (): Promise<typeof UnitCounter> => (await import('./cut/count.js')).UnitCounter;
