import type { FormatParameter } from '@transloom/gxp-loader';
import { type Failure, failureOf, type RejectSummary, type RunSettings } from '@transloom/runner';
import { type Diagnostic, type Limits, TransloomError } from '@transloom/stream-core';

/** The version of `JobData`. Jobs outlive the release that queued them. */
export const JOB_FORMAT = 1;

/** The files of one job. */
export interface FilePair {
  input: string;
  output: string;
}

/** The options of a run that can travel with a job. */
export interface JobSettings {
  variables?: Record<string, string>;
  registers?: Record<string, string>;
  /** The files of side inputs, by name. */
  lookups?: Record<string, string>;
  /** Fixes the clock, in milliseconds since 1970. */
  now?: number;
  /** The default is the zone of the machine that submits, so that all workers agree. */
  timeZone?: string;
  /** Makes the first warning an error. */
  strict?: boolean;
  seed?: number;
  limits?: Partial<Limits>;
  memoryBudget?: number;
  tempDirectory?: string;
}

/** How the archive of a template is loaded. */
export interface TemplateSource {
  /** The SHA-256 of the archive, under which Redis holds it. */
  digest: string;
  file: string;
  directory: string;
  entry?: string;
  inputParameters?: readonly FormatParameter[];
  outputParameters?: readonly FormatParameter[];
  limits?: Partial<Limits>;
}

/** What Redis holds for a job. Its paths are absolute. */
export interface JobData extends FilePair {
  format: number;
  template: TemplateSource;
  settings: JobSettings & Pick<RunSettings, 'rejects'>;
  /** Where bad units are set aside. */
  rejectsFolder?: string;
  /** Where the acknowledgement goes. */
  ackOutput?: string;
  /** In seconds. It replaces the worker's time limit. */
  timeout?: number;
}

/** How far a running job is. */
export interface Progress {
  bytesRead: number;
  size: number;
}

/** How one attempt ended. */
export interface Report {
  /** The first few of each kind. */
  warnings: Diagnostic[];
  warningCount: number;
  /** For a job with rejects: what became of its units. */
  units?: RejectSummary;
  failure?: Failure;
}

/** How a job ended. Without `error`, its output is there. */
export interface FileResult extends FilePair, Omit<Report, 'failure'> {
  error?: TransloomError;
}

/** The report of an attempt that failed. */
export function reportOf(error: unknown, warnings: Diagnostic[] = [], warningCount = 0): Report {
  const failure = { ...failureOf(error), cause: undefined, stack: undefined };
  if (failure.code === 'RUN_FAILED') failure.code = 'QUEUE_JOB_FAILED';
  return { warnings, warningCount, failure };
}

/** A report as callers get it. */
export function resultOf({ input, output }: FilePair, { warnings, warningCount, units, failure }: Report): FileResult {
  return {
    input,
    output,
    warnings,
    warningCount,
    ...(units && { units }),
    error: failure && new TransloomError(failure),
  };
}

/** The report of a job that BullMQ gave up on. Its progress holds the last report, unless its worker died. */
export function reportOfFailed({ progress, failedReason = '' }: { progress: unknown; failedReason?: string }): Report {
  const { failure } = progress as Partial<Report>;
  if (failure && new TransloomError(failure).message === failedReason) return progress as Report;
  const reason = failedReason.includes('stalled')
    ? 'Its workers kept dying or losing touch with Redis. See their logs, and the memory of their machines.'
    : failedReason;
  return reportOf(reason);
}
