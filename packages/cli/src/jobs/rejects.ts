import { join, parse, resolve } from 'node:path';
import { type RejectSummary, type Run, SetAside } from '@transloom/runner';
import { counted, makeFolder } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { OutputFlags, RejectFlags, RunFlags } from '../flags.js';

/** The exit code of a run that set something aside. */
export const EXIT_REJECTS = 3;

/** Refuses flags that do not fit together, and makes the folders before any work is done. */
export async function prepareRejects(flags: RejectFlags & OutputFlags): Promise<void> {
  const { rejects, maxRejects, unit, ack, ackOutput, output, outDir } = flags;
  const isSame = (a?: string, b?: string): boolean => a !== undefined && b !== undefined && resolve(a) === resolve(b);
  let reason: string | undefined;
  if (rejects === undefined) {
    if ((maxRejects ?? unit ?? ack ?? ackOutput) !== undefined)
      reason = '--max-rejects, --unit and --ack need --rejects FOLDER.';
  } else if (rejects === '' || ackOutput === '') reason = 'The name for the rejects or the acknowledgement is empty.';
  else if ((ack === undefined) !== (ackOutput === undefined))
    reason = 'Give --ack KIND and --ack-output FILE together.';
  else if (isSame(rejects, outDir)) reason = 'The rejects need a folder apart from that of the outputs.';
  else if (isSame(ackOutput, output)) reason = 'The acknowledgement needs a file apart from that of the output.';
  if (reason) throw errors.error('BAD_COMMAND', reason);
  if (rejects !== undefined) await makeFolder(rejects);
  if (outDir !== undefined && ackOutput !== undefined) await makeFolder(ackOutput);
}

/**
 * Makes `write` save the rejects before the output and the acknowledgement after it. So wherever a run is killed, no
 * output lacks its rejects, and no partner is told of output that is not there.
 */
export function withRejects(
  write: Run['write'],
  flags: RejectFlags & OutputFlags & RunFlags,
  { input, signal }: { input: string; signal?: AbortSignal },
  onSummary: (summary: RejectSummary) => void,
): Run['write'] {
  const { rejects: folder, output, outDir, ackOutput } = flags;
  if (folder === undefined) return write;
  const ack = ackOutput !== undefined && outDir !== undefined ? join(ackOutput, `${parse(input).name}.ack`) : ackOutput;
  const place = { folder, input, outputs: [output, ack].filter((path) => path !== undefined) };
  return async (bundle) => {
    const setAside = new SetAside(flags.tempDir);
    try {
      await write(setAside.outputOf(bundle, () => setAside.saveRejects(place, signal)));
      if (ack !== undefined && setAside.isWhole) await setAside.saveAck(ack, signal);
      onSummary(setAside.summary);
    } finally {
      setAside.close();
    }
  };
}

export const hasRejects = ({ rejected, otherFaults }: RejectSummary): boolean => rejected + otherFaults > 0;

/** Both counts, as a sentence. */
export function describeUnits({ accepted, rejected, otherFaults, savedAs }: RejectSummary): string {
  const others = otherFaults > 0 ? `, and ${counted(otherFaults, 'fault')} outside any unit` : '';
  return `${counted(accepted, 'unit')} written, ${rejected} rejected${others}.${savedAs ? ` See ${savedAs}.` : ''}`;
}
