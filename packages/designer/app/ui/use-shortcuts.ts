import { useEffect } from 'react';
import { type Command, runShortcut } from './commands.js';

/** Makes the commands' keys work anywhere in the page, except under a dialog. */
export function useShortcuts(commands: readonly Command[]): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !document.querySelector('dialog[open]')) runShortcut(event, commands);
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  });
}
