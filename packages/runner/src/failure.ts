import { type Diagnostic, type ErrorKind, formatDiagnostic, TransloomError } from '@transloom/stream-core';

const MOST_PROBLEMS = 1000;

/** An error as plain data, which can pass between threads. */
export interface Failure extends Diagnostic {
  kind: ErrorKind;
  problems?: readonly Diagnostic[];
  /** For logs: the system's code or the class of what went wrong, and where. It never quotes a document. */
  cause?: string;
  stack?: string;
}

export const plainDiagnostic = ({ code, reason, location, excerpt }: Diagnostic): Diagnostic => ({
  code,
  reason,
  location,
  excerpt,
});

/** A diagnostic as the lists of faults that we write in JSON hold it. */
export function listedDiagnostic(diagnostic: Diagnostic): object {
  const { code, reason, location } = diagnostic;
  return { code, reason, location, message: formatDiagnostic(diagnostic) };
}

function causeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code = error.name, stack = '', message } = error as NodeJS.ErrnoException;
  const place = /^ +at .*[/\\]([\w.-]+:\d+):\d+\)?$/m.exec(stack.slice(stack.indexOf(message) + message.length));
  return place ? `${code} at ${place[1] ?? ''}` : code;
}

/** Any error as plain data. One that is not ours gets the code `RUN_FAILED`. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof TransloomError)) {
    const { message, stack } = error instanceof Error ? error : { message: String(error), stack: undefined };
    return { code: 'RUN_FAILED', kind: 'system', reason: message, location: {}, cause: causeOf(error), stack };
  }
  const { kind, stack } = error;
  const problems = error.problems.length > 0 ? error.problems.slice(0, MOST_PROBLEMS).map(plainDiagnostic) : undefined;
  return {
    ...plainDiagnostic(error),
    kind,
    problems,
    cause: kind === 'system' ? causeOf(error.cause) : undefined,
    stack,
  };
}

/** The error again, with the stack that it had on its thread. */
export function errorOf(failure: Failure): TransloomError {
  const error = new TransloomError(failure);
  error.stack = failure.stack ?? error.stack;
  return error;
}
