import type { LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Command } from './commands.js';

export interface Point {
  x: number;
  y: number;
}

interface MenuProps {
  label: string;
  sections: Command[][];
  at: Point;
  onClose: () => void;
}

export function Menu({ label, sections, at, onClose }: MenuProps): ReactNode {
  const menu = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const items = (): HTMLElement[] => [...(menu.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  useLayoutEffect(() => {
    if (!menu.current) return;
    const { style, offsetWidth, offsetHeight } = menu.current;
    style.left = `${Math.max(Math.min(at.x, innerWidth - offsetWidth - 8), 8)}px`;
    style.top = `${Math.max(Math.min(at.y, innerHeight - offsetHeight - 8), 8)}px`;
    (items()[0] ?? menu.current).focus();
  }, [at]);

  const close = (): void => {
    opener?.focus();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    const all = items();
    const index = all.findIndex((item) => item === document.activeElement);
    const target = { ArrowDown: (index + 1) % all.length, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (target !== undefined) all.at(target)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };
  const renderItem = ({ label: text, icon: Icon, keys, disabled, run }: Command): ReactNode => (
    <button
      key={text}
      type="button"
      role="menuitem"
      aria-label={text}
      disabled={disabled}
      onMouseEnter={(event) => event.currentTarget.focus()}
      onClick={() => {
        close();
        run();
      }}
    >
      {Icon ? <Icon /> : <span className="lucide" />}
      {text}
      {keys && <kbd>{keys}</kbd>}
    </button>
  );
  return (
    <>
      <div className="menu-backdrop" onClick={close} onContextMenu={(event) => event.preventDefault()} />
      <div ref={menu} className="menu" role="menu" aria-label={label} tabIndex={-1} onKeyDown={onKeyDown}>
        {sections.map(
          (commands, index) =>
            commands.length > 0 && (
              <div key={index} role="group">
                {commands.map(renderItem)}
              </div>
            ),
        )}
      </div>
    </>
  );
}

interface MenuButtonProps extends Pick<MenuProps, 'label' | 'sections'> {
  icon: LucideIcon;
}

export function MenuButton({ label, icon: Icon, sections }: MenuButtonProps): ReactNode {
  const [at, setAt] = useState<Point>();
  return (
    <>
      <button
        type="button"
        className="button icon"
        title={label}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={at !== undefined}
        disabled={sections.every((commands) => commands.length === 0)}
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          setAt({ x: left, y: bottom + 4 });
        }}
      >
        <Icon />
      </button>
      {at && <Menu label={label} sections={sections} at={at} onClose={() => setAt(undefined)} />}
    </>
  );
}
