import { Fragment, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';

/** Closes a dialog. Without an answer, it was cancelled. */
export type Settle<Answer> = (answer?: Answer) => void;

const useDialogs = create<{ open: ReactElement[] }>(() => ({ open: [] }));
let shownCount = 0;

/** Shows a dialog, above any that is open, and gives its first answer. */
export function showDialog<Answer>(render: (settle: Settle<Answer>) => ReactNode): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const settle: Settle<Answer> = (answer) => {
      useDialogs.setState(({ open }) => ({ open: open.filter((each) => each !== dialog) }));
      resolve(answer);
    };
    const dialog = <Fragment key={shownCount++}>{render(settle)}</Fragment>;
    useDialogs.setState(({ open }) => ({ open: [...open, dialog] }));
  });
}

/** The place of the open dialogs in the page. */
export const Dialogs = (): ReactNode => useDialogs(({ open }) => open);
