import type { Transform } from 'node:stream';
import {
  type Diagnostic,
  quote,
  type RunOptions,
  type Stages,
  type TransloomError,
  type Writer,
} from '@transloom/stream-core';
import type { CountPlan } from './cut/cut.js';
import { errors } from './errors.js';

/** Something that was set aside. */
export interface Reject {
  /** The unit's number in the input, from 1. Damage between units, such as a missing trailer, has none. */
  index?: number;
  /** The kind of message, such as `850`. */
  type?: string;
  /** Its control numbers or message id, or its `row` or `record`. */
  ids: Record<string, string>;
  line: number;
  column: number;
  /** Where its bytes stand in the input. */
  offset: number;
  length: number;
  faults: Diagnostic[];
  /** Those bytes, unless there are more than `memoryBudget`. */
  bytes?: Buffer;
}

/** What became of the units of one input. */
export interface UnitCounts {
  accepted: number;
  rejected: number;
  /** Damaged places that are no units, such as a missing trailer. */
  otherFaults: number;
}

/** The options that set bad units aside. The run waits for a promise that a callback returns. */
export interface RejectOptions {
  /** Gets each unit that is set aside, before any output. Without it, the first bad unit ends the run. */
  onReject?: (reject: Reject) => unknown;
  /** Gets, piece by piece, a file of all rejected units inside their envelopes or under their header. */
  onRejectedBytes?: (bytes: Buffer) => unknown;
  /** Gets the counts, before any reject. */
  onCounts?: (counts: UnitCounts) => unknown;
  /** The run fails when more are bad: a number, or a share such as `5%`. */
  maxRejects?: number | string;
  /** The path of the repeating record in XML or JSON, such as `Batch/Orders/Order`. */
  unit?: string;
  /** Also sets aside a unit that causes a warning. */
  rejectOnWarning?: boolean;
  /** The file that the input is read from, unchanged. It is read again when needed, which spares a copy. */
  inputPath?: string;
  /** Answers EDI with an acknowledgement that accepts exactly the units in the output. */
  ack?: AckOptions;
}

/** For a host whose threads can share an input. Their readers must count with a `UnitCounter` of this plan. */
export interface SharingOptions {
  sharedStream?: (stages: Stages, options: RunOptions, plan: CountPlan) => Transform;
}

/** An acknowledgement to write beside the output. */
export interface AckOptions {
  kind: '997' | '999' | 'contrl' | 'hl7';
  /** Gets it, piece by piece. */
  onBytes: (bytes: Buffer) => unknown;
  now?: Date;
  /** The EDI writer to use. Left out, control numbers start at 1. */
  writer?: Writer;
}

/** With `onBadValue`, a mapping goes on with its result in place of a value that it cannot compute. */
export type TrialOptions = RunOptions & { onBadValue?: (error: TransloomError) => string };

/** What a run with rejects needs to know of its job. */
export interface RejectingJob {
  /** The input's format, and the options of its reader. */
  input: { format: { name: string; dictionary?: string }; options: Record<string, unknown> };
  /** Fresh stages. Those of a rehearsal must leave no trace outside their output. */
  stages(options: TrialOptions, isRehearsal: boolean): Stages | Promise<Stages>;
  /**
   * Leaves the traces of the latest run that was no rehearsal, as by drawing its control numbers. Where it cannot, it
   * returns false, and the next run leaves them itself.
   */
  commit?(): boolean;
  /** Why only the reader can be rehearsed. An error of a later stage then ends the run. */
  obstacle?: string;
}

/** How many of so many units may be set aside. */
export function mostRejects(limit: RejectOptions['maxRejects'], units: number): number {
  if (limit === undefined) return Infinity;
  const [, count, share] = /^(?:(\d+)|(\d+(?:\.\d+)?)%)$/.exec(String(limit)) ?? [];
  if (count !== undefined) return Number(count);
  // The small addition keeps a share that is met exactly from rounding down.
  if (Number(share) <= 100) return Math.floor((Number(share) * units) / 100 + 1e-9);
  const reason = `The limit on rejects is a whole number, or a share such as 5%. Found ${quote(String(limit))}.`;
  throw errors.error('REJECTS_BAD_OPTION', reason);
}

const NAMES = [
  'onReject',
  'onRejectedBytes',
  'onCounts',
  'maxRejects',
  'unit',
  'rejectOnWarning',
  'inputPath',
  'ack',
  'sharedStream',
];

/** Parts a run's options into those for rejects, if it asks for them, and the rest. */
export function takeRejectOptions<Options extends RejectOptions>(
  given: Options & SharingOptions,
): [(RejectOptions & SharingOptions) | undefined, Omit<Options, keyof RejectOptions>] {
  // The copies below would cost a small run a few percent.
  if (!NAMES.some((name) => name in given)) return [undefined, given];
  const { sharedStream, ...options } = given;
  const { onReject, onRejectedBytes, onCounts, maxRejects, unit, rejectOnWarning, inputPath, ack, ...rest } =
    options as Options;
  const own = { onRejectedBytes, onCounts, maxRejects, unit, rejectOnWarning, inputPath, ack };
  mostRejects(maxRejects, 0);
  if (typeof onReject === 'function') return [{ onReject, sharedStream, ...own }, rest];
  const [name] = Object.entries({ onReject, ...own }).find(([, value]) => value !== undefined) ?? [];
  if (name === undefined) return [undefined, rest];
  throw errors.error('REJECTS_BAD_OPTION', `The option "${name}" needs a function as "onReject".`);
}
