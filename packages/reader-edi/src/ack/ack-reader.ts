import type { Transform } from 'node:stream';
import type { EdiStandard } from '@transloom/dictionary-model';
import {
  defineReader,
  type EventSink,
  type ReaderDefinition,
  type RunContext,
  type RunOptions,
} from '@transloom/stream-core';
import { ROOT_NAMES } from '@transloom/syntax-edi';
import { utcStamp } from '@transloom/syntax-edi/internal';
import { EdiStage, resolveSettings } from '../edi-stage.js';
import { errors } from '../errors.js';
import { type UncheckedOptions, uncheckedOptionTable, UncheckedWatch } from '../inspect/unchecked.js';
import { type EdiReaderOptions, optionTable } from '../options.js';
import { AckTree } from './ack-tree.js';
import { ContrlAcknowledger } from './contrl-ack.js';
import { Hl7Acknowledger } from './hl7-ack.js';
import { recovering } from './recovery.js';
import { type Acknowledger, ReviewTarget, type VerdictOptions } from './review.js';
import { X12Acknowledger } from './x12-ack.js';

/** The kinds of acknowledgement. */
export type AckKind = '997' | '999' | 'contrl' | 'hl7';

/** The options of the acknowledging reader. It always validates. */
export interface EdiAckOptions extends EdiReaderOptions, UncheckedOptions, VerdictOptions {
  /** Left out, `997` for X12, and the one kind that EDIFACT or HL7 has. */
  ack?: AckKind;
  /** The time in the acknowledgement's headers. Left out, that of the run. */
  now?: Date;
  /** What is cut short or garbled gets a rejection and a fault in place of an error, and reading goes on after it. */
  rejectUnreadable?: boolean;
}

const KINDS: Record<EdiStandard, readonly [AckKind, ...AckKind[]]> = {
  x12: ['997', '999'],
  edifact: ['contrl'],
  hl7: ['hl7'],
};

function createAcknowledger(
  standard: EdiStandard,
  options: EdiAckOptions,
  sink: EventSink,
  context: RunContext,
): Acknowledger {
  const { ack = KINDS[standard][0] } = options;
  if (!KINDS[standard].includes(ack)) {
    const reason = `The input is ${ROOT_NAMES[standard]}, which "${ack}" does not answer. Use ${KINDS[standard].join(' or ')}.`;
    throw errors.error('EDI_WRONG_ACK', reason);
  }
  const tree = new AckTree(sink, ROOT_NAMES[standard]);
  const now = utcStamp(options.now ?? new Date());
  if (ack === 'contrl') return new ContrlAcknowledger(tree, now, context.limits.faults);
  return ack === 'hl7' ? new Hl7Acknowledger(tree, now) : new X12Acknowledger(tree, ack, now);
}

/**
 * Validates EDI, and gives the tree of its acknowledgement in place of its own. The EDI writer completes that with
 * control numbers and trailers. Pass `onFault`, or the run ends in an error when there are faults.
 */
export const ediAckReader: ReaderDefinition<EdiAckOptions> = defineReader({
  name: 'EDI acknowledger',
  options: {
    ...optionTable,
    ...uncheckedOptionTable,
    ack: { type: 'choice', choices: Object.values(KINDS).flat(), description: 'The kind of acknowledgement.' },
    rejectUnreadable: {
      type: 'boolean',
      description: 'Rejects what cannot be read, and goes on after it.',
      default: false,
    },
    setAside: { type: 'object', description: 'A function that says which valid units to reject too.' },
    onRefused: { type: 'object', description: 'A function that is told which units are rejected.' },
    now: { type: 'object', description: 'The time in its headers.' },
  },
  stage(options: EdiAckOptions) {
    const settings = resolveSettings({ ...options, validate: true });
    return (sink, context) => {
      let review: ReviewTarget;
      const createTarget = (standard: EdiStandard): UncheckedWatch => {
        const acknowledger = createAcknowledger(standard, options, sink, context);
        review = new ReviewTarget(standard, acknowledger, context.limits.faults, options);
        return new UncheckedWatch(review, options.onUnchecked);
      };
      const recovery = options.rejectUnreadable ? recovering(() => review, context) : undefined;
      const stage = new EdiStage(settings, createTarget, context, recovery);
      return {
        write: (bytes) => stage.write(bytes),
        end() {
          stage.end();
          review.end();
        },
      };
    };
  },
});

/** A stream from EDI bytes to the events of their acknowledgement. Faults reach `onFault`, and do not fail the run. */
export function createEdiAckReader(options?: EdiAckOptions & RunOptions): Transform {
  return ediAckReader.createStream({ ...options, onFault: options?.onFault ?? (() => undefined) });
}
