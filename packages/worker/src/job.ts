import type { FormatParameter, TemplateRunOptions } from '@transloom/gxp-loader';
import { type Diagnostic, type ErrorKind, type Limits, TransloomError } from '@transloom/stream-core';
import { errors } from './errors.js';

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
  /** Fixes the clock, in milliseconds since 1970. */
  now?: number;
  /** The default is the zone of the machine that submits, so that all workers agree. */
  timeZone?: string;
  seed?: number;
  /** Makes the first warning an error. */
  strict?: boolean;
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
  settings: JobSettings;
}

/** An error as JSON carries it. */
export type Failure = Diagnostic & { kind: ErrorKind; problems: readonly Diagnostic[] };

/** How one attempt ended. */
export interface Report {
  /** The first few of each kind. */
  warnings: Diagnostic[];
  warningCount: number;
  failure?: Failure;
}

/** How a job ended. Without `error`, its output is there. */
export interface FileResult extends FilePair, Omit<Report, 'failure'> {
  error?: TransloomError;
}

/** A job's settings as the options of one run. */
export function runOptionsOf(settings: JobSettings): TemplateRunOptions {
  const { variables, registers = {}, now, timeZone, seed, limits, memoryBudget, tempDirectory } = settings;
  return {
    variables,
    registers: new Map(Object.entries(registers)),
    clock: now === undefined ? undefined : () => new Date(now),
    timeZone,
    seed,
    limits,
    memoryBudget,
    tempDirectory,
  };
}

/** Any error as plain data. */
export function failureOf(error: unknown): Failure {
  const { code, kind, reason, location, excerpt, problems } =
    error instanceof TransloomError
      ? error
      : errors.error('QUEUE_JOB_FAILED', error instanceof Error ? error.message : String(error));
  return { code, kind, reason, location, excerpt, problems };
}

/** The report of an attempt that failed outside its run. */
export function reportOf(error: unknown): Report {
  return { warnings: [], warningCount: 0, failure: failureOf(error) };
}

/** A report as callers get it. */
export function resultOf({ input, output }: FilePair, { warnings, warningCount, failure }: Report): FileResult {
  return { input, output, warnings, warningCount, error: failure && new TransloomError(failure) };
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
