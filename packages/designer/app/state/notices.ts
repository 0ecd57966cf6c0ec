import { create } from 'zustand';
import { problemsIn } from './api.js';

interface Notice {
  text: string;
  /** Only a `brief` one goes away by itself. */
  kind: 'brief' | 'lasting' | 'failure';
}

/** A question with a button for each answer. The last is the main one. */
export interface Question {
  title: string;
  text: string;
  answers: string[];
  /** It asks for a text too, which starts as this. */
  field?: { label: string; value: string };
  resolve: (answer: { button: string; value: string } | undefined) => void;
}

export const useNotices = create<{ notice?: Notice; question?: Question }>(() => ({}));

export function notify(text: string, kind: Notice['kind'] = 'brief'): void {
  useNotices.setState({ notice: { text, kind } });
}

/** Runs what a button starts, and shows its failure. */
export function attempt(action: Promise<unknown>): void {
  action.catch((error: unknown) => {
    const lines = problemsIn(error).map(({ reason }) => reason);
    notify(lines.slice(0, 4).join('\n'), 'failure');
  });
}

/** Gives `undefined` when the user cancels. */
export function ask(question: Omit<Question, 'resolve'>): Promise<Parameters<Question['resolve']>[0]> {
  return new Promise((settle) => {
    const resolve: Question['resolve'] = (answer) => {
      useNotices.setState({ question: undefined });
      settle(answer);
    };
    useNotices.setState({ question: { ...question, resolve } });
  });
}
