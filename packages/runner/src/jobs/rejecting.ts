import type { Transform } from 'node:stream';
import { formats, type LoadedOutput, type TemplateRunOptions } from '@transloom/gxp-loader';
import { HeldNumbers } from '@transloom/gxp-sides';
import { type RejectingJob, rejectingStages, takeRejectOptions } from '@transloom/rejects';
import { createStageStream, type Stages, type Writer } from '@transloom/stream-core';

/** The stages of a job that is no template, and what a run with rejects needs to know beside them. */
export interface PlainJob extends Pick<RejectingJob, 'input' | 'obstacle'> {
  stages: Stages;
  /** Where the writer may draw control numbers: its side, and the stages with another writer. */
  numbered?: { output: LoadedOutput; stagesOf: (writer: Writer) => Promise<Stages> };
}

/** The stream of one run of such a job. */
export function plainStream({ stages, numbered, ...job }: PlainJob, given: TemplateRunOptions): Transform {
  const [rejects, options] = takeRejectOptions(given);
  if (!rejects) return createStageStream(stages, options);
  const numbers = numbered?.output.options.controlNumber ? new HeldNumbers(numbered.output, formats) : undefined;
  const rejecting: RejectingJob = {
    ...job,
    stages: async (_, isRehearsal) =>
      numbered && numbers ? numbered.stagesOf(await numbers.writer(isRehearsal)) : stages,
    commit: () => numbers?.commit() ?? true,
  };
  return createStageStream(rejectingStages(rejecting, { ...options, ...rejects }), options);
}
