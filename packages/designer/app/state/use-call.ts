import { useEffect, useRef, useState } from 'react';
import type { Calls, Problem, RequestOf, ResponseOf } from '../../src/protocol.js';
import { call, problemsIn } from './api.js';

export interface LiveCall<Name extends keyof Calls> {
  /** The last answer. It stays while the next is awaited, so that the page does not flicker. */
  response?: ResponseOf<Name>;
  /** What that answer is for. */
  request?: RequestOf<Name>;
  failure?: Problem[];
  status: 'running' | 'done' | 'cancelled';
  cancel: () => void;
}

/** Makes a call whenever its request (memoised by the caller) changes, once it has been still for `delay` ms. */
export function useCall<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Name> | undefined,
  delay = 0,
): LiveCall<Name> {
  const [answer, setAnswer] = useState<Pick<LiveCall<Name>, 'response' | 'request' | 'failure'>>({});
  const [cancelled, setCancelled] = useState<RequestOf<Name>>();
  const controller = useRef<AbortController>(undefined);

  useEffect(() => {
    if (!request) return undefined;
    const own = (controller.current = new AbortController());
    const settle = (outcome: typeof answer): void => {
      if (!own.signal.aborted) setAnswer({ ...outcome, request });
    };
    const timer = setTimeout(() => {
      call(name, request, own.signal).then(
        (response) => settle({ response }),
        (error: unknown) => settle({ failure: problemsIn(error) }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      own.abort();
    };
  }, [name, request, delay]);

  const cancel = (): void => {
    controller.current?.abort();
    setCancelled(request);
  };
  if (!request) return { status: 'done', cancel };
  if (answer.request === request) return { ...answer, status: 'done', cancel };
  return cancelled === request ? { status: 'cancelled', cancel } : { ...answer, status: 'running', cancel };
}
