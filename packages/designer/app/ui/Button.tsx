import type { ReactNode } from 'react';
import type { Command } from './commands.js';

/** A command as a button. An `icon` one shows its label only as a tooltip. */
export function Button({
  look = 'plain',
  ...command
}: Command & { look?: 'plain' | 'primary' | 'quiet' | 'icon' }): ReactNode {
  const { label, icon: Icon, keys, disabled, pressed, run } = command;
  return (
    <button
      type="button"
      className={`button ${look}`}
      title={keys ? `${label} (${keys})` : look === 'icon' ? label : undefined}
      aria-label={look === 'icon' ? label : undefined}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => run()}
    >
      {Icon && <Icon />}
      {look !== 'icon' && label}
    </button>
  );
}
