import { STATUS_CODES } from 'node:http';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Diagnostic, type ErrorKind, TransloomError } from '@transloom/stream-core';

/** An error as plain data, which can pass between threads. */
export interface Failure extends Diagnostic {
  kind: ErrorKind;
  problems?: readonly Diagnostic[];
  /** For the log only: the system's code or the class of what went wrong, and where. */
  cause?: string;
}

const MOST_PROBLEMS = 1000;

const STATUS_OF_CODE: Partial<Record<string, number>> = {
  SERVER_BAD_REQUEST: 400,
  FUNCTION_NO_REGISTER: 400,
  SERVER_UNAUTHORIZED: 401,
  SERVER_FORBIDDEN: 403,
  SERVER_NOT_FOUND: 404,
  SERVER_TOO_LARGE: 413,
  SERVER_ENCODED: 415,
  SERVER_BUSY: 503,
  SERVER_TIMEOUT: 504,
};

/** The HTTP status that tells of a failure. */
export function statusOf({ code, kind }: Failure): number {
  return STATUS_OF_CODE[code] ?? (kind === 'system' ? 500 : 422);
}

/** A failure as a client sees it (RFC 9457). */
export function problemOf(failure: Failure, status: number, id?: string): object {
  const { code, kind, reason: detail, location, excerpt, problems } = failure;
  return { title: STATUS_CODES[status], status, code, kind, detail, location, excerpt, problems, id };
}

/** Names an error without its message, which may quote a document. */
function causeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code = error.name, stack = '', message } = error as NodeJS.ErrnoException;
  const place = /^ +at .*[/\\]([\w.-]+:\d+):\d+\)?$/m.exec(stack.slice(stack.indexOf(message) + message.length));
  return place ? `${code} at ${place[1] ?? ''}` : code;
}

/** Any error as plain data. One that is not ours gives away nothing of its message. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof TransloomError)) {
    const reason = 'The server failed unexpectedly. Its log has more under the id of this request.';
    return { code: 'SERVER_FAILED', kind: 'system', reason, location: {}, cause: causeOf(error) };
  }
  const { code, kind, reason, location, excerpt } = error;
  const problems = error.problems
    .slice(0, MOST_PROBLEMS)
    .map((each) => ({ code: each.code, reason: each.reason, location: each.location, excerpt: each.excerpt }));
  const cause = kind === 'system' ? causeOf(error.cause) : undefined;
  return { code, kind, reason, location, excerpt, problems: problems.length > 0 ? problems : undefined, cause };
}

/** Makes JSON in which paths under the server's own folders are cut to their last name. */
export function pathHidingJson(folders: readonly string[]): (value: unknown) => string {
  const installation = fileURLToPath(new URL('../../..', import.meta.url)).replace(/[/\\]node_modules[/\\].*/, '');
  const roots = [...folders, installation, process.cwd(), homedir()]
    .map((folder) => resolve(folder))
    .filter((folder) => dirname(folder) !== folder)
    .sort((a, b) => b.length - a.length)
    .map((folder) => folder.replace(/[^\w]/g, '\\$&'));
  const paths = new RegExp(`(?:file://|(?<![\\w.]))(?:${roots.join('|')})(?![\\w-])(?:[^\\s'"]*[/\\\\])?`, 'g');
  return (value) =>
    JSON.stringify(value, (_, each: unknown) => (typeof each === 'string' ? each.replace(paths, '…/') : each));
}
