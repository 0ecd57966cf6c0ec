import { create } from 'zustand';
import { reasonsOf } from './api.js';

interface Notice {
  text: string;
  /** Only a `brief` one goes away by itself. */
  kind: 'brief' | 'lasting' | 'failure';
}

export const useNotices = create<{ notice?: Notice }>(() => ({}));

export function notify(text: string, kind: Notice['kind'] = 'brief'): void {
  useNotices.setState({ notice: { text, kind } });
}

/** Runs what a button starts, and shows its failure. */
export function attempt(action: Promise<unknown>): void {
  action.catch((error: unknown) => notify(reasonsOf(error), 'failure'));
}
