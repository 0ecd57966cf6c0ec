import type { Calls, Problem, RequestOf, ResponseOf } from '../../src/protocol.js';

/** A call that the server refused or could not do. */
class CallError extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map(({ reason }) => reason).join('\n'));
  }
}

export const hasCode = (error: unknown, code: string): error is Error =>
  error instanceof CallError && error.problems[0]?.code === code;

/** Moves the launch address's token out of the address bar, to where a reload finds it. */
export function takeToken(): void {
  const token = new URLSearchParams(location.search).get('token');
  if (token === null) return;
  sessionStorage.setItem('token', token);
  history.replaceState(null, '', `/${location.hash}`);
}

export async function call<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Name>,
  signal?: AbortSignal,
): Promise<ResponseOf<Name>> {
  const response = await fetch(`/api/${name}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${sessionStorage.getItem('token') ?? ''}`, 'content-type': 'application/json' },
    body: JSON.stringify(request),
    signal,
  }).catch((cause: unknown) => {
    throw new Error('The designer does not answer. Is "transloom design" still running?', { cause });
  });
  if (response.ok) return (await response.json()) as ResponseOf<Name>;
  throw new CallError(((await response.json()) as { problems: Problem[] }).problems);
}

/** Whatever a call threw, as problems to list. */
export function problemsIn(error: unknown): Problem[] {
  if (error instanceof CallError) return error.problems;
  const reason = error instanceof Error ? error.message : String(error);
  return [{ severity: 'error', code: 'DESIGNER_FAILED', reason, location: {}, place: '' }];
}

/** The first of its reasons, each on a line. */
export function reasonsOf(error: unknown): string {
  const reasons = problemsIn(error).map(({ reason }) => reason);
  return reasons.slice(0, 4).join('\n');
}
