import type { RejectSummary } from '@transloom/runner';
import { counted } from '@transloom/stream-core/internal';
import { describeError, EXIT_FAILED, printMessage } from '../io/messages.js';
import { describeUnits, EXIT_REJECTS, hasRejects } from './rejects.js';

const FILES_WITH_WARNINGS_SHOWN = 20;
const FAILED_FILES_NAMED = 10;

/** One file of a batch. */
export interface Task {
  input: string;
  output: string;
}

/** How a task ended. Its messages are printed together, so that those of different files do not mix. */
export interface Outcome {
  /** The error, if it failed. */
  failure?: string;
  warnings: number;
  /** The warnings that are shown. */
  messages: string[];
  /** In a run with rejects. */
  units?: RejectSummary;
}

/** The error of a task, in words that always name its input. */
export function describeFailure(error: unknown, input: string, debug?: boolean): string {
  const message = describeError(error, debug);
  return message.includes(input) ? message : `${input}: ${message}`;
}

/** Prints each file's messages as it ends, and sums them up. */
export class Tally {
  private done = 0;
  private warned = 0;
  private units: RejectSummary | undefined;
  private readonly failed: string[] = [];

  constructor(
    private readonly total: number,
    private readonly debug = false,
  ) {}

  add(task: Task, { failure, warnings, messages, units }: Outcome): void {
    this.done++;
    if (failure) this.failed.push(task.input);
    else if (warnings > 0) this.warned++;
    if (failure || this.debug || this.warned <= FILES_WITH_WARNINGS_SHOWN)
      for (const message of messages) printMessage(message);
    if (failure) printMessage(failure);
    if (!units) return;
    if (hasRejects(units)) printMessage(`${task.input}: ${describeUnits(units)}`);
    this.units ??= { accepted: 0, rejected: 0, otherFaults: 0 };
    for (const name of ['accepted', 'rejected', 'otherFaults'] as const) this.units[name] += units[name];
  }

  status(): string {
    return `${this.done} of ${counted(this.total, 'file')}, ${this.failed.length} failed`;
  }

  /** `namedFiles` is the number of files, where the template names them. */
  finish(folder: string, namedFiles?: number): void {
    const { done, warned, failed, total } = this;
    const hidden =
      !this.debug && warned > FILES_WITH_WARNINGS_SHOWN
        ? ` (--debug shows those past the first ${FILES_WITH_WARNINGS_SHOWN})`
        : '';
    const names =
      failed.toSorted().slice(0, FAILED_FILES_NAMED).join(', ') + (failed.length > FAILED_FILES_NAMED ? ', ...' : '');
    const written =
      namedFiles === undefined
        ? `${done - failed.length} of ${counted(total, 'file')}`
        : `${counted(namedFiles, 'file')} from ${done - failed.length} of ${counted(total, 'input')}`;
    printMessage(
      `Wrote ${written} to ${folder}` +
        (warned > 0 ? `, ${warned} with warnings${hidden}.` : '.') +
        (failed.length > 0 ? ` ${failed.length} failed: ${names}` : ''),
    );
    if (this.units) printMessage(`In all, ${describeUnits(this.units)}`);
    if (failed.length > 0) process.exitCode = EXIT_FAILED;
    else if (this.units && hasRejects(this.units)) process.exitCode = EXIT_REJECTS;
  }
}
