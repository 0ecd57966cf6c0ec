import type { LucideIcon } from 'lucide-react';

/** Something that the user can do from a button, a menu or the keyboard. */
export interface Command {
  label: string;
  icon?: LucideIcon;
  /** Such as `Ctrl+Shift+Z`. `Ctrl` is the Command key on a Mac too. */
  keys?: string;
  disabled?: boolean;
  /** For one that is on or off. */
  pressed?: boolean;
  run: () => void;
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'preventDefault'>;

function spell({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // With Alt, a Mac types another character, so the key's place has to tell.
  const name =
    altKey && /^(Key|Digit)/.test(code)
      ? code.slice(-1)
      : key.length === 1
        ? key.toUpperCase()
        : key.replace('Arrow', '');
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

/** Runs the command that a key press stands for, if there is one. */
export function runShortcut(event: KeyPress, commands: readonly Command[]): void {
  const command = commands.find(({ keys }) => keys === spell(event));
  if (!command) return;
  event.preventDefault();
  if (!command.disabled) command.run();
}
