export {
  type AckOptions,
  type Reject,
  type RejectingJob,
  type RejectOptions,
  takeRejectOptions,
  type TrialOptions,
  type UnitCounts,
} from './options.js';
export { rejectingStages } from './stage.js';
