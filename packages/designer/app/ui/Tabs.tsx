import type { LucideIcon } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';

export interface Tab<Name extends string> {
  name: Name;
  icon?: LucideIcon;
  badge?: ReactNode;
}

interface TabsProps<Name extends string> {
  label: string;
  tabs: readonly Tab<Name>[];
  current: Name;
  onChange: (name: Name) => void;
  vertical?: boolean;
}

export function Tabs<Name extends string>({ label, tabs, current, onChange, vertical }: TabsProps<Name>): ReactNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const index = (tabs.findIndex(({ name }) => name === current) + step + tabs.length) % tabs.length;
    onChange(tabs[index]?.name ?? current);
    (event.currentTarget.children[index] as HTMLElement).focus();
  };
  return (
    <div
      className="tabs"
      role="tablist"
      aria-label={label}
      aria-orientation={vertical ? 'vertical' : 'horizontal'}
      onKeyDown={onKeyDown}
    >
      {tabs.map(({ name, icon: Icon, badge }) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === current}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onChange(name)}
        >
          {Icon && <Icon />}
          {name}
          {badge}
        </button>
      ))}
    </div>
  );
}
