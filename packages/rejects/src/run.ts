import {
  createStageStream,
  type RunContext,
  type RunOptions,
  type TempFile,
  type Wanted,
} from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import type { Acknowledgement } from './acknowledge.js';
import { chooseCutter } from './cut/choose.js';
import type { Rules } from './cut/cut.js';
import { Ledger } from './input/ledger.js';
import { Field } from './input/pieces.js';
import { Scanner } from './input/scanner.js';
import { hastenCollection, type Stored } from './input/stored.js';
import { mostRejects, type Reject, type RejectingJob, type RejectOptions } from './options.js';
import { pause } from './sift/attempt.js';
import { Runs } from './sift/runs.js';
import { Selection } from './sift/selection.js';
import { Sifter } from './sift/sift.js';
import type { WholeRun } from './sift/whole-run.js';

type Options = RejectOptions & RunOptions;

/** What the mapping reads of CSV, by which the reader tells a header from a title. */
async function wantedBy(job: RejectingJob, { file, limits }: Options): Promise<Wanted | undefined> {
  if (job.input.format.name !== 'csv') return undefined;
  let wanted: Wanted | undefined;
  const idle = { write: ignore, end: ignore };
  const stages = await job.stages({ file, limits }, true);
  createStageStream({ ...stages, reader: (sink) => (({ wanted } = sink), idle) }, { file, limits }).destroy();
  return wanted;
}

async function cut(job: RejectingJob, ledger: Ledger, options: Options): Promise<Rules> {
  const { unit, signal } = options;
  const cutter = await chooseCutter(job.input, unit);
  const steps = cutter({ ledger, options: job.input.options, unit, wanted: await wantedBy(job, options) });
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await pause(signal);
  }
}

function rejectAt(ledger: Ledger, piece: number): Reject {
  const { pieces, scanner, context } = ledger;
  const [offset, end] = [pieces.startOf(piece), pieces.startOf(piece + 1)];
  return {
    index: pieces.kindOf(piece) === 'unit' ? pieces.get(piece, Field.count) : undefined,
    ...ledger.labelOf(piece),
    ...ledger.placeOf(piece),
    offset,
    length: end - offset,
    faults: ledger.faultsOf(piece),
    bytes: end - offset > context.memoryBudget ? undefined : scanner.bytes(offset, end),
  };
}

async function report(ledger: Ledger, rules: Rules, options: Options): Promise<void> {
  const { pieces, rejected, otherFaults } = ledger;
  const { onCounts, onReject, onRejectedBytes, signal } = options;
  await onCounts?.({ accepted: pieces.units - rejected, rejected, otherFaults });
  if (rejected + otherFaults === 0) return;
  let hasBytes = false;
  for (let piece = 1; piece < pieces.end; piece++) {
    if (!pieces.isSetAside(piece) || pieces.kindOf(piece) === 'header') continue;
    signal?.throwIfAborted();
    const reject = rejectAt(ledger, piece);
    hasBytes ||= reject.length > 0;
    await onReject?.(reject);
  }
  if (!hasBytes || !onRejectedBytes) return;
  for (const chunk of Selection.some(ledger, rules, [1, pieces.end], true).chunks()) {
    await onRejectedBytes(chunk);
    hastenCollection(chunk, 4);
  }
}

/** Goes on from a first run that was not clean: sets units aside, tells the callbacks, and gives the output. */
export async function siftInput(
  job: RejectingJob,
  { input, first, ack }: { input: Stored; first: WholeRun; ack: Acknowledgement | undefined },
  options: Options,
  context: RunContext,
): Promise<TempFile | undefined> {
  const ledger = new Ledger(new Scanner(input, job.input.options.encoding, context), context);
  const rules = await cut(job, ledger, options);
  ack?.setAsideIn(ledger, Selection.all(ledger));
  const most = mostRejects(options.maxRejects, ledger.pieces.units);
  const outcome = await new Sifter(new Runs(job, ledger, rules, options), most).sift(first);
  for (const warning of outcome?.warnings ?? []) context.warn(warning);
  await report(ledger, rules, options);
  await ack?.write(ledger);
  return outcome?.output;
}
