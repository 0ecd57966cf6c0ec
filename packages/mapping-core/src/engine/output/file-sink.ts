import type { EventSink, Location } from '@transloom/stream-core';
import { errors } from '../../errors.js';
import { groupsWithFiles, type Plan } from '../../plan/plan.js';
import { placeInTemplate } from '../../plan/problems.js';

/** A sink that is told where each instance of a group with `file` starts and ends. */
export interface FileSink extends EventSink {
  /** `hasNode` is false for an invisible group. */
  startFile(name: string, hasNode: boolean, location: Location): void;
  endFile(): void;
}

const takesFiles = (sink: EventSink): sink is FileSink => 'startFile' in sink;

/** The sink that gets a plan's files, if it names any. One that would run them together is an error. */
export function fileSinkOf(plan: Plan, sink: EventSink): FileSink | undefined {
  const [group] = groupsWithFiles(plan);
  if (!group) return undefined;
  if (takesFiles(sink)) return sink;
  const reason =
    'This group names a file for each instance, and this run has only one output. ' +
    'Use "transloom run" with --out-dir, or createFileStream in code. The server and queued jobs cannot run it.';
  throw errors.error('NEEDS_FOLDER', reason, placeInTemplate(group));
}
