import { inspect } from 'node:util';
import { type Diagnostic, formatDiagnostic, TransloomError } from '@transloom/stream-core';
import { clearProgress } from './progress.js';

export const EXIT_FAILED = 1;
export const EXIT_BAD_USAGE = 2;

// The library names its options. Here the user needs the flag that sets them.
const FLAG_HINTS: Record<string, (reason: string) => string> = {
  LIMIT_EXCEEDED: (reason) => `The flag is --limit ${/limit "(\w+)"/.exec(reason)?.[1] ?? 'NAME'}=NUMBER.`,
  TEMP_FILE_FAILED: () => 'The flag is --temp-dir FOLDER.',
  BAD_ENCODING: () => 'The flag is --in encoding=NAME.',
};

/** Prints a line to standard error. */
export function printMessage(message: string): void {
  clearProgress();
  process.stderr.write(`${message}\n`);
}

/** `file:line:column: warning: reason`, the form that editors can jump to. */
export function describe(label: 'error' | 'warning', { code, reason, location, excerpt }: Diagnostic): string {
  return formatDiagnostic({ code, reason: `${label}: ${reason}`, location, excerpt });
}

function describeOwnError(error: TransloomError): string {
  const hint = FLAG_HINTS[error.code]?.(error.reason);
  const { code, location, excerpt } = error;
  const summary = describe('error', {
    code,
    location,
    excerpt,
    reason: hint ? `${error.reason} ${hint}` : error.reason,
  });
  return [...error.problems.map((problem) => describe('error', problem)), summary].join('\n');
}

/** An error as the user sees it. Only `debug` shows a stack trace. */
export function describeError(error: unknown, debug = false): string {
  const message =
    error instanceof TransloomError
      ? describeOwnError(error)
      : `error: ${error instanceof Error ? error.message : String(error)}${debug ? '' : ' (--debug shows more)'}`;
  return debug ? `${message}\n${inspect(error)}` : message;
}

export function exitCodeOf(error: unknown): number {
  return error instanceof TransloomError && error.kind === 'usage' ? EXIT_BAD_USAGE : EXIT_FAILED;
}

/** `1 file`, `2 files`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
