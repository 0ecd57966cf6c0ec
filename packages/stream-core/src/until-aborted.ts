/** Settles as `waiting` does, or sooner with the reason of an abort. */
export function untilAborted<Result>(waiting: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return waiting;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
    void waiting.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
