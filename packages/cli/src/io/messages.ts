import { inspect } from 'node:util';
import type { Log } from '@transloom/runner';
import { type Diagnostic, formatDiagnostic, TransloomError } from '@transloom/stream-core';
import { messageOf } from '@transloom/stream-core/internal';
import { clearProgress } from './progress.js';

export const EXIT_FAILED = 1;
export const EXIT_BAD_USAGE = 2;

// The library names its options. Here the user needs the flag that sets them.
const FLAG_HINTS: Record<string, string> = {
  TEMP_FILE_FAILED: 'The flag is --temp-dir FOLDER.',
  BAD_ENCODING: 'The flag is --in encoding=NAME.',
};

// A limit that a template or a dictionary passes comes under the code of that kind of mistake.
const RAISABLE_LIMIT = /past the limit "(\w+)" of \d+\. Raise that limit/;

/** Prints a line to standard error. */
export function printMessage(message: string): void {
  clearProgress();
  process.stderr.write(`${message}\n`);
}

/** Prints what functions log. */
export function logOf({ debug }: { debug?: boolean }): Log {
  return (level, message) => {
    if (level !== 'debug' || debug) printMessage(`${level}: ${message}`);
  };
}

/** `file:line:column: warning: reason`, the form that editors can jump to. */
export function describe(label: 'error' | 'warning', { code, reason, location, excerpt }: Diagnostic): string {
  return formatDiagnostic({ code, reason: `${label}: ${reason}`, location, excerpt });
}

function describeWithFlag({ code, reason, location, excerpt }: Diagnostic, otherHint?: string): string {
  const limit = RAISABLE_LIMIT.exec(reason)?.[1];
  const hint = limit === undefined ? otherHint : `The flag is --limit ${limit}=NUMBER.`;
  return describe('error', { code, location, excerpt, reason: hint ? `${reason} ${hint}` : reason });
}

function describeOwnError(error: TransloomError): string {
  const problems = error.problems.map((problem) => describeWithFlag(problem));
  // No encoding makes text of a workbook.
  const hint =
    error.code === 'BAD_ENCODING' && !error.reason.includes('"encoding"') ? undefined : FLAG_HINTS[error.code];
  return [...problems, describeWithFlag(error, hint)].join('\n');
}

/** An error as the user sees it. Only `debug` shows a stack trace. */
export function describeError(error: unknown, debug = false): string {
  const message =
    error instanceof TransloomError
      ? describeOwnError(error)
      : `error: ${messageOf(error)}${debug ? '' : ' (--debug shows more)'}`;
  return debug ? `${message}\n${inspect(error)}` : message;
}

export function exitCodeOf(error: unknown): number {
  return error instanceof TransloomError && error.kind === 'usage' ? EXIT_BAD_USAGE : EXIT_FAILED;
}
